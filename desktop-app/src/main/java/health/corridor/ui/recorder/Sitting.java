package health.corridor.ui.recorder;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.clinic.Clinic;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.kits.Kit;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.Script;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.live.Recorder;
import health.corridor.drivers.source.ReplaySource;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.SensorSource;
import health.corridor.drivers.source.Simulator;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Whom the recording page records, and what it offers.
 *
 * @param fixed whether the one script must be followed
 * @param labels the study's, by track
 */
record Sitting(
        Participant participant,
        Purpose purpose,
        List<Kit> kits,
        List<Script> scripts,
        boolean fixed,
        Map<String, List<String>> labels,
        int earlier) {
    static final String REPLAY = "replay";
    static final String SIMULATOR = "simulator";
    private static final String NO_SCRIPT = "none";

    static Sitting read(Clinic clinic, UUID id, Purpose purpose, @Nullable Script script) {
        Studio studio = clinic.studio();
        Participant participant = studio.studies().participant(id);
        return new Sitting(
                participant,
                purpose,
                clinic.kits().all().stream()
                        .filter(kit -> kit.devices().stream()
                                .anyMatch(device -> device.role().placement().isPresent()))
                        .toList(),
                script == null ? studio.scripts().of(participant.study()) : List.of(script),
                script != null,
                studio.studies().labels(participant.study()),
                studio.recordings().ofParticipant(id).size());
    }

    Map<String, String> sourceOptions() {
        Map<String, String> options = new LinkedHashMap<>();
        kits.forEach(kit -> options.put(kit.id().toString(), Messages.text("recorder.kit", kit.name())));
        options.put(REPLAY, Messages.text("recorder.replay"));
        options.put(SIMULATOR, Messages.text("recorder.simulator"));
        return options;
    }

    Map<String, String> scriptOptions() {
        Map<String, String> options = new LinkedHashMap<>();
        if (!fixed) {
            options.put(NO_SCRIPT, Messages.text("recorder.noScript"));
        }
        scripts.forEach(script -> options.put(
                script.id().toString(),
                Messages.text("recorder.scriptOption", script.name(), Formats.clock(script.durationS()))));
        return options;
    }

    /** The last kit that was used. A stand-in is never chosen for the user, who might then record nobody. */
    Form suggested() {
        return Form.EMPTY
                .with("name", fixed ? scripts.get(0).name() : Messages.text("recorder.defaultName", earlier + 1))
                .with("source", kits.isEmpty() ? null : kits.get(0).id())
                .with("script", fixed ? scripts.get(0).id() : NO_SCRIPT);
    }

    Optional<Script> script(Form form) {
        return scripts.stream()
                .filter(script -> script.id().toString().equals(form.get("script")))
                .findFirst();
    }

    /** Starts the sensors that the form names. A replay is read through first, so call it in the background. */
    Recorder connect(Clinic clinic, Form form) {
        List<ActivityModel> models = clinic.models().inUse(participant.id());
        return new Recorder(clinic.studio().recordings(), clinic.timing(), source(clinic, form), models);
    }

    private SensorSource source(Clinic clinic, Form form) {
        if (form.get("source").equals(REPLAY)) {
            return ReplaySource.of(Path.of(form.fields().getOrDefault("folder", "")));
        }
        if (form.get("source").equals(SIMULATOR)) {
            return Simulator.of(Scenario.seeded(clinic.timing().wall().millis()));
        }
        Kit kit = kits.stream()
                .filter(each -> each.id().toString().equals(form.get("source")))
                .findFirst()
                .orElseThrow();
        clinic.kits().use(kit);
        return kit.source();
    }
}
