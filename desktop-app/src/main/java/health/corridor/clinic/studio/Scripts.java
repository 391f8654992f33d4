package health.corridor.clinic.studio;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.store.Json;
import health.corridor.text.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** The use cases of guided scripts, and their SQL. Scripts are a study's settings, so they can be removed. */
public final class Scripts {
    private final Gate gate;

    Scripts(Gate gate) {
        this.gate = gate;
    }

    /** A study's own scripts by name, and then the ready ones whose names it has not taken. */
    public List<Script> of(UUID study) {
        List<Script> own = gate.glance(Action.VIEW_STUDIES, work -> own(work.sql(), study));
        return Stream.concat(own.stream(), Script.ready().stream().filter(ready -> !named(own, ready)))
                .toList();
    }

    /** Saves a {@link ScriptForm} as the next version of a study's script, or as a new one if that was never saved. */
    public Script save(UUID study, Script from, Form typed) {
        return gate.perform(Action.EDIT_STUDY, work -> {
            Handle sql = work.sql();
            work.touches(StudyTable.get(sql, study).id());
            UUID id = from.version() == 0 ? UUID.randomUUID() : from.id();
            Script script = ScriptForm.read(id, from.version() + 1, typed, StudyTable.labels(sql, study));
            if (from.version() > 0) {
                delete(sql, study, from);
            }
            if (named(own(sql, study), script)) {
                throw InvalidForm.at("name", "studio.script.nameTaken");
            }
            sql.execute(
                    "INSERT INTO study_script VALUES (?, ?, ?, ?)", id, study, script.version(), Json.write(script));
            return script;
        });
    }

    /** Removes a study's script. The labels that it has set stay. */
    public void remove(UUID study, Script script) {
        gate.run(Action.EDIT_STUDY, work -> {
            work.touches(study);
            delete(work.sql(), study, script);
        });
    }

    private static List<Script> own(Handle sql, UUID study) {
        return sql
                .select("SELECT script_json FROM study_script WHERE study_id = ?", study)
                .mapTo(String.class)
                .list()
                .stream()
                .map(json -> Json.read(json, Script.class))
                .sorted(Comparator.comparing(Script::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static boolean named(List<Script> scripts, Script like) {
        return scripts.stream().anyMatch(script -> script.name().equalsIgnoreCase(like.name()));
    }

    private static void delete(Handle sql, UUID study, Script script) {
        if (sql.execute(
                        "DELETE FROM study_script WHERE id = ? AND study_id = ? AND version = ?",
                        script.id(),
                        study,
                        script.version())
                == 0) {
            throw new Refusal("studio.changed");
        }
    }
}
