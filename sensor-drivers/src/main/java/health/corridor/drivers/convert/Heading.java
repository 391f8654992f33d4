package health.corridor.drivers.convert;

import health.corridor.drivers.file.text.Cells;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's name, taken apart.
 *
 * @param words the name without its unit, {@link #squeezed}
 * @param unitText the unit as it was written; empty when there is none
 * @param mapped whether the words are the user's, not the file's
 */
record Heading(int index, String typed, String words, String unitText, boolean mapped) {
    private static final Pattern BRACKETED = Pattern.compile("(.*)[(\\[]([^()\\[\\]]{2,}|[^xyzXYZ])[)\\]]");
    private static final Pattern BREAK = Pattern.compile("[\\s_/]+");
    private static final int LONGEST = 200;

    static Heading of(int index, String typed) {
        String name = typed.substring(0, Math.min(typed.length(), LONGEST));
        Matcher bracketed = BRACKETED.matcher(name);
        if (bracketed.matches()) {
            return new Heading(index, typed, squeezed(bracketed.group(1)), bracketed.group(2), false);
        }
        for (Matcher gap = BREAK.matcher(name); gap.find(); ) {
            String rest = name.substring(gap.end());
            if (Unit.named(rest).isPresent()) {
                return new Heading(index, typed, squeezed(name.substring(0, gap.start())), rest, false);
            }
        }
        return new Heading(index, typed, squeezed(name), "", false);
    }

    /** Letters and digits alone, in lower case and without accents: "Accélération X" becomes "accelerationx". */
    static String squeezed(String text) {
        return Normalizer.normalize(Cells.plain(text), Normalizer.Form.NFD).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Whether this is its number, or its name without the unit. */
    boolean isCalled(String name) {
        return name.equals(String.valueOf(index + 1))
                || (!words.isEmpty() && squeezed(name).equals(words));
    }

    /** This column in a role. {@code time_s} names the column, and does not vouch for its unit. */
    Heading as(String role) {
        return new Heading(index, typed, role.startsWith("time") ? "time" : squeezed(role), unitText, true);
    }

    Optional<Unit> unit() {
        return Unit.named(unitText);
    }
}
