package health.corridor.clinic.walktest.result;

import health.corridor.analytics.activity.ActivityClassifier;
import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.clinic.models.shelf.Lineup;
import health.corridor.clinic.walktest.live.SensorUse;
import health.corridor.text.Failures;
import java.util.List;

/**
 * What the legs did in a whole test: read from the feet when there are feet, and otherwise from the other sensors.
 *
 * @param models the versions of those that read a sensor
 * @param setAside the versions of the chosen models that could not be used
 */
record Legs(List<ActivitySpan> spans, List<String> models, List<String> setAside) {

    static Legs of(Lineup lineup, SensorUse sensors, Recording samples) {
        try {
            return classified(lineup, sensors, samples);
        } catch (RuntimeException e) {
            if (lineup.chosen().isEmpty()) {
                throw e;
            }
            Failures.sentence(e); // logged; the report says that a model was set aside
            return classified(lineup.fallenBack(), sensors, samples);
        }
    }

    private static Legs classified(Lineup lineup, SensorUse sensors, Recording samples) {
        boolean feet = samples.layouts().keySet().stream().anyMatch(Placement::isFoot);
        List<Placement> read = samples.layouts().keySet().stream()
                .filter(placement -> placement.isFoot() == feet)
                .sorted()
                .toList();
        ActivityClassifier classifier = sensors.calibrated(ActivityClassifier.lookingAhead(lineup.all()));
        samples.play(block -> {
            if (read.contains(block.placement())) {
                classifier.accept(block);
            }
        });
        return new Legs(
                classifier.finish(),
                read.stream()
                        .flatMap(placement -> lineup.reading(placement).stream())
                        .distinct()
                        .map(ActivityModel::version)
                        .toList(),
                lineup.unreadable());
    }
}
