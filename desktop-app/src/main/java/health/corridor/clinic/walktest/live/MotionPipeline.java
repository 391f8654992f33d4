package health.corridor.clinic.walktest.live;

import health.corridor.analytics.activity.ActivityClassifier;
import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.gait.DistanceSource;
import health.corridor.analytics.gait.WalkAnalyser;
import health.corridor.analytics.gait.WalkAnalysis;
import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.Numbers;
import health.corridor.clinic.walktest.plan.Setup;
import java.util.List;

/** Live classification and gait analysis, with no look-ahead. A running test and a replay of it share this. */
final class MotionPipeline {
    private final ActivityClassifier classifier;
    private final WalkAnalyser analyser;

    MotionPipeline(Setup setup, SensorUse sensors) {
        classifier = sensors.calibrated(ActivityClassifier.live(ActivityModel.shipped()));
        analyser = sensors.analyser(setup);
    }

    void accept(Signal block) {
        classifier.accept(block);
        analyser.accept(block);
    }

    Motion at(double timeS) {
        classifier.advanceTo(timeS);
        WalkAnalysis walk = analyser.snapshot(new Interval(0, timeS));
        List<Interval> rests = walk.rests();
        return new Motion(
                classifier.current(ActivitySpan.LEGS).map(ActivityLabels::of).orElse(ActivitySpan.UNKNOWN),
                Numbers.orNull(walk.distanceM()),
                walk.partial(),
                walk.distanceSource()
                        .filter(source -> source != DistanceSource.FOOT_TRAJECTORY)
                        .isPresent(),
                Numbers.orNull(walk.recentCadenceSpm()),
                rests,
                !rests.isEmpty() && rests.get(rests.size() - 1).endS() >= timeS);
    }
}
