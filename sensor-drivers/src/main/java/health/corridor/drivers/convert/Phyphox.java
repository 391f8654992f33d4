package health.corridor.drivers.convert;

import health.corridor.drivers.file.text.Table;
import health.corridor.drivers.file.text.TextFile;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * phyphox, whose headings carry their units. Its clock stands still during a pause; {@code meta/time.csv} says when
 * each stretch really began.
 */
final class Phyphox implements Tool {
    /** Seconds since 1970 by the experiment's time, at each start. */
    private final NavigableMap<Double, Double> starts = new TreeMap<>();

    private final Interview interview;
    private @Nullable ZoneOffset offset;

    Phyphox(Sheet sheet, Bundle bundle, Interview interview) {
        this.interview = interview;
        bundle.beside(sheet, "meta/time.csv").ifPresent(this::readStarts);
        if (starts.size() > 1) {
            interview.note("The recording was paused " + (starts.size() == 2 ? "once" : starts.size() - 1 + " times")
                    + "; pauses are kept as gaps.");
        }
    }

    /** The app has no mark of its own, only a way of spelling: "Time (s)" beside "(m/s^2)" or "(rad/s)". */
    static boolean wrote(Sheet sheet) {
        return sheet.headings().stream().anyMatch(heading -> heading.typed().matches("(?iU)\\w+ \\([sс]\\)"))
                && sheet.headings().stream()
                        .anyMatch(heading -> heading.typed().matches("(?i)(.+ )?x \\((m/s(\\^2|²)|rad/s|.T)\\)"));
    }

    private void readStarts(TextFile file) {
        try (Table table = Table.open(file, "event")) {
            int event = table.header().require("event");
            int experiment = table.header().require("experiment_time");
            int system = table.header().require("system_time");
            int text = table.header().indexOf("system_time_text");
            while (table.next()) {
                if (table.text(event).equals("start")) {
                    double epochS = table.requiredNumber(system);
                    if (!Clock.isEpoch(epochS)) {
                        throw table.cellFault(system, "is not a time in seconds since 1970");
                    }
                    starts.put(table.requiredNumber(experiment), epochS);
                    offset = offset != null
                            ? offset
                            : Stamp.parse(table.text(text)).map(Stamp::offset).orElse(null);
                }
            }
        }
    }

    @Override
    public String name() {
        return "phyphox";
    }

    @Override
    public Optional<OffsetDateTime> zero() {
        return Optional.ofNullable(starts.firstEntry())
                .map(first -> Clock.instant(first.getValue() - first.getKey())
                        .atZone(interview.zone().orElse(offset == null ? ZoneOffset.UTC : offset))
                        .toOffsetDateTime());
    }

    @Override
    public DoubleUnaryOperator realTime() {
        if (starts.size() < 2) {
            return DoubleUnaryOperator.identity();
        }
        double zeroS = starts.firstEntry().getValue() - starts.firstKey();
        return experimentS -> {
            Map.Entry<Double, Double> start = starts.floorEntry(experimentS);
            return start == null ? experimentS : experimentS - start.getKey() + (start.getValue() - zeroS);
        };
    }
}
