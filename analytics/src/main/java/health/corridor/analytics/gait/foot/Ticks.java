package health.corridor.analytics.gait.foot;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The last ten seconds of a three-axis channel on the grid. */
final class Ticks {
    static final int CAPACITY = 1024;

    private final double[][] values = new double[CAPACITY][3];
    private final double[] spacingsS = new double[CAPACITY];
    private final boolean[] clips = new boolean[CAPACITY];
    private long first;
    private long newest = -2;

    static int slot(long tick) {
        return (int) (tick & (CAPACITY - 1));
    }

    void put(long tick, double[] xyz, double spacingS, boolean clipped) {
        if (tick != newest + 1) {
            first = tick;
        }
        newest = tick;
        System.arraycopy(xyz, 0, values[slot(tick)], 0, 3);
        spacingsS[slot(tick)] = spacingS;
        clips[slot(tick)] = clipped;
    }

    /** Whether the tick has come, since the last gap. */
    boolean has(long tick) {
        return tick >= first && tick <= newest;
    }

    long newest() {
        return newest;
    }

    /** The three axes; not a copy. */
    double[] xyz(long tick) {
        return values[slot(tick)];
    }

    Vector3D vector(long tick) {
        return new Vector3D(xyz(tick));
    }

    double norm(long tick) {
        double[] xyz = xyz(tick);
        return Math.sqrt(xyz[0] * xyz[0] + xyz[1] * xyz[1] + xyz[2] * xyz[2]);
    }

    /** The mean from one tick to another, both included. */
    Vector3D mean(long from, long to) {
        Vector3D sum = Vector3D.ZERO;
        for (long tick = from; tick <= to; tick++) {
            sum = sum.add(vector(tick));
        }
        return sum.scalarMultiply(1.0 / (to - from + 1));
    }

    /** The summed variance of the axes from one tick to another, both included. */
    double variance(long from, long to) {
        double x = 0;
        double y = 0;
        double z = 0;
        double squares = 0;
        for (long tick = from; tick <= to; tick++) {
            double[] xyz = xyz(tick);
            x += xyz[0];
            y += xyz[1];
            z += xyz[2];
            squares += xyz[0] * xyz[0] + xyz[1] * xyz[1] + xyz[2] * xyz[2];
        }
        long count = to - from + 1;
        return Math.max(0, (squares - (x * x + y * y + z * z) / count) / count);
    }

    double spacingS(long tick) {
        return spacingsS[slot(tick)];
    }

    boolean isClipped(long tick) {
        return clips[slot(tick)];
    }
}
