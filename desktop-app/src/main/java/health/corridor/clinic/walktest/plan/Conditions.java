package health.corridor.clinic.walktest.plan;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Quantity;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What changes a walk's result apart from the patient, and so must match for two results to be compared. */
public record Conditions(
        double courseM, Aid aid, Oxygen oxygen, @Nullable Double oxygenLPerMin) {
    static Conditions read(FormReader form, Protocol protocol) {
        Double goalM = protocol.goalM();
        Oxygen oxygen = form.requiredChoice("oxygen", Oxygen.class);
        Double flow = form.number("oxygenFlow", Quantity.OXYGEN_FLOW);
        if ((oxygen == Oxygen.ROOM_AIR) != (flow == null)) {
            form.reject("oxygenFlow", flow == null ? "form.required" : "walk.flowOnRoomAir");
        }
        return new Conditions(
                goalM != null ? goalM : form.requiredNumber("courseM", Quantity.COURSE_M),
                form.requiredChoice("aid", Aid.class),
                oxygen,
                flow);
    }

    /** The fields that set these conditions up again. */
    public Form toForm() {
        return Form.EMPTY
                .with("courseM", courseM)
                .with("aid", aid)
                .with("oxygen", oxygen)
                .with("oxygenFlow", oxygenLPerMin);
    }

    /** The course, the aid and the oxygen in a line. */
    public String inWords() {
        return Messages.text("report.conditions.value", Formats.plain(courseM), Messages.name(aid), oxygenInWords());
    }

    private String oxygenInWords() {
        return oxygenLPerMin == null
                ? Messages.name(oxygen)
                : Messages.text("walk.oxygenFlow", Messages.name(oxygen), Formats.plain(oxygenLPerMin));
    }

    /** A phrase for each way in which other conditions differed from these. */
    public List<String> differencesFrom(Conditions other) {
        List<String> differences = new ArrayList<>();
        if (courseM != other.courseM) {
            differences.add(Messages.text("walk.differs.course", Formats.plain(other.courseM), Formats.plain(courseM)));
        }
        if (aid != other.aid) {
            differences.add(Messages.text("walk.differs.aid", Messages.name(other.aid), Messages.name(aid)));
        }
        if (oxygen != other.oxygen || !Objects.equals(oxygenLPerMin, other.oxygenLPerMin)) {
            differences.add(Messages.text("walk.differs.oxygen", other.oxygenInWords(), oxygenInWords()));
        }
        return differences;
    }
}
