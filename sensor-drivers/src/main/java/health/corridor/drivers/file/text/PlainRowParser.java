package health.corridor.drivers.file.text;

import java.nio.charset.StandardCharsets;

/**
 * The fast path for sample rows: bytes to numbers in one pass, with nothing allocated for plain decimals. It declines
 * any row with a fault or intricate quoting, and the general path in {@link Table} then reads or diagnoses that row.
 */
final class PlainRowParser {
    static final int DECLINED = -1;

    /** Up to here both the digits and the power of ten are exact doubles, so one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    /** Up to here the digits fit a long, and the quotient is far more exact than the float that it becomes. */
    private static final int FLOAT_DIGITS = 18;

    private final int separator;
    private final Numbers numbers;
    private final int keyColumn;
    /** For each column, the most digits that may be parsed in place; 0 for one that is not wanted. */
    private final int[] digitLimits;

    PlainRowParser(Header header, Numbers numbers, int keyColumn, int[] floatColumns) {
        this.separator = header.separator();
        this.numbers = numbers;
        this.keyColumn = keyColumn;
        digitLimits = new int[header.names().size()];
        for (int column : floatColumns) {
            digitLimits[column] = FLOAT_DIGITS;
        }
        digitLimits[keyColumn] = EXACT_DIGITS;
    }

    /** Parses the line that starts at an index into one value a column, and returns the index of its line end. */
    int parse(byte[] bytes, int start, double[] values) {
        int last = digitLimits.length - 1;
        int end = start - 1;
        for (int column = 0; column <= last; column++) {
            end = parseCell(bytes, end + 1, column, values);
            if (end == DECLINED || (bytes[end] == separator) == (column == last)) {
                return DECLINED;
            }
        }
        return Double.isNaN(values[keyColumn]) ? DECLINED : end;
    }

    private int parseCell(byte[] bytes, int start, int column, double[] values) {
        // Signs alternate at random, so they are handled by arithmetic: a branch would be mispredicted half the time.
        int minus = ((bytes[start] & 0xFF ^ '-') - 1) >>> 31;
        int at = start + minus;
        long mantissa = 0;
        int b = bytes[at];
        for (; LongDecimals.isDigit(b); b = bytes[++at]) {
            mantissa = mantissa * 10 + (b - '0');
        }
        int digits = at - start - minus;
        int decimals = 0;
        if (b == numbers.mark() && b != separator) {
            int markAt = at;
            for (b = bytes[++at]; LongDecimals.isDigit(b); b = bytes[++at]) {
                mantissa = mantissa * 10 + (b - '0');
            }
            decimals = at - markAt - 1;
            digits += decimals;
        }
        if (digits == 0 || digits > digitLimits[column] || (b != separator && !Lines.isLineEnd(b))) {
            return parseOddCell(bytes, start, column, values);
        }
        values[column] = mantissa / LongDecimals.powerOfTen(decimals) * (1 - 2 * minus);
        return at;
    }

    /** A cell that is empty, unwanted, padded, quoted or not a short decimal. */
    private int parseOddCell(byte[] bytes, int start, int column, double[] values) {
        int end = start;
        int quotes = 0;
        for (; bytes[end] != separator && !Lines.isLineEnd(bytes[end]); end++) {
            quotes += bytes[end] == '"' ? 1 : 0;
        }
        int inset = quotes == 2 && bytes[start] == '"' && bytes[end - 1] == '"' ? 1 : 0;
        if (quotes > 2 * inset) {
            return DECLINED;
        }
        try {
            values[column] = digitLimits[column] == 0 ? Double.NaN : valueOf(bytes, start + inset, end - inset, column);
            return end;
        } catch (NumberFormatException e) {
            return DECLINED;
        }
    }

    private double valueOf(byte[] bytes, int start, int end, int column) {
        int from = start;
        while (from < end && bytes[from] == ' ') {
            from++;
        }
        if (from == end) {
            return Double.NaN;
        }
        double value = LongDecimals.parse(bytes, from, end, numbers.mark(), column == keyColumn);
        return Double.isNaN(value) ? numbers.parse(new String(bytes, from, end - from, StandardCharsets.UTF_8)) : value;
    }
}
