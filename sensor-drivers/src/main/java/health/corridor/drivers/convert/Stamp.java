package health.corridor.drivers.convert;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A time of day as text gives it, with its date and offset if it has them. */
record Stamp(
        @Nullable LocalDate date, LocalTime time, @Nullable ZoneOffset offset) {
    /** Dates such as 01/02/2024 are not among these, since they can be read in two ways. */
    private static final Pattern FORM = Pattern.compile("(?:(?:(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)"
            + "|(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4}))[t_ ] *)?"
            + "(\\d\\d?)[:.-](\\d\\d)[:.-](\\d\\d)(?:[.,](\\d{1,9})|:(\\d{1,4}))?"
            + " ?([ap]m)? ?(?:utc|gmt)?(z|[+-]\\d\\d(?::?\\d\\d)?|(?<=utc|gmt))?");

    static Optional<Stamp> parse(String text) {
        Matcher parts = FORM.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            LocalDate date = date(parts);
            // Without a date, only colons tell a time from 14.03.26.
            return date == null && text.indexOf(':') < 0
                    ? Optional.empty()
                    : Optional.of(new Stamp(date, time(parts), offset(parts.group(13))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static @Nullable LocalDate date(Matcher parts) {
        if (parts.group(1) != null) {
            return LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
        }
        return parts.group(4) == null ? null : LocalDate.of(number(parts, 6), number(parts, 5), number(parts, 4));
    }

    /** After a point comes a fraction; after a third colon, Physics Toolbox counts milliseconds. */
    private static LocalTime time(Matcher parts) {
        int hour = number(parts, 7);
        if (parts.group(12) != null) {
            hour = hour % 12 + (parts.group(12).equals("pm") ? 12 : 0);
        }
        long nanos = parts.group(10) != null
                ? Long.parseLong((parts.group(10) + "00000000").substring(0, 9))
                : parts.group(11) != null ? number(parts, 11) * 1_000_000L : 0;
        return LocalTime.of(hour, number(parts, 8), number(parts, 9), (int) Math.min(nanos, Integer.MAX_VALUE));
    }

    private static @Nullable ZoneOffset offset(@Nullable String text) {
        return text == null ? null : text.length() < 2 ? ZoneOffset.UTC : ZoneOffset.of(text);
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    /** The seconds that the wall clock shows, since 1970 or, without a date, since midnight. */
    double wallS() {
        return (date == null ? 0 : date.toEpochDay() * 86_400.0) + time.toNanoOfDay() / 1e9;
    }

    /** The moment, which needs a date, and an offset or the user's zone. */
    Optional<OffsetDateTime> moment(Interview interview) {
        if (date == null) {
            return Optional.empty();
        }
        Optional<ZoneId> zone = offset != null
                ? Optional.of(offset)
                : interview.consult(Question.ZONE).map(ZoneId::of);
        if (zone.isEmpty()) {
            interview.note("The start is given as " + date + " " + time
                    + " without a time zone, so it was not kept; give the zone to keep it.");
        }
        return zone.map(date.atTime(time)::atZone).map(ZonedDateTime::toOffsetDateTime);
    }
}
