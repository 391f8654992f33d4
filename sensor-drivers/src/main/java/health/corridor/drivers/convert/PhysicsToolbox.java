package health.corridor.drivers.convert;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Physics Toolbox: {@code gFx} in g with gravity, {@code ax} in m/s² without, and {@code wx} in rad/s. */
final class PhysicsToolbox implements Tool {
    private static final Pattern START = Pattern.compile("(?i)recording started at:\\s*([^;\\t]*\\d)");

    private final Sheet sheet;
    private final Interview interview;

    PhysicsToolbox(Sheet sheet, Interview interview) {
        this.sheet = sheet;
        this.interview = interview;
    }

    /** Many tools write {@code ax}, most of them with gravity, so that alone is no mark. */
    static boolean wrote(Sheet sheet) {
        return sheet.has("time") && (sheet.has("gf[xyz]|wx") || (sheet.has("ax") && sheet.has("at|atotal")));
    }

    @Override
    public String name() {
        return "Physics Toolbox";
    }

    @Override
    public List<Group> interpret(List<Group> groups) {
        return groups.stream()
                .map(group -> group.name().equals("a") ? group.as(Quantity.LINEAR) : group)
                .map(group -> group.name().equals("gf") ? group.as(Quantity.ACCELERATION) : group)
                .toList();
    }

    @Override
    public Optional<Unit> unit(Group group) {
        return switch (group.name()) {
            case "gf" -> Optional.of(Unit.G);
            case "a" -> Optional.of(Unit.M_PER_S2);
            case "w" -> Optional.of(Unit.RAD_PER_S);
            default -> Optional.empty();
        };
    }

    @Override
    public Optional<Unit> timeUnit() {
        return Optional.of(Unit.SECOND);
    }

    @Override
    public boolean invertsAcceleration(Optional<String> platformSaid) {
        if (interview.consult(Question.PLATFORM).isEmpty()) {
            interview.note("The file does not name the phone's system, so the signs of acceleration were kept. If the"
                    + " phone reads gFz as -1 when it lies face up, give the platform as ios.");
        }
        return Tool.super.invertsAcceleration(platformSaid);
    }

    @Override
    public boolean holdsValues() {
        return true;
    }

    @Override
    public Optional<OffsetDateTime> zero() {
        return sheet.title(START).flatMap(Stamp::parse).flatMap(start -> start.moment(interview));
    }
}
