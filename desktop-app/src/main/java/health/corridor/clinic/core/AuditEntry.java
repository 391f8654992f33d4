package health.corridor.clinic.core;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.UUID;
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
        String detail) {
    /** Reads a row of {@code audit_entry}. */
    public static AuditEntry of(ResultSet row) throws SQLException {
        UUID patient = row.getObject("patient_id", UUID.class);
        return new AuditEntry(
                row.getObject("happened_at", OffsetDateTime.class),
                row.getString("actor"),
                row.getString("deed"),
                patient == null ? null : new PatientId(patient),
                row.getString("detail"));
    }
}
