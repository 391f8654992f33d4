package health.corridor.clinic.core;

import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * One thing that someone did or tried.
 *
 * @param actor a user name; empty when no known user was named
 * @param detail keys and other facts that identify no patient
 */
public record AuditEntry(
        OffsetDateTime at,
        String actor,
        String deed,
        @Nullable PatientId patient,
        String detail) {}
