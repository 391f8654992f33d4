package health.corridor.clinic.backup;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Which daily backups are kept: the last one of so many days, weeks and months. Only periods that have a backup count,
 * so neither a holiday nor a clock that jumps ahead can age them all out.
 */
public record Retention(int days, int weeks, int months) {
    /** What a clinic starts with. */
    public static final Retention USUAL = new Retention(7, 4, 6);

    /** Those that may go. One dated after today shows that a clock was or is wrong, and is neither counted nor removed. */
    List<LocalDate> expired(List<LocalDate> held, LocalDate today) {
        List<LocalDate> newestFirst = held.stream()
                .filter(day -> !day.isAfter(today))
                .sorted(Comparator.reverseOrder())
                .toList();
        List<LocalDate> expired = new ArrayList<>(newestFirst);
        expired.removeAll(lastOfEach(newestFirst, day -> day, days));
        expired.removeAll(lastOfEach(newestFirst, day -> day.with(DayOfWeek.MONDAY), weeks));
        expired.removeAll(lastOfEach(newestFirst, day -> day.withDayOfMonth(1), months));
        return expired;
    }

    private static List<LocalDate> lastOfEach(List<LocalDate> newestFirst, UnaryOperator<LocalDate> period, int count) {
        Map<LocalDate, LocalDate> last = new LinkedHashMap<>();
        newestFirst.forEach(day -> last.putIfAbsent(period.apply(day), day));
        return last.values().stream().limit(count).toList();
    }
}
