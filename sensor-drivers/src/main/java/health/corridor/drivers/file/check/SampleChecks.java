package health.corridor.drivers.file.check;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Signal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Everything that is checked in one file's samples, chunk by chunk as they are read.
 *
 * <p>A wrong unit is refused only on evidence that a broken sensor cannot give. A sensor that is frozen, pinned or
 * pure noise passes, because the analysis answers "unknown" for it and the other sensors are still of use.
 */
public final class SampleChecks {
    private static final double WINDOW_S = 2;
    /** Fewer samples cannot tell a movement from noise. */
    private static final int MIN_WINDOW_SAMPLES = 40;

    private final ClockCheck clock;
    private final List<WindowCheck> unitChecks = new ArrayList<>();
    private final List<SpikeCheck> spikeChecks = new ArrayList<>();

    /** Checks for a file with these columns. */
    public SampleChecks(Path file, Layout layout) {
        clock = new ClockCheck(file);
        if (layout.has(Channel.ACCELERATION)) {
            unitChecks.add(new AccelerationUnitCheck(file));
            spikeChecks.add(SpikeCheck.ofAcceleration(file));
        }
        if (layout.has(Channel.ROTATION)) {
            unitChecks.add(new RotationUnitCheck(file));
            spikeChecks.add(SpikeCheck.ofRotation(file));
        }
    }

    /**
     * Takes the next samples, of which there is at least one.
     *
     * @param lines the line of the file that each sample came from
     */
    public void accept(Signal chunk, long[] lines) {
        double stepS = clock.check(chunk.timesS(), lines);
        spikeChecks.forEach(check -> check.accept(chunk, lines));
        int size = chunk.size();
        int windows = (int) Math.max(1, size / Math.max(MIN_WINDOW_SAMPLES, WINDOW_S / stepS));
        for (int w = 0; w < windows; w++) {
            int from = w * size / windows;
            int to = (w + 1) * size / windows;
            for (WindowCheck check : unitChecks) {
                check.accept(chunk, from, to, lines[from]);
            }
        }
    }

    /** Gives the verdicts that need the whole file. */
    public void finish() {
        unitChecks.forEach(WindowCheck::finish);
        spikeChecks.forEach(SpikeCheck::finish);
    }
}
