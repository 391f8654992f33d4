package health.corridor.clinic.demo;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Provenance;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.StudySpan;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulator;
import java.util.List;

/** A small study to look around in. Its recordings are simulated, so they can be labelled but not trained on. */
final class DemoStudy {
    private static final double LENGTH_S = 60;

    private final Studio studio;

    DemoStudy(Studio studio) {
        this.studio = studio;
    }

    /** Adds the study, unless there is one already. */
    void fill() {
        if (!studio.studies().all().isEmpty()) {
            return;
        }
        Study study = studio.studies()
                .add(Form.EMPTY
                        .with("name", "Demo study (simulated)")
                        .with("credit", "Corridor's simulator")
                        .with("terms", "For practice only"));
        record(study, 1, List.of(legs(0, 25, "walking"), legs(27, 40, "standing"), legs(42, LENGTH_S, "walking")));
        record(study, 2, List.of());
        studio.studies().enrol(study.id(), Form.EMPTY);
    }

    private void record(Study study, long seed, List<LabelSpan> labels) {
        Participant person = studio.studies().enrol(study.id(), Form.EMPTY.with("basis", "Made up for the demo"));
        studio.recordings()
                .add(
                        person.id(),
                        new Provenance(
                                "Walk with a rest",
                                Purpose.STUDY,
                                "the simulator",
                                RecordingMetadata.empty().withSimulated(true)),
                        Simulator.record(Scenario.seeded(seed).withRateHz(50).withRest(25, 15), LENGTH_S)
                                .recording(),
                        labels,
                        Progress.NONE);
    }

    private static LabelSpan legs(double startS, double endS, String label) {
        return new LabelSpan(startS, endS, ActivitySpan.LEGS, label, StudySpan.SCRIPT);
    }
}
