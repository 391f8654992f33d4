package health.corridor.drivers.source.model;

/**
 * The shape of one movement of the left foot, from flat on the floor to flat again, as a sensor at the instep sees it.
 *
 * @param liftOff the phase at which the foot leaves the floor
 * @param strike the phase at which it lands
 * @param progress the share of the way to the next footprint
 * @param shockMm how far the shoe rings when it lands
 */
record Gesture(
        double liftOff,
        double strike,
        Curve progress,
        Curve heightCm,
        Curve outwardCm,
        Curve rollDeg,
        Curve pitchDeg,
        Curve toeOutDeg,
        double shockMm) {

    private static final Curve STILL = new Curve(0, 0);

    /**
     * A stride of 1.4 m. The heel rises and the foot pushes off with its toes 65° down, swings at up to three times the
     * walking speed, lands on the heel with its toes 30° up, and slaps flat. The instep peaks twice, at push-off and
     * before the strike. The curves are drawn by eye after recorded strides of healthy adults.
     */
    static final Gesture STRIDE = new Gesture(
            0.31,
            0.81,
            Curve.ofSpeeds(0, 1, 3, 6, 11, 20, 26, 30, 34, 37, 40, 42, 42, 38, 29, 16, 6, 3, 1, 0),
            new Curve(0, 0, 0.3, 1, 2.2, 4.2, 7.5, 10, 10.5, 9.3, 7.3, 5.3, 4, 3.8, 4.6, 5.6, 5, 2.2, 0.6, 0, 0),
            new Curve(0, 0, 0.7, 2, 3, 3.5, 3.2, 2, 0.5, 0, 0),
            new Curve(0, 0, -1, -3, -6, -10, -11, -9, -6, -2, 2, 4, 4, 2, -2, -5, -7, -5, -1, 0, 0),
            new Curve(0, 0, 4, 11, 23, 39, 62, 68, 56, 46, 34, 21, 7, -6, -19, -28, -30, -15, -4, 0, 0),
            new Curve(0, 0, 0, 1, 2, 4, 4, 3, 5, 6, 7, 7, 8, 7, 6, 5, 4, 2, 1, 0, 0),
            1.2);

    /** The foot is lifted slowly and brought down hard on the same spot. */
    static final Gesture STAMP = new Gesture(
            0.15,
            0.8,
            STILL,
            new Curve(0, 0, 1, 3, 6, 9, 11, 12, 11.5, 9, 4.5, 0, 0, 0, 0),
            STILL,
            new Curve(0, 0, -2, -4, -3, 0, 0, 0),
            new Curve(0, 0, 5, 13, 18, 17, 13, 8, 3, -2, -3, 0, 0, 0, 0),
            STILL,
            2);
}
