package health.corridor.analytics.activity.body;

import java.util.Arrays;

/** A feature vector being filled. */
final class Row {
    /** Below these, in (m/s²)² and (°/s)², a variance tells more of the sensor than of its wearer. */
    static final double FORCE_FLOOR = 1e-3;

    static final double SPIN_FLOOR = 0.2;

    private final float[] values = new float[512];
    private int size;

    void add(double value) {
        values[size++] = (float) value;
    }

    /** Adds a variance on a logarithmic scale. */
    void power(double variance, double floor) {
        add(Numbers.log2(1 + Math.max(0, variance) / floor) / 4);
    }

    /** Gives the vector, and begins the next. */
    float[] take() {
        float[] row = Arrays.copyOf(values, size);
        size = 0;
        return row;
    }
}
