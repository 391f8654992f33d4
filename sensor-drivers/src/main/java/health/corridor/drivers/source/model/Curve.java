package health.corridor.drivers.source.model;

import java.util.Arrays;

/**
 * A uniform cubic B-spline over a phase from 0 to 1. Its second derivative is continuous, so it can be differentiated
 * into an acceleration. With its first two and last two points equal, it starts and ends at rest.
 */
final class Curve {
    private final double[] points;

    Curve(double... points) {
        this.points = points.clone();
    }

    /** The curve from 0 to 1 that moves at these relative speeds. */
    static Curve ofSpeeds(double... speeds) {
        double total = Arrays.stream(speeds).sum();
        double[] points = new double[speeds.length + 1];
        for (int i = 0; i < speeds.length; i++) {
            points[i + 1] = points[i] + speeds[i] / total;
        }
        return new Curve(points);
    }

    /** The value at a phase; outside 0 to 1, that of the nearer end. */
    double at(double phase) {
        double place = Math.max(0, Math.min(1, phase)) * (points.length - 1);
        int i = (int) place;
        double f = place - i;
        double g = 1 - f;
        return (point(i - 1) * g * g * g
                        + point(i) * (4 - 3 * f * f * (1 + g))
                        + point(i + 1) * (4 - 3 * g * g * (1 + f))
                        + point(i + 2) * f * f * f)
                / 6;
    }

    /** Rises smoothly from 0 at 0 to 1 at 1, and is level outside. */
    static double ramp(double x) {
        double clamped = Math.max(0, Math.min(1, x));
        return clamped * clamped * (3 - 2 * clamped);
    }

    private double point(int index) {
        return points[Math.max(0, Math.min(points.length - 1, index))];
    }
}
