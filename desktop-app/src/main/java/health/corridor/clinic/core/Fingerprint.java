package health.corridor.clinic.core;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Stands for the audit log up to one entry, and is short enough to write down.
 *
 * @param digits the first 64 bits of that entry's link
 */
public record Fingerprint(long entries, String digits) {
    private static final int DIGITS = 16;
    private static final Pattern TYPED = Pattern.compile("([1-9]\\d{0,14})(\\p{XDigit}{" + DIGITS + "})");

    static Fingerprint of(long entries, String link) {
        return new Fingerprint(entries, link.substring(0, Math.min(DIGITS, link.length())));
    }

    /** Reads one as copied from paper: in either case, with any spaces or dashes, and with O for 0 or I for 1. */
    public static Optional<Fingerprint> read(String typed) {
        Matcher parts = TYPED.matcher(typed.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Z}\\p{Pd}]", "")
                .replace('o', '0')
                .replaceAll("[il]", "1"));
        return parts.matches()
                ? Optional.of(new Fingerprint(Long.parseLong(parts.group(1)), parts.group(2)))
                : Optional.empty();
    }

    /** As in {@code 1204-9F3A-61C0-7B2E-55D1}. */
    @Override
    public String toString() {
        return entries + digits.toUpperCase(Locale.ROOT).replaceAll(".{4}", "-$0");
    }
}
