package health.corridor.clinic.trends;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Keys;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.clinic.patients.RetiredTable;
import health.corridor.text.Refusal;
import java.util.List;

/** The use cases behind the graphs: one patient's timeline, comparisons, and saved groups. */
public final class Trends {
    /** The most patients in one comparison or group. */
    public static final int MOST_COMPARED = 200;

    private final Gate gate;

    /** The use cases, for the gate's actor. */
    public Trends(Gate gate) {
        this.gate = gate;
    }

    /** A patient's whole history. */
    public Timeline timeline(PatientId patient) {
        return gate.perform(Action.VIEW_TRENDS, work -> Timeline.read(work, patient));
    }

    /** The same, for a picture or table that leaves Corridor. */
    public Timeline timelineToExport(PatientId patient) {
        return gate.perform(Action.EXPORT_CHART, work -> Timeline.read(work, patient));
    }

    /** Finds patients by {@code search}, {@code diagnosis}, {@code ageFrom}, {@code ageTo} and {@code doctor}. */
    public List<Patient> find(Form typed) {
        return gate.perform(Action.SEARCH_PATIENTS, work -> {
            List<Patient> found = PatientFilter.read(typed).find(work);
            work.lists(found.stream().map(Patient::id));
            return found;
        });
    }

    /** What a {@link Comparison} is made from. Each patient gets an audit entry. */
    public List<Member> members(List<PatientId> patients) {
        return gate.perform(Action.COMPARE_PATIENTS, work -> read(work, patients));
    }

    /** The same, for a picture or table that leaves Corridor. */
    public List<Member> membersToExport(List<PatientId> patients) {
        return gate.perform(Action.EXPORT_CHART, work -> read(work, patients));
    }

    /** The saved groups, by name. */
    public List<Group> groups() {
        return gate.perform(Action.COMPARE_PATIENTS, work -> GroupTable.all(work.sql()));
    }

    /** Saves a new group under the field {@code name}. */
    public Group addGroup(Form typed, Selection selection) {
        return gate.perform(
                Action.EDIT_GROUPS, work -> save(work, new Group(Keys.ascending(), 1, name(typed), selection)));
    }

    /** Changes what a group compares, unless someone else has changed it since it was read. */
    public Group changeGroup(Group group, Selection selection) {
        return gate.perform(
                Action.EDIT_GROUPS,
                work -> save(work, new Group(group.id(), group.version() + 1, group.name(), selection)));
    }

    /** Gives a group the field {@code name}, on the same condition. */
    public Group renameGroup(Group group, Form typed) {
        return gate.perform(
                Action.EDIT_GROUPS,
                work -> save(work, new Group(group.id(), group.version() + 1, name(typed), group.selection())));
    }

    /** Removes a group. Its patients' records are untouched. */
    public void removeGroup(Group group) {
        gate.run(Action.EDIT_GROUPS, work -> GroupTable.remove(work, group.id(), group.version()));
    }

    private static List<Member> read(Work work, List<PatientId> patients) {
        List<PatientId> each = distinct(patients.stream()
                .map(id -> RetiredTable.current(work.sql(), id))
                .toList());
        work.concernsEach(each);
        return each.stream().map(id -> Member.read(work, id)).toList();
    }

    private static Group save(Work work, Group group) {
        List<PatientId> each = distinct(group.selection().patients());
        if (each.isEmpty()) {
            throw new Refusal("compare.groupEmpty");
        }
        each.forEach(id -> PatientTable.read(work, id)); // refuses one who is not on record
        GroupTable.save(work, group);
        return group;
    }

    private static List<PatientId> distinct(List<PatientId> patients) {
        List<PatientId> each = patients.stream().distinct().toList();
        if (each.size() > MOST_COMPARED) {
            throw new Refusal("compare.tooMany", MOST_COMPARED);
        }
        return each;
    }

    private static String name(Form typed) {
        FormReader form = new FormReader(typed);
        String name = form.requiredText("name");
        form.check();
        return name;
    }
}
