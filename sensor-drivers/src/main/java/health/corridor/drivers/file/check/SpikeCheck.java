package health.corridor.drivers.file.check;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.file.text.Faults;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Refuses an impossible value among ordinary ones, such as a lost decimal point, since one is enough to spoil a
 * distance. Impossible values that go on are a dead sensor, and pass.
 */
final class SpikeCheck {
    /** Noise wide enough to reach the impossible does not stay ordinary for this many samples. */
    private static final int CALM_SAMPLES = 16;

    private static final int LONGEST_SPIKE_SAMPLES = 8;

    private final Path file;
    private final Channel channel;
    private final String unit;
    private final float ordinary;
    private final float impossible;
    /** The start of the file counts as calm. */
    private int calm = CALM_SAMPLES;

    private int wild;
    private @Nullable BadInputException suspicion;
    private @Nullable BadInputException verdict;

    private SpikeCheck(Path file, Channel channel, String unit, float ordinary, float impossible) {
        this.file = file;
        this.channel = channel;
        this.unit = unit;
        this.ordinary = ordinary;
        this.impossible = impossible;
    }

    /** Body-worn sensors end at 32 g, and impact sensors at 200 g. */
    static SpikeCheck ofAcceleration(Path file) {
        return new SpikeCheck(file, Channel.ACCELERATION, "m/s²", 320, 2000);
    }

    /** The widest gyroscopes end at 4000 °/s. */
    static SpikeCheck ofRotation(Path file) {
        return new SpikeCheck(file, Channel.ROTATION, "degrees a second", 2000, 9000);
    }

    void accept(Signal chunk, long[] lines) {
        float[] xs = chunk.column(channel, 0);
        float[] ys = chunk.column(channel, 1);
        float[] zs = chunk.column(channel, 2);
        for (int i = 0; i < xs.length; i++) {
            if (Math.abs(xs[i]) > ordinary || Math.abs(ys[i]) > ordinary || Math.abs(zs[i]) > ordinary) {
                noteWild(Math.max(Math.abs(xs[i]), Math.max(Math.abs(ys[i]), Math.abs(zs[i]))), lines[i]);
            } else if (calm < CALM_SAMPLES && ++calm == CALM_SAMPLES) {
                verdict = verdict == null ? suspicion : verdict;
                wild = 0;
            }
        }
    }

    /** Spikes wait for the end, since a wrong unit is the better explanation where there is one. */
    void finish() {
        BadInputException first = verdict == null ? suspicion : verdict;
        if (first != null) {
            throw first;
        }
    }

    private void noteWild(float size, long line) {
        calm = 0;
        wild = Math.min(wild + 1, LONGEST_SPIKE_SAMPLES + 1);
        if (wild > LONGEST_SPIKE_SAMPLES) {
            suspicion = null;
        } else if (size > impossible && suspicion == null) {
            suspicion = Faults.at(
                    file,
                    line,
                    "a value of " + Faults.roughly(size) + " " + unit + " is beyond what a sensor can measure");
        }
    }
}
