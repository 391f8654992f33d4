package health.corridor.clinic.prescriptions;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of days under the same directions. It is never empty.
 *
 * @param until the first day after it; null when it has no end yet
 * @param held whether the drug was on hold, and so not taken
 */
public record DosePeriod(LocalDate from, @Nullable LocalDate until, Order order, boolean held) {
    /** The directions then in force. */
    public String directions() {
        return order.directions();
    }

    /** The last day within it; null when it has no end yet. */
    public @Nullable LocalDate lastDay() {
        return until == null ? null : until.minusDays(1);
    }

    /** Plays a history through. Each step replaces what was planned from its day on. */
    static List<DosePeriod> of(List<Step> steps) {
        List<DosePeriod> periods = new ArrayList<>();
        boolean held = false;
        for (Step step : steps) {
            if (step.kind() == StepKind.IN_ERROR) {
                return List.of();
            }
            if (step.kind() != StepKind.ACCEPTED) {
                // A start that is put off must not leave the days in between as taken.
                LocalDate tomorrow = step.enteredAt().toLocalDate().plusDays(1);
                boolean putOff = step.kind() != StepKind.STOPPED && step.from().isAfter(tomorrow);
                cut(periods, putOff ? tomorrow : step.from());
                held = step.kind() == StepKind.HELD || (held && step.kind() == StepKind.CHANGED);
                if (step.kind() != StepKind.STOPPED) {
                    extend(periods, step, held);
                }
            }
        }
        return List.copyOf(periods);
    }

    private static void cut(List<DosePeriod> periods, LocalDate day) {
        periods.removeIf(period -> !period.from.isBefore(day));
        periods.replaceAll(period -> period.until == null || period.until.isAfter(day)
                ? new DosePeriod(period.from, day, period.order, period.held)
                : period);
    }

    private static void extend(List<DosePeriod> periods, Step step, boolean held) {
        LocalDate from = step.from();
        if (!periods.isEmpty()) {
            DosePeriod last = periods.get(periods.size() - 1);
            if (from.equals(last.until) && last.held == held && last.order.takenAs(step.order())) {
                from = periods.remove(periods.size() - 1).from;
            }
        }
        LocalDate lastDay = step.order().lastDay();
        periods.add(new DosePeriod(from, lastDay == null ? null : lastDay.plusDays(1), step.order(), held));
    }
}
