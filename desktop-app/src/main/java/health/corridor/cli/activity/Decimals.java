package health.corridor.cli.activity;

import java.util.Locale;
import java.util.OptionalDouble;

/** Scores as text, in any locale. */
final class Decimals {
    private Decimals() {}

    static String of(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }

    static String of(OptionalDouble value) {
        return value.isPresent() ? of(value.getAsDouble()) : "-";
    }
}
