package health.corridor.cli.activity;

import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.file.RecordingFolder;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The standing calibration that a recording carries. */
final class StandingLoads {
    private StandingLoads() {}

    static Map<Placement, Double> of(RecordingFolder recording) {
        Map<Placement, Double> loads = new EnumMap<>(Placement.class);
        for (Placement foot : List.of(Placement.LEFT_FOOT, Placement.RIGHT_FOOT)) {
            recording.metadata().standingLoad(foot).ifPresent(load -> loads.put(foot, load));
        }
        return loads;
    }
}
