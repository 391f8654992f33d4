package health.corridor.drivers.source.model;

import health.corridor.analytics.signal.Vitals;
import java.util.SplittableRandom;

/** Heart rate and saturation that follow effort with a lag, and recover when it ends. Whole numbers, as devices give. */
public final class Oximeter {
    private static final double HEART_LAG_S = 35;
    private static final double SATURATION_LAG_S = 55;
    /** Aiming a little past each end makes the stated values be reached, not only approached. */
    private static final double OVERSHOOT = 0.05;

    private static final double WANDER = 0.012;
    private static final double WANDER_KEPT = 0.8;

    private final Response heartRate;
    private final Response spo2;
    private final SplittableRandom random;
    private double heartStrain;
    private double saturationStrain;
    private double wander;

    /** An oximeter on a rested patient. */
    public Oximeter(Response heartRate, Response spo2, SplittableRandom random) {
        this.heartRate = heartRate;
        this.spo2 = spo2;
        this.random = random;
    }

    /** The reading after one more second of walking or standing. */
    public Vitals nextSecond(double timeS, boolean walking) {
        double aim = walking ? 1 + OVERSHOOT : -OVERSHOOT;
        heartStrain = Math.max(0, heartStrain + (aim - heartStrain) / HEART_LAG_S);
        saturationStrain = Math.max(0, saturationStrain + (aim - saturationStrain) / SATURATION_LAG_S);
        wander = WANDER_KEPT * wander + WANDER * random.nextGaussian();
        // The wander pulls inwards from the ends too, so that the pulse is never a flat line.
        double beating = Math.min(1, heartStrain) + wander;
        return new Vitals(
                timeS, Math.rint(heartRate.at(beating)), Math.rint(spo2.at(saturationStrain + wander)), false);
    }
}
