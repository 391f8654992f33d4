package health.corridor.drivers.file.text;

/** Writes numbers in any locale with a decimal point, and with enough digits to read back exactly. */
public final class Decimals {
    private Decimals() {}

    /** A double; empty for NaN. */
    public static String of(double value) {
        return Double.isNaN(value) ? "" : tidy(Double.toString(value));
    }

    /** A float; empty for NaN. */
    public static String of(float value) {
        if (Float.isNaN(value)) {
            return "";
        }
        String digits = Float.toString(value);
        // Cells are read as doubles and then narrowed, which rounds twice. Only extreme exponents can be hurt by that.
        boolean safe = digits.indexOf('E') < 0 || (float) Double.parseDouble(digits) == value;
        return safe ? tidy(digits) : of((double) value);
    }

    private static String tidy(String digits) {
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
    }
}
