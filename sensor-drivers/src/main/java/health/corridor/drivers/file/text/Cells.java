package health.corridor.drivers.file.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Cuts a row into cells, and tidies what people type into them. */
public final class Cells {
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern WORD_BREAK = Pattern.compile("[\\s-]+");

    private Cells() {}

    /** A column, key or file name as the format spells it: "Acc X " becomes "acc_x". */
    public static String name(String typed) {
        return WORD_BREAK.matcher(plain(typed)).replaceAll("_");
    }

    /** Text in lower case, without surrounding spaces, invisible characters or full-width forms. */
    public static String plain(String typed) {
        String text = typed;
        if (!isAscii(text)) {
            text = INVISIBLE
                    .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                    .replaceAll("");
        }
        return text.strip().toLowerCase(Locale.ROOT);
    }

    /** The cells of one row; empty when a quoted cell is still open at its end. */
    static Optional<List<String>> split(String row, char separator) {
        return row.indexOf('"') < 0 ? Optional.of(splitPlain(row, separator)) : splitQuoted(row, separator);
    }

    private static List<String> splitPlain(String row, char separator) {
        return List.of(row.split(String.valueOf(separator), -1));
    }

    private static Optional<List<String>> splitQuoted(String row, char separator) {
        try {
            // An open quote swallows the line end and the marker row that follows it.
            List<CsvRecord> rows = CsvReader.builder()
                    .fieldSeparator(separator)
                    .trimWhitespacesAroundQuotes(true)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(row + "\nend")
                    .stream()
                    .toList();
            return rows.size() > 1 ? Optional.of(rows.get(0).getFields()) : Optional.empty();
        } catch (CsvParseException e) {
            // Quotes that are not CSV's stay in the text, where they matter only if the cell is used as a number.
            return Optional.of(splitPlain(row, separator));
        }
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }
}
