package health.corridor.drivers.file.text;

import java.util.Set;
import java.util.regex.Pattern;

/** Reads the numbers of one file, and holds the file to one decimal mark so that "1,234" is never guessed at. */
final class Numbers {
    /** Stands for the decimal mark until the file has shown one; no byte has this value. */
    static final int UNKNOWN_MARK = 1000;

    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "-nan", "null", "none");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[+-]?\\d+)?");
    private static final Pattern INFINITE = Pattern.compile("[+-]?(?:inf|infinity|∞)");
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final int LONGEST_NUMBER = 400;

    private final boolean commaIsDecimal;
    private int mark = UNKNOWN_MARK;
    private boolean inDoubt;

    /** Spreadsheets separate with semicolons just where the comma is the decimal mark. */
    Numbers(char separator) {
        commaIsDecimal = separator == ';';
    }

    /** The file's decimal mark. */
    int mark() {
        return mark;
    }

    /** Whether every comma so far could have marked thousands as well as decimals. */
    boolean inDoubt() {
        return inDoubt;
    }

    /**
     * The value of a cell, or NaN for a missing one.
     *
     * @throws NumberFormatException with a message that completes a sentence about the cell
     */
    double parse(String cell) {
        String text = Cells.plain(cell).replace('−', '-');
        if (MISSING.contains(text)) {
            return Double.NaN;
        }
        if (text.length() > LONGEST_NUMBER || !DECIMAL.matcher(text).matches()) {
            throw new NumberFormatException(INFINITE.matcher(text).matches() ? "is infinite" : "is not a number");
        }
        noteMark(text);
        double value = Double.parseDouble(text.replace(',', '.'));
        if (Double.isInfinite(value)) {
            throw new NumberFormatException("is infinite");
        }
        return value;
    }

    private void noteMark(String text) {
        int used = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : mark;
        if (used == mark) {
            return;
        }
        if (mark != UNKNOWN_MARK || (inDoubt && used == '.')) {
            throw new NumberFormatException(
                    "mixes points and commas with the numbers before it; use one decimal mark and none for thousands");
        }
        inDoubt = !commaIsDecimal && COULD_BE_THOUSANDS.matcher(text).matches();
        if (!inDoubt) {
            mark = used;
        }
    }
}
