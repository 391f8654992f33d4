package health.corridor.drivers.file.text;

import java.util.stream.IntStream;

/** Parses in place the long mantissas and exponents that NumPy and MATLAB write into every cell. */
final class LongDecimals {
    /** The powers of ten that are exact as doubles. */
    private static final double[] POWERS_OF_TEN =
            IntStream.rangeClosed(0, 22).mapToDouble(n -> Math.pow(10, n)).toArray();

    private static final long FULL_MANTISSA = 100_000_000_000_000_000L;
    private static final long EXACT_MANTISSA = 1L << 53;
    private static final int MAX_EXPONENT_DIGITS = 3;

    private LongDecimals() {}

    static double powerOfTen(int exponent) {
        return POWERS_OF_TEN[exponent];
    }

    static boolean isDigit(int b) {
        return (char) (b - '0') <= 9;
    }

    /**
     * The value of the bytes from one index up to another, or NaN when they need the general parser.
     *
     * @param exact whether the last bit of the double matters; if not, it may be off by one
     */
    static double parse(byte[] bytes, int from, int to, int mark, boolean exact) {
        boolean negative = bytes[from] == '-';
        long mantissa = 0;
        int exponent = 0;
        int digits = 0;
        boolean marked = false;
        int at = negative ? from + 1 : from;
        for (; at < to && (isDigit(bytes[at]) || (bytes[at] == mark && !marked)); at++) {
            if (bytes[at] == mark) {
                marked = true;
            } else if (mantissa < FULL_MANTISSA) {
                mantissa = mantissa * 10 + (bytes[at] - '0');
                exponent -= marked ? 1 : 0;
                digits++;
            } else {
                exponent += marked ? 0 : 1;
            }
        }
        double power = exponent + (at == to ? 0 : writtenExponent(bytes, at, to));
        if (digits == 0 || !(Math.abs(power) < POWERS_OF_TEN.length) || (exact && mantissa > EXACT_MANTISSA)) {
            return Double.NaN;
        }
        double size = power < 0 ? mantissa / powerOfTen((int) -power) : mantissa * powerOfTen((int) power);
        return negative ? -size : size;
    }

    /** The number in a suffix such as "e-03"; NaN for anything else. */
    private static double writtenExponent(byte[] bytes, int from, int to) {
        boolean signed = bytes[from + 1] == '-' || bytes[from + 1] == '+';
        int first = from + (signed ? 2 : 1);
        if ((bytes[from] != 'e' && bytes[from] != 'E') || first >= to || to - first > MAX_EXPONENT_DIGITS) {
            return Double.NaN;
        }
        int exponent = 0;
        for (int at = first; at < to; at++) {
            if (!isDigit(bytes[at])) {
                return Double.NaN;
            }
            exponent = exponent * 10 + (bytes[at] - '0');
        }
        return bytes[from + 1] == '-' ? -exponent : exponent;
    }
}
