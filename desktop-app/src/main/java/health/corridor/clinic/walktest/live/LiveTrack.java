package health.corridor.clinic.walktest.live;

import health.corridor.analytics.activity.ActivityClassifier;
import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.models.shelf.Lineup;
import health.corridor.text.Failures;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The live label of one track from some of the sensors. A chosen model that fails gives way to the shipped ones, and if
 * those fail too the label stays unknown: distance and rests need no model, and must not stop for one.
 */
final class LiveTrack {
    private final SensorUse sensors;
    private Lineup lineup;
    private @Nullable ActivityClassifier classifier;
    private boolean fed;
    private boolean givenUp;

    LiveTrack(Lineup lineup, SensorUse sensors) {
        this.lineup = lineup;
        this.sensors = sensors;
    }

    void accept(Signal block) {
        fed = true;
        try {
            classifier().ifPresent(running -> running.accept(block));
        } catch (RuntimeException e) {
            fallBack(e);
        }
    }

    /** Whether any sample has come. Until then nothing is loaded or computed. */
    boolean fed() {
        return fed;
    }

    /** Whether a chosen model is set aside. */
    boolean fellBack() {
        return fed && !lineup.unreadable().isEmpty();
    }

    String at(double timeS) {
        try {
            return classifier()
                    .flatMap(running -> {
                        running.advanceTo(timeS);
                        return running.current(lineup.track());
                    })
                    .map(ActivityLabels::of)
                    .orElse(ActivitySpan.UNKNOWN);
        } catch (RuntimeException e) {
            fallBack(e);
            return ActivitySpan.UNKNOWN;
        }
    }

    private Optional<ActivityClassifier> classifier() {
        if (classifier == null && fed && !givenUp && !lineup.all().isEmpty()) {
            classifier = sensors.calibrated(ActivityClassifier.live(lineup.all()));
        }
        return Optional.ofNullable(classifier);
    }

    private void fallBack(RuntimeException failure) {
        Failures.sentence(failure); // logged
        givenUp = lineup.chosen().isEmpty();
        lineup = lineup.fallenBack();
        classifier = null;
    }
}
