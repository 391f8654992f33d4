package health.corridor.analytics.activity.tick;

/**
 * Tells a frozen sensor from a coarse one on a still foot, though both send one value for seconds. A coarse sensor
 * flickers and falls quiet again, and is believed for a multiple of the longest such quiet. A frozen one wakes into
 * constant change, which earns it nothing.
 */
final class Repeats {
    private static final double PATIENCE = 20;
    private static final double MOST_PATIENCE_S = 120;

    /** A run of one value was mere coarseness if, of so many samples after it, so few differ from the one before. */
    private static final int PROBATION_SAMPLES = 12;

    private static final int MOST_FLICKERS = 4;

    private final float[] last;
    private double sinceS = Double.NaN;
    private double lastS;
    private boolean flat;
    private double longestQuietS;
    private double candidateS;
    private int probation;
    private int flickers;

    Repeats(int axes) {
        last = new float[axes];
    }

    void update(TickBuffer buffer, double tickStartS) {
        float[][] raw = buffer.raw();
        flat = true;
        for (int i = 0; i < buffer.count(); i++) {
            double timeS = tickStartS + buffer.offsetS(i);
            boolean changed = false;
            for (int axis = 0; axis < last.length; axis++) {
                changed |= raw[axis][i] != last[axis];
                last[axis] = raw[axis][i];
            }
            if (Double.isNaN(sinceS) || (i == 0 && !buffer.continuous())) {
                sinceS = timeS;
            } else {
                follow(changed, timeS);
                flat &= i == 0 || !changed;
            }
            lastS = timeS;
        }
    }

    private void follow(boolean changed, double timeS) {
        if (changed) {
            if (lastS - sinceS > Math.max(longestQuietS, probation > 0 ? candidateS : 0)) {
                candidateS = lastS - sinceS;
                probation = PROBATION_SAMPLES;
                flickers = 0;
            }
            flickers = Math.min(flickers + 1, PROBATION_SAMPLES);
            sinceS = timeS;
        }
        if (probation > 0 && --probation == 0 && flickers <= MOST_FLICKERS) {
            longestQuietS = candidateS;
        }
    }

    /** Whether the tick held one value throughout. */
    boolean flat() {
        return flat;
    }

    /** Whether the value has stood for longer than this sensor's own coarseness explains. */
    boolean frozen() {
        return flat
                && lastS - sinceS > Math.max(Ticks.LENGTH_S / 2, Math.min(MOST_PATIENCE_S, PATIENCE * longestQuietS));
    }
}
