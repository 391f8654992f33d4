package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.file.text.Table;
import health.corridor.drivers.file.text.TextFile;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Sensor Logger, after its maker's UNITS.md and CROSSPLATFORM.md. Its "Accelerometer" lacks gravity. Unless
 * standardisation is on, iOS reverses the signs of acceleration, and gives the raw sensor and the watch in g.
 */
final class SensorLogger implements Tool {
    private final Interview interview;
    private final Map<String, String> metadata;
    private List<Group> groups = List.of();

    SensorLogger(Sheet sheet, Bundle bundle, Interview interview) {
        this.interview = interview;
        metadata = bundle.beside(sheet, "metadata.csv").map(SensorLogger::read).orElse(Map.of());
    }

    static boolean wrote(Sheet sheet) {
        return sheet.has("secondselapsed");
    }

    private static Map<String, String> read(TextFile file) {
        Map<String, String> values = new HashMap<>();
        try (Table table = Table.open(file, "version")) {
            List<String> names = table.header().names();
            for (int c = table.next() ? 0 : names.size(); c < names.size(); c++) {
                if (names.get(c).matches("platform|standardi[sz]ation|recording_timezone")) {
                    values.put(names.get(c).replace("ization", "isation"), table.text(c));
                }
            }
        }
        return values;
    }

    @Override
    public String name() {
        return "Sensor Logger";
    }

    /** For the wrist, a watch's files are taken where there are any; otherwise the phone was strapped there. */
    @Override
    public List<Group> interpret(List<Group> found) {
        boolean wrist = interview.answers().to(Question.PLACEMENT).equals(Optional.of(Placement.WRIST.id()));
        boolean watch = found.stream().anyMatch(SensorLogger::isWatch)
                && (wrist || found.stream().allMatch(SensorLogger::isWatch));
        groups = found.stream()
                .filter(group -> isWatch(group) == watch && !source(group).contains("headphone"))
                // The frames of its orientations differ from one system to the next.
                .filter(group -> group.quantity() != Quantity.ORIENTATION)
                .map(group -> lacksGravity(group) ? group.as(Quantity.LINEAR) : group)
                .toList();
        return groups;
    }

    private static String source(Group group) {
        return group.sheet().stem() + group.name();
    }

    private static boolean isWatch(Group group) {
        return source(group).matches("watch.*|.*wristmotion.*") || group.name().startsWith("watch");
    }

    private static boolean lacksGravity(Group group) {
        return group.quantity() == Quantity.ACCELERATION && !group.name().contains("total") && !group.isUncalibrated();
    }

    @Override
    public Optional<Unit> unit(Group group) {
        if (group.quantity() == Quantity.ROTATION) {
            return Optional.of(Unit.RAD_PER_S);
        }
        boolean raw = group.isUncalibrated() || source(group).contains("wristmotion");
        return Optional.of(raw && isAsApple() ? Unit.G : Unit.M_PER_S2);
    }

    @Override
    public Optional<Unit> timeUnit() {
        return Optional.of(Unit.NANOSECOND);
    }

    @Override
    public boolean invertsAcceleration(Optional<String> platformSaid) {
        return isAsApple();
    }

    private boolean isAsApple() {
        if (metadata.getOrDefault("standardisation", "").matches("true|1|yes")) {
            return false;
        }
        Optional<String> platform = interview.answers().to(Question.PLATFORM);
        if (platform.isEmpty() && metadata.containsKey("platform")) {
            return metadata.get("platform").matches("i(pad)?os|watchos");
        }
        // Only Android has a total, and only Apple's watch has this file.
        if (platform.isEmpty() && groups.stream().anyMatch(group -> group.name().contains("total"))) {
            return false;
        }
        if (platform.isEmpty()
                && groups.stream().anyMatch(group -> source(group).contains("wristmotion"))) {
            return true;
        }
        if (interview.consult(Question.PLATFORM).isEmpty()) {
            interview.note("No Metadata.csv names the phone's system, so the signs of acceleration were kept. For an"
                    + " iPhone without standardisation, give the platform as ios.");
        }
        return platform.equals(Optional.of("ios"));
    }

    @Override
    public Optional<ZoneOffset> offsetAt(double epochS) {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(zone -> zone.equalsIgnoreCase(metadata.get("recording_timezone")))
                .findFirst()
                .map(zone -> ZoneId.of(zone).getRules().getOffset(Instant.ofEpochSecond((long) epochS)));
    }
}
