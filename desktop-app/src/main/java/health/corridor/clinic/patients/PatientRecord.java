package health.corridor.clinic.patients;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A patient with their measurements, newest first. */
public record PatientRecord(Patient patient, List<Measurement> measurements) {
    /** The newest height that stands. */
    public @Nullable Double heightCm() {
        return newest(Measurement::heightCm);
    }

    /** The newest weight that stands. */
    public @Nullable Double weightKg() {
        return newest(Measurement::weightKg);
    }

    private @Nullable Double newest(Function<Measurement, @Nullable Double> value) {
        return measurements.stream()
                .filter(m -> !m.inError())
                .map(value)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
