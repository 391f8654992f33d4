package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.file.text.Faults;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses, among an export's groups of columns, one for each channel of each placement, and settles its unit. */
final class Selection {
    /** The user's choice comes first, and a raw sensor last. */
    private static final Comparator<Group> PREFERENCE =
            Comparator.comparing((Group group) -> !group.isMapped()).thenComparing(Group::isUncalibrated);

    private final Tool tool;
    private final Interview interview;
    private final Map<Sheet, Optional<Clock>> clocks = new HashMap<>();
    private final List<Feed> feeds = new ArrayList<>();
    private final List<Group> chosen = new ArrayList<>();

    Selection(List<Group> groups, Tool tool, Interview interview) {
        this.tool = tool;
        this.interview = interview;
        byPlacement(groups).forEach(this::choose);
    }

    /** What is to be read; of use only when no question is open. */
    List<Feed> feeds() {
        return feeds;
    }

    List<Group> chosen() {
        return chosen;
    }

    private Map<Placement, List<Group>> byPlacement(List<Group> groups) {
        Optional<Placement> said = interview.consult(Question.PLACEMENT).flatMap(Placement::ofId);
        Map<Placement, List<Group>> placed = new EnumMap<>(Placement.class);
        for (Group group : groups) {
            if (group.side() != null && said.orElse(group.side()) == group.side()) {
                placed.computeIfAbsent(group.side(), side -> new ArrayList<>()).add(group);
            } else if (group.side() != null) {
                interview.note("The columns of " + group.side().id() + " were left out; without a placement, both feet"
                        + " are converted.");
            }
        }
        List<Group> unsided =
                groups.stream().filter(group -> group.side() == null).toList();
        if (placed.isEmpty()) {
            Sheet sheet = groups.get(0).sheet();
            if (unsided.isEmpty() || said.isEmpty()) {
                String cause = unsided.isEmpty()
                        ? "the file holds insoles, and nothing for "
                                + said.orElseThrow().id()
                        : "the export does not say where the sensor was worn";
                interview.ask(Question.PLACEMENT, Faults.in(sheet.file().path(), cause));
            }
            // Any placement serves to find the other questions.
            placed.put(said.orElse(Placement.PHONE), unsided);
        }
        return placed;
    }

    private void choose(Placement placement, List<Group> groups) {
        Map<Sheet, List<Group>> bySheet = new LinkedHashMap<>();
        List<Group> plain = new ArrayList<>();
        acceleration(placement, groups).ifPresent(plain::add);
        for (Quantity quantity :
                List.of(Quantity.ROTATION, Quantity.PRESSURE, Quantity.ORIENTATION, Quantity.MAGNETIC_FIELD)) {
            best(groups, quantity).ifPresent(plain::add);
        }
        plain.forEach(group -> bySheet.computeIfAbsent(group.sheet(), sheet -> new ArrayList<>())
                .add(group));
        bySheet.values().forEach(together -> feed(placement, together).ifPresent(feeds::add));
    }

    /** The group that has gravity in it; or none, after adding a feed that puts gravity back. */
    private Optional<Group> acceleration(Placement placement, List<Group> groups) {
        Optional<Group> total = best(groups, Quantity.ACCELERATION);
        if (total.isPresent() && !total.get().isUncalibrated()) {
            return total;
        }
        Optional<Group> linear = best(groups, Quantity.LINEAR);
        Optional<Group> gravity = best(groups, Quantity.GRAVITY);
        if (linear.isPresent() && gravity.isPresent()) {
            Optional<Feed> moving = feed(placement, List.of(linear.get()));
            feed(placement, List.of(gravity.get()))
                    .flatMap(pull -> moving.map(feed -> new Feed(placement, feed.clock(), feed.parts(), pull)))
                    .ifPresent(feeds::add);
            interview.note("Gravity was added to the acceleration, which was recorded without it.");
            return Optional.empty();
        }
        if (total.isEmpty() && linear.isPresent()) {
            interview.ask(
                    Question.COLUMNS,
                    Faults.in(
                            linear.get().sheet().file().path(),
                            "this is acceleration without gravity, which Corridor needs; give the whole export, with"
                                    + " the total acceleration or the gravity sensor in it"));
        }
        return total;
    }

    private Optional<Group> best(List<Group> groups, Quantity quantity) {
        List<Group> ranked = groups.stream()
                .filter(group -> group.quantity() == quantity)
                .sorted(PREFERENCE)
                .toList();
        if (ranked.size() > 1 && PREFERENCE.compare(ranked.get(0), ranked.get(1)) == 0) {
            Group one = ranked.get(0);
            Group other = ranked.get(1);
            interview.ask(
                    one.sheet().equals(other.sheet()) ? Question.COLUMNS : Question.FILES,
                    Faults.in(
                            one.sheet().file().path(),
                            Faults.quote(one.columns().get(0).typed()) + " measures the same as " + other.title()
                                    + ", and only one can be taken"));
        }
        return ranked.stream().findFirst();
    }

    private Optional<Feed> feed(Placement placement, List<Group> groups) {
        chosen.addAll(groups);
        List<Part> parts = groups.stream()
                .flatMap(group -> Part.of(group, tool, interview).stream())
                .toList();
        return clocks.computeIfAbsent(groups.get(0).sheet(), sheet -> Clock.of(sheet, tool, interview))
                .filter(clock -> parts.size() == groups.size())
                .map(clock -> new Feed(placement, clock, parts, null));
    }
}
