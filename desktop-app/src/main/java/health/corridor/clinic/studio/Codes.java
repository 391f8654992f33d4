package health.corridor.clinic.studio;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Participants' codes, which become the names of folders on any system. */
final class Codes {
    static final int LONGEST = 32;

    private static final Pattern SAFE = Pattern.compile(
            "(?!(?:con|prn|aux|nul|com\\d|lpt\\d)$)[a-z0-9][a-z0-9_-]{0," + (LONGEST - 1) + "}",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMBERED = Pattern.compile("(.{0,20}?)(\\d{1,9})");

    /** P2 comes before P10. */
    static final Comparator<String> ORDER = Comparator.comparing((String code) -> key(stem(code)))
            .thenComparingInt(Codes::number)
            .thenComparing(Codes::key);

    private Codes() {}

    static boolean safe(String code) {
        return SAFE.matcher(code).matches();
    }

    static String key(String code) {
        return code.toLowerCase(Locale.ROOT);
    }

    /** Counts on from the highest number in use, in that code's style. */
    static String next(List<String> taken) {
        String highest = taken.stream()
                .filter(code -> number(code) >= 0)
                .max(Comparator.comparingInt(Codes::number))
                .orElse("P00");
        String stem = stem(highest);
        return stem + String.format(Locale.ROOT, "%0" + (highest.length() - stem.length()) + "d", number(highest) + 1);
    }

    private static String stem(String code) {
        Matcher parts = NUMBERED.matcher(code);
        return parts.matches() ? parts.group(1) : code;
    }

    private static int number(String code) {
        Matcher parts = NUMBERED.matcher(code);
        return parts.matches() ? Integer.parseInt(parts.group(2)) : -1;
    }
}
