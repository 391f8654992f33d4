package health.corridor.clinic.walktest.result;

import java.util.Optional;

/** Whether SpO2 fell by 4 points or more from rest. Not having seen a fall is not the same as there being none. */
public enum Desaturation {
    NOT_MEASURED,
    NO_RESTING_VALUE,
    FOUND,
    NONE_IN_SPOT_READINGS,
    NONE;

    private static final double FALL_POINTS = 4;

    /** The finding of a saved test. */
    public static Desaturation of(WalkTest test) {
        Curve spo2 = Curve.spo2(test);
        Optional<Curve.Point> lowest = spo2.lowest();
        Double resting = test.setup().baseline().resting().spo2Percent();
        if (lowest.isEmpty()) {
            return NOT_MEASURED;
        }
        if (resting == null) {
            return NO_RESTING_VALUE;
        }
        if (resting - Math.round(lowest.get().value()) >= FALL_POINTS) {
            return FOUND;
        }
        return spo2.continuous() ? NONE : NONE_IN_SPOT_READINGS;
    }
}
