package health.corridor.clinic.core;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Dates as people type them. The year has four digits, since a birth date may lie in either century. */
final class TypedDates {
    private static final List<DateTimeFormatter> SPELLINGS = Stream.of(
                    "uuuu M d", "d M uuuu", "M d uuuu", "d MMM uuuu", "d MMMM uuuu", "MMM d uuuu", "MMMM d uuuu")
            .map(pattern -> new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT))
            .toList();

    private TypedDates() {}

    /** Every date that the text can mean: two when day and month could be either way round. */
    static List<LocalDate> readings(String typed) {
        String text = typed.replaceAll("[\\s./,-]+", " ").strip();
        return SPELLINGS.stream()
                .flatMap(spelling -> parse(text, spelling).stream())
                .distinct()
                .toList();
    }

    private static Optional<LocalDate> parse(String text, DateTimeFormatter spelling) {
        try {
            return Optional.of(LocalDate.parse(text, spelling));
        } catch (DateTimeParseException notThisSpelling) {
            return Optional.empty();
        }
    }
}
