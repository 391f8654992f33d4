package health.corridor.clinic.demo;

import health.corridor.clinic.walktest.plan.Baseline;
import health.corridor.clinic.walktest.plan.Protocol;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.SensorSource;
import health.corridor.drivers.source.Simulator;
import java.util.Objects;

/** The simulated patient whom a clinician can practise on. */
public final class Practice {
    private static final double RUN_OUT_M = 4;

    private Practice() {}

    /** Someone who walks this course from these resting values, and rests once just past the middle. */
    public static SensorSource source(Baseline baseline, long seed) {
        Protocol protocol = baseline.protocol();
        double spo2 = Math.max(60, Objects.requireNonNullElse(baseline.resting().spo2Percent(), 95.0));
        double heartRate = Math.max(
                40, Math.min(160, Objects.requireNonNullElse(baseline.resting().heartRateBpm(), 78.0)));
        return Simulator.of(Scenario.seeded(seed)
                .withSpeedMPerS(1.3)
                .withCourseM(baseline.conditions().courseM() + (protocol.hasGoal() ? RUN_OUT_M : 0))
                .withRest(0.55 * protocol.limitS(), 20)
                .withSpo2(spo2, spo2 - 6)
                .withHeartRate(heartRate, heartRate + 38));
    }
}
