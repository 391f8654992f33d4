package health.corridor.analytics.activity.papers.fit;

import java.util.stream.IntStream;

/** e to the minus x, within 2e-6, from a table. It is the inner loop of both kernels and mixtures. */
final class Decay {
    private static final int STEPS_A_UNIT = 256;
    private static final int END = 16;
    private static final float[] TABLE = Numbers.narrowed(IntStream.rangeClosed(0, END * STEPS_A_UNIT)
            .mapToDouble(step -> StrictMath.exp(-(double) step / STEPS_A_UNIT))
            .toArray());

    private Decay() {}

    /** For x of 0 or more. It is 0 for NaN. */
    static float of(float x) {
        if (!(x < END)) {
            return 0;
        }
        float at = x * STEPS_A_UNIT;
        int step = (int) at;
        return TABLE[step] + (at - step) * (TABLE[step + 1] - TABLE[step]);
    }
}
