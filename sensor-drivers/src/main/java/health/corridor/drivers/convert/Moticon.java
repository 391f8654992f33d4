package health.corridor.drivers.convert;

import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.regex.Pattern;

/** Moticon's text export: both insoles on one clock in seconds, below {@code #} lines that give the local start. */
final class Moticon implements Tool {
    private static final Pattern START = Pattern.compile("(?i)start time:\\s*([^;\\t]*\\d)");

    private final Sheet sheet;
    private final Interview interview;

    Moticon(Sheet sheet, Interview interview) {
        this.sheet = sheet;
        this.interview = interview;
    }

    static boolean wrote(Sheet sheet) {
        return sheet.has("time")
                && sheet.headings().stream()
                        .anyMatch(heading -> heading.typed().endsWith("]")
                                && heading.words().matches("(left|right)(pressure1|accelerationx|angularx)"));
    }

    @Override
    public String name() {
        return "Moticon";
    }

    @Override
    public Optional<Unit> timeUnit() {
        return Optional.of(Unit.SECOND);
    }

    @Override
    public Optional<OffsetDateTime> zero() {
        return sheet.title(START).flatMap(Stamp::parse).flatMap(start -> start.moment(interview));
    }
}
