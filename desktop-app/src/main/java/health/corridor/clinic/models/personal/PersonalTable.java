package health.corridor.clinic.models.personal;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.clinic.core.Keys;
import health.corridor.clinic.studio.RecordingTable;
import health.corridor.store.Json;
import health.corridor.text.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** The SQL of calibration plans and personal models. */
public final class PersonalTable {
    private PersonalTable() {}

    /** A participant's models. One that is unreadable or scored clearly worse leaves its work to the general ones. */
    public static List<ActivityModel> models(Handle sql, UUID participant) {
        return standing(sql, participant).entrySet().stream()
                .filter(each -> each.getKey().serves())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The models that can be used: none that was made from a recording which is no longer consented, or is in error. */
    static Map<PersonalModel, ActivityModel> standing(Handle sql, UUID participant) {
        Map<PersonalModel, ActivityModel> standing = new LinkedHashMap<>();
        var rows = sql.select("SELECT * FROM personal_model WHERE participant_id = ? ORDER BY id", participant)
                .map((row, context) -> Map.entry(row.getString("about_json"), row.getBytes("content")))
                .list();
        for (var row : rows) {
            try {
                PersonalModel about = Json.read(row.getKey(), PersonalModel.class);
                about.recordings().forEach(recording -> RecordingTable.usable(sql, recording));
                standing.put(
                        about,
                        ActivityModel.fromBytes(row.getValue(), about.facts().version()));
            } catch (Refusal | BadInputException unusable) {
                continue;
            }
        }
        return standing;
    }

    static void replace(Handle sql, UUID participant, Map<PersonalModel, ActivityModel> models) {
        sql.execute("DELETE FROM personal_model WHERE participant_id = ?", participant);
        models.forEach((about, model) -> sql.execute(
                "INSERT INTO personal_model VALUES (?, ?, ?, ?)",
                Keys.ascending(),
                participant,
                Json.write(about),
                model.toBytes()));
    }

    static Plan plan(Handle sql, UUID participant) {
        return sql.select("SELECT plan_json FROM calibration_plan WHERE participant_id = ?", participant)
                .mapTo(String.class)
                .findOne()
                .map(json -> Json.read(json, Plan.class))
                .orElse(Plan.USUAL);
    }

    /** Saves the next version of a plan, unless someone else has. */
    static void save(Handle sql, UUID participant, Plan next) {
        if (plan(sql, participant).version() != next.version() - 1) {
            throw new Refusal("record.changed");
        }
        sql.execute(
                "DELETE FROM calibration_plan WHERE participant_id = ? AND version = ?",
                participant,
                next.version() - 1);
        sql.execute("INSERT INTO calibration_plan VALUES (?, ?, ?)", participant, next.version(), Json.write(next));
    }
}
