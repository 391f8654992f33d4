package health.corridor.clinic.models.learning;

import static health.corridor.text.Messages.text;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.models.shelf.Lineup;
import health.corridor.clinic.models.shelf.Shelf;
import health.corridor.clinic.models.training.Lesson;
import health.corridor.clinic.models.training.Material;
import health.corridor.clinic.studio.Use;
import health.corridor.text.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;

/** One run of the job: a decision for each model in use that has new data. */
final class Retraining {
    /** One process owns the records, and its nightly run and a "Run now" must not both promote. */
    private static final Semaphore TURN = new Semaphore(1);

    private final Gate system;

    Retraining(Gate system) {
        this.system = system;
    }

    /** Runs and logs; empty when another run is under way. */
    Optional<Run> run(boolean scheduled, Progress progress) {
        if (!TURN.tryAcquire()) {
            return Optional.empty();
        }
        try {
            Run run = new Run(system.timing().now(), scheduled, decide(progress));
            system.run(Action.RETRAIN_MODELS, work -> LearningTable.log(work, run));
            return Optional.of(run);
        } finally {
            TURN.release();
        }
    }

    private List<Decision> decide(Progress progress) {
        List<Decision> decisions = new ArrayList<>();
        try {
            Material material = new Material(system, Use.RETRAINING);
            List<Lesson> lessons = material.of(material.studies());
            for (String track : system.glance(Action.RETRAIN_MODELS, work -> Shelf.tracks(work.sql()))) {
                Lineup lineup = system.glance(Action.RETRAIN_MODELS, work -> Shelf.inUse(work.sql(), track));
                lineup.duties()
                        .forEach((model, sensors) -> new Reconsideration(system, model, sensors, progress)
                                .of(lessons)
                                .ifPresent(decisions::add));
            }
        } catch (CancellationException stopped) {
            decisions.add(new Decision("", Decision.Outcome.STOPPED, text("models.why.stopped"), List.of()));
        } catch (RuntimeException e) {
            decisions.add(new Decision("", Decision.Outcome.FAILED, Failures.sentence(e), List.of()));
        }
        return decisions.isEmpty()
                ? List.of(new Decision("", Decision.Outcome.NOTHING_NEW, text("models.why.nothingNew"), List.of()))
                : decisions;
    }
}
