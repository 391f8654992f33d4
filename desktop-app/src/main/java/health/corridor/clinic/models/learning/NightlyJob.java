package health.corridor.clinic.models.learning;

import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Chore;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Work;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Runs the retraining once a night while the records are open, or at the first chance after a night that was missed. */
public final class NightlyJob implements AutoCloseable {
    private static final LocalTime NIGHT = LocalTime.of(2, 0);

    /** Whoever has just signed in has something to do, so a catch-up waits a little. */
    private static final Duration FIRST_LOOK = Duration.ofMinutes(10);

    private static final Duration LOOK = Duration.ofMinutes(5);

    private final Gate system;
    private final Chore chore;

    /** @param walking whether a walk test is under way, from its set-up to its closing; asked on any thread */
    public NightlyJob(Session session, BooleanSupplier walking) {
        this(session.gate(), walking);
    }

    NightlyJob(Gate anyones, BooleanSupplier walking) {
        this.system = anyones.asSystem();
        this.chore = new Chore("retraining", walking);
    }

    /** Looks at the clock every few minutes from now until the close. */
    public void start() {
        chore.repeat(FIRST_LOOK, LOOK, this::runIfDue);
    }

    /** Runs the job on this thread if a night has come since its last run. A walk test that begins stops it. */
    Optional<Run> runIfDue() {
        if (chore.mustYield() || !system.glance(Action.RETRAIN_MODELS, NightlyJob::due)) {
            return Optional.empty();
        }
        return new Retraining(system).run(true, chore.yielding());
    }

    @Override
    public void close() {
        chore.close();
    }

    /** A run dated in the future, by a clock that was wrong, must not put off the runs until then. */
    private static boolean due(Work work) {
        ZonedDateTime now = work.now().atZoneSameInstant(work.timing().wall().getZone());
        ZonedDateTime today = now.toLocalDate().atTime(NIGHT).atZone(now.getZone());
        ZonedDateTime night = today.isAfter(now)
                ? now.toLocalDate().minusDays(1).atTime(NIGHT).atZone(now.getZone())
                : today;
        return LearningTable.enabled(work.sql())
                && LearningTable.runsBetween(work.sql(), night.toOffsetDateTime(), work.now()).stream()
                        .noneMatch(Run::finished);
    }
}
