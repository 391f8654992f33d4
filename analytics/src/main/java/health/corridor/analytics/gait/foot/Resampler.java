package health.corridor.analytics.gait.foot;

import java.util.Arrays;

/**
 * Puts uneven samples on a grid of 100 ticks a second, so that nothing downstream depends on the sensor's rate.
 *
 * <p>A tick holds the mean of a cubic (Catmull-Rom) curve over its 10 ms. A mean keeps the area under a heel strike,
 * which picking every other sample would not, and a cubic keeps the peaks that straight lines would shave at 50 Hz.
 */
final class Resampler {
    static final double TICK_S = 0.01;

    /** Receives the ticks. A jump in their numbers is a gap. */
    interface Sink {
        /**
         * Takes one tick.
         *
         * @param values valid only during the call
         * @param spacingS how far apart the samples around the tick were
         * @param clipped whether one of them was at the end of the sensor's range
         */
        void accept(long tick, double[] values, double spacingS, boolean clipped);
    }

    private final Sink sink;
    private final double[] sums;
    // The newest four samples; the curve is drawn between the middle two.
    private final double[] timesS = new double[4];
    private final double[][] points;
    private final boolean[] clips = new boolean[4];
    private boolean running;
    private long tick;

    Resampler(int width, Sink sink) {
        this.sink = sink;
        sums = new double[width];
        points = new double[4][width];
    }

    /** Takes a sample later than the last, timed from tick 0. */
    void add(double timeS, double[] values, boolean clipped) {
        if (running && timeS - timesS[3] > FootSensor.LONGEST_HOLE_S) {
            flush();
        }
        if (!running) {
            for (int i = 0; i < 3; i++) {
                shiftIn(timeS, values, clipped);
            }
            Arrays.fill(sums, 0);
            tick = (long) Math.ceil(timeS / TICK_S);
            running = true;
        }
        shiftIn(timeS, values, clipped);
        drawMiddle();
    }

    /** Draws up to the last sample, after which there is a gap or nothing. */
    void flush() {
        if (running) {
            shiftIn(timesS[3], points[3], clips[3]);
            drawMiddle();
            running = false;
        }
    }

    private void shiftIn(double timeS, double[] values, boolean clipped) {
        double[] reused = points[0];
        System.arraycopy(values, 0, reused, 0, reused.length);
        System.arraycopy(points, 1, points, 0, 3);
        System.arraycopy(timesS, 1, timesS, 0, 3);
        System.arraycopy(clips, 1, clips, 0, 3);
        points[3] = reused;
        timesS[3] = timeS;
        clips[3] = clipped;
    }

    private void drawMiddle() {
        double spacingS = timesS[2] - timesS[1];
        while (spacingS > 0 && tick * TICK_S < timesS[2]) {
            double endS = (tick + 1) * TICK_S;
            integrate(Math.max(0, (tick * TICK_S - timesS[1]) / spacingS), Math.min(1, (endS - timesS[1]) / spacingS));
            if (endS > timesS[2]) {
                return;
            }
            sink.accept(tick++, sums, spacingS, clips[1] || clips[2]);
            Arrays.fill(sums, 0);
        }
    }

    /** Adds the curve's area between two fractions of the way from the second sample to the third. */
    private void integrate(double from, double to) {
        double spacingS = timesS[2] - timesS[1];
        double startScale = spacingS / (timesS[2] - timesS[0]);
        double endScale = spacingS / (timesS[3] - timesS[1]);
        for (int axis = 0; axis < sums.length; axis++) {
            double start = points[1][axis];
            double rise = points[2][axis] - start;
            double startSlope = (points[2][axis] - points[0][axis]) * startScale;
            double endSlope = (points[3][axis] - start) * endScale;
            double cubic = (3 * rise - 2 * startSlope - endSlope) / 3;
            double quartic = (startSlope + endSlope - 2 * rise) / 4;
            double area = to * (start + to * (startSlope / 2 + to * (cubic + to * quartic)))
                    - from * (start + from * (startSlope / 2 + from * (cubic + from * quartic)));
            sums[axis] += area * spacingS / TICK_S;
        }
    }
}
