package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Placement;

/** The number, rate and gaps of one channel's samples. */
final class Extent {
    static final double GAP_S = 0.5;

    private static final double NO_TIME_S = 1e-5;

    private long samples;
    private double firstS;
    private double lastS;
    private boolean endsAlone;
    private int gaps;
    private double gapsS;

    void add(double timeS) {
        endsAlone = samples > 0 && timeS - lastS > GAP_S;
        if (samples++ == 0) {
            firstS = timeS;
        } else if (endsAlone) {
            gaps++;
            gapsS += timeS - lastS;
        }
        lastS = timeS;
    }

    boolean isEmpty() {
        return samples == 0;
    }

    /** Whether a gap lies before the last sample. */
    boolean endsAlone() {
        return endsAlone;
    }

    /** Whether any two samples follow each other with neither a gap between them nor the same time. */
    boolean isTimed() {
        return lastS - firstS - gapsS > NO_TIME_S;
    }

    Report.Sensor of(Placement placement, Channel channel, String source, String unit) {
        double rateHz =
                isTimed() ? (samples - 1 - gaps) / (lastS - firstS - gapsS) : samples / Math.max(1, lastS - firstS);
        return new Report.Sensor(placement, channel, source, unit, samples, rateHz, firstS, lastS, gaps);
    }
}
