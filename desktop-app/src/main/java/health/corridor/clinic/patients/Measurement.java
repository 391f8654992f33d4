package health.corridor.clinic.patients;

import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A height, a weight or both, on one day. */
public record Measurement(
        UUID id,
        OffsetDateTime observedAt,
        @Nullable Double heightCm,
        @Nullable Double weightKg,
        boolean inError) {}
