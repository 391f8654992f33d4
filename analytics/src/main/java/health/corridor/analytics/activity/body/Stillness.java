package health.corridor.analytics.activity.body;

/** How much a sensor has moved in the last four seconds. */
enum Stillness {
    MOVING,
    STILL,
    /** Dead level and motionless, as on a table; a body is seldom both. */
    PUT_DOWN;

    private static final int TICKS = 8;
    private static final double STILL_M_PER_S2 = 0.5;
    private static final double MOTIONLESS_M_PER_S2 = 0.08;

    /** The tangent of 4°. */
    private static final double LEVEL = 0.07;

    static Stillness of(Window window) {
        int from = window.from(TICKS);
        float[] means = new float[3];
        double variance = 0;
        for (int axis = 0; axis < 3; axis++) {
            float[] samples = window.samples[axis];
            means[axis] = Numbers.mean(samples, from, Window.LENGTH);
            for (int i = from; i < Window.LENGTH; i++) {
                variance += (samples[i] - means[axis]) * (samples[i] - means[axis]);
            }
        }
        double spread = Math.sqrt(variance / (Window.LENGTH - from));
        boolean level = Math.sqrt(means[0] * means[0] + means[1] * means[1]) < LEVEL * Math.abs(means[2]);
        return spread > STILL_M_PER_S2 ? MOVING : level && spread < MOTIONLESS_M_PER_S2 ? PUT_DOWN : STILL;
    }
}
