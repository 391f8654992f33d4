package health.corridor.drivers.convert;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.file.text.Faults;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Another tool's export, recognised by the tops of its tables: MetaBase, Sensor Logger, phyphox, Physics Toolbox,
 * Moticon, or any CSV. Once {@link #unanswered()} is empty, {@link Conversion} can read it. No file is kept open.
 */
public final class Export {
    private final Path path;
    private final Interview interview;
    private final Map<String, String> columns = new LinkedHashMap<>();
    private Tool tool = new AnyTable();
    private @Nullable Plan plan;

    private Export(Path path, Answers answers) {
        this.path = path;
        interview = new Interview(answers);
        Bundle bundle = Bundle.of(path);
        Contents contents = new Contents(bundle, interview);
        contents.sheets().forEach(sheet -> sheet.headings().forEach(heading -> columns.put(heading.typed(), "")));
        List<Group> groups = recognise(bundle, contents.sheets());
        if (groups.stream().noneMatch(group -> group.quantity().isMotion() && group.quantity() != Quantity.GRAVITY)) {
            String among = Contents.listed(List.copyOf(columns.keySet()));
            interview.ask(
                    Question.COLUMNS,
                    Faults.in(path, "no acceleration, rotation or pressure is recognised among the columns " + among));
            noteRoles(contents.sheets(), List.of());
            return;
        }
        Selection selection = new Selection(groups, tool, interview);
        noteRoles(contents.sheets(), selection.chosen());
        if (interview.open().isEmpty()) {
            Optional<Track> track =
                    Track.among(contents.sheets(), selection.feeds().get(0), tool);
            plan = Plan.of(tool, selection.feeds(), track, interview);
            contents.noteLeftOut(selection.chosen(), track.map(Track::sheet));
        }
    }

    /**
     * Recognises a file, a folder or a zip.
     *
     * @throws BadInputException when no answer could make it readable
     */
    public static Export open(Path path, Answers answers) {
        return new Export(path, answers);
    }

    private List<Group> recognise(Bundle bundle, List<Sheet> sheets) {
        List<Group> found = sheets.stream()
                .flatMap(sheet -> Groups.in(sheet, interview).stream())
                .toList();
        List<Sheet> moving = found.stream()
                .filter(group -> group.quantity().isMotion())
                .map(Group::sheet)
                .distinct()
                .toList();
        if (moving.isEmpty()) {
            return found;
        }
        tool = Tool.of(moving.get(0), bundle, interview);
        for (Sheet other : moving) {
            if (!belongTogether(moving.get(0), other, Tool.of(other, bundle, new Interview(Answers.none())))) {
                String both = bundle.nameOf(moving.get(0).file()) + " and " + bundle.nameOf(other.file());
                interview.ask(Question.FILES, Faults.in(path, both + " belong to different devices or recordings"));
            }
        }
        // A column in a role that the user gave it means just that, whatever the tool's habits.
        return Stream.concat(
                        found.stream().filter(Group::isMapped),
                        tool
                                .interpret(found.stream()
                                        .filter(group -> !group.isMapped())
                                        .toList())
                                .stream())
                .toList();
    }

    /** One tool's unwritten units must never be applied to another's file. */
    private boolean belongTogether(Sheet first, Sheet other, Tool ofOther) {
        return other.isBeside(first)
                && tool.device(other).equals(tool.device(first))
                && tool.timeUnit().equals(ofOther.timeUnit());
    }

    private void noteRoles(List<Sheet> sheets, List<Group> chosen) {
        for (Sheet sheet : sheets) {
            Clock.timeColumn(sheet).ifPresent(heading -> columns.put(heading.typed(), "time"));
        }
        for (Group group : chosen) {
            for (int c = 0; c < group.columns().size(); c++) {
                columns.put(group.columns().get(c).typed(), group.quantity().role(c));
            }
        }
    }

    /** The file, folder or zip, as it was given. */
    public Path path() {
        return path;
    }

    /** The name of the tool that wrote it; {@code CSV} when none is recognised. */
    public String tool() {
        return tool.name();
    }

    /** Whether a tool was recognised, so that its columns and units need no explaining. */
    public boolean isKnownTool() {
        return !(tool instanceof AnyTable);
    }

    /** Every column's heading, and its role as {@link Answers#withColumn} spells it; empty for one that is not read. */
    public Map<String, String> columns() {
        return Collections.unmodifiableMap(columns);
    }

    /** What the files leave unsaid, whether or not it is answered or has to be. */
    public Set<Question> questions() {
        return Collections.unmodifiableSet(interview.raised());
    }

    /** The questions that must still be answered, each with a sentence that says why. */
    public Map<Question, String> unanswered() {
        return Collections.unmodifiableMap(interview.open());
    }

    /** The placements that it gives samples for; empty while a question is unanswered. */
    public Set<Placement> placements() {
        Set<Placement> placements = EnumSet.noneOf(Placement.class);
        Optional.ofNullable(plan).ifPresent(known -> known.feeds().forEach(feed -> placements.add(feed.placement())));
        return placements;
    }

    /** When the first sample was taken, if that is known. */
    public Optional<OffsetDateTime> startedAt() {
        return Optional.ofNullable(plan).map(Plan::startedAt);
    }

    List<String> notes() {
        return interview.notes();
    }

    Plan plan() {
        if (plan == null) {
            throw new BadInputException(interview.open().values().iterator().next());
        }
        return plan;
    }
}
