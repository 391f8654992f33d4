package health.corridor.drivers.source;

import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.analytics.signal.Vitals;
import health.corridor.drivers.file.RecordingFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A recording that stands in for devices, with its own spacing and gaps, at the clock's speed. From the start it loops,
 * as a preview of the sensors. {@link Cue#WALK} puts its first sample at the time of the cue; it then plays once and
 * reports its links down. Other cues change nothing.
 */
public final class ReplaySource implements SensorSource {
    private final SourceInfo info;
    private final Tape tape;
    private final Pacer pacer = new Pacer();

    private ReplaySource(String name, Tape tape, boolean simulated) {
        this.tape = tape;
        this.info = new SourceInfo(
                name,
                simulated ? Origin.SIMULATED : Origin.REPLAY,
                tape.signals().stream().collect(Collectors.toMap(Signal::placement, Signal::layout)),
                !tape.vitals().isEmpty());
    }

    /**
     * Reads a recording folder through, so that its faults show now and not during a test.
     *
     * @throws BadInputException when the recording cannot be used or is too long to hold in memory
     */
    public static ReplaySource of(Path folder) {
        RecordingFolder recording = RecordingFolder.open(folder);
        Path name = folder.toAbsolutePath().normalize().getFileName();
        return new ReplaySource(
                (name == null ? folder : name).toString(),
                Tape.of(folder.toString(), recording, recording.vitals()),
                recording.metadata().simulated());
    }

    /**
     * Reads any recording through. It may have vitals and no other sensor.
     *
     * @throws BadInputException when the recording is empty or too long to hold in memory
     */
    public static ReplaySource of(String name, Recording recording, List<Vitals> vitals, boolean simulated) {
        return new ReplaySource(name, Tape.of(name, recording, vitals), simulated);
    }

    /** The time from the first sample to the last. */
    public double durationS() {
        return tape.durationS();
    }

    @Override
    public SourceInfo info() {
        return info;
    }

    @Override
    public void start(SampleClock clock, SampleListener listener) {
        pacer.start(clock, listener, startS -> new ReplayFeed(tape, startS));
    }

    @Override
    public void cue(Cue cue, double atS) {
        pacer.cue(cue, atS);
    }

    @Override
    public void close() {
        pacer.close();
    }
}
