package health.corridor.clinic.walktest.live;

import health.corridor.analytics.activity.ActivityClassifier;
import health.corridor.analytics.gait.WalkAnalyser;
import health.corridor.analytics.gait.WalkOptions;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.walktest.plan.Setup;
import health.corridor.drivers.file.RecordingMetadata.CellPosition;
import health.corridor.drivers.source.Origin;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The sensors of a test, with all that its analysis needs beside the samples.
 *
 * @param speed how many times faster than real time the clock ran
 * @param standingLoads each foot's summed pressure in quiet standing
 * @param learnedStrideM the patient's stride in an earlier test, for sensors that cannot measure it
 * @param cells for each real device; null in a test stored before format 6
 * @param models by track, the versions of the chosen models that were in use; null in a test stored before format 8
 */
public record SensorUse(
        String name,
        Origin origin,
        double speed,
        Sides sides,
        Map<Placement, Double> standingLoads,
        @Nullable Double learnedStrideM,
        @Nullable Map<Placement, List<CellPosition>> cells,
        @Nullable Map<String, List<String>> models) {

    /** The versions of the models that were chosen for a track; empty when only the shipped ones were in use. */
    public List<String> modelsOf(String track) {
        return models == null ? List.of() : models.getOrDefault(track, List.of());
    }
    /** Where a sensor's pressure cells lie; empty when that is not known. */
    public List<CellPosition> cellsOf(Placement placement) {
        return cells == null ? List.of() : cells.getOrDefault(placement, List.of());
    }

    /** The placements of its real devices, whether or not they ever connected. */
    public Set<Placement> devices() {
        return cells == null ? Set.of() : cells.keySet();
    }

    /** A gait analyser for this test. */
    public WalkAnalyser analyser(Setup setup) {
        WalkOptions options = WalkOptions.none().withCourseM(setup.courseM());
        Double heightCm = setup.baseline().heightCm();
        options = heightCm == null ? options : options.withHeightCm(heightCm);
        return new WalkAnalyser(learnedStrideM == null ? options : options.withLearnedStrideM(learnedStrideM));
    }

    /** The classifier, told of the standing calibration. */
    public ActivityClassifier calibrated(ActivityClassifier classifier) {
        standingLoads.forEach(classifier::calibrateStanding);
        return classifier;
    }
}
