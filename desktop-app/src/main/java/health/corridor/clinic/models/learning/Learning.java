package health.corridor.clinic.models.learning;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Progress;
import health.corridor.text.Refusal;
import java.util.List;

/** The use cases of the retraining job. */
public final class Learning {
    private final Gate gate;

    /** Whether the job runs by itself, and its latest runs, the newest first. */
    public record Log(boolean enabled, List<Run> runs) {}

    /** The use cases behind a gate. */
    public Learning(Gate gate) {
        this.gate = gate;
    }

    /** The job's state. */
    public Log log() {
        return gate.perform(
                Action.VIEW_MODELS,
                work -> new Log(LearningTable.enabled(work.sql()), LearningTable.latestRuns(work.sql())));
    }

    /** Turns the nightly runs on or off. */
    public void enable(boolean enabled) {
        gate.run(Action.RETRAIN_MODELS, work -> LearningTable.enable(work, enabled));
    }

    /** Runs the job now, even if it is turned off. The request is audited as the actor's, and the work as the system's. */
    public Run runNow(Progress progress) {
        gate.run(Action.RETRAIN_MODELS, work -> {});
        return new Retraining(gate.asSystem())
                .run(false, progress)
                .orElseThrow(() -> new Refusal("models.alreadyRunning"));
    }
}
