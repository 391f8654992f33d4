package health.corridor.analytics.activity.foot;

/** Flattens large values, so that a sensor with a wide range reads much like one that clips. */
final class Squash {
    private Squash() {}

    /** A number between -1 and 1, which is one half where the value equals the scale. */
    static float of(double value, double scale) {
        return (float) (value / (scale + Math.abs(value)));
    }

    /** The same for every sample of a tick, in place. */
    static void all(float[] values, float scale) {
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] / (scale + Math.abs(values[i]));
        }
    }
}
