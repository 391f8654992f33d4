package health.corridor.drivers.source;

import health.corridor.analytics.signal.Signal;
import java.util.Arrays;

/** Plays a tape in a loop until the walk begins, and then once from its start. */
final class ReplayFeed implements Feed {
    /** Between the end of one loop and the start of the next: about one sample's time. */
    private static final double SEAM_S = 0.02;

    private static final double SHORTEST_LOOP_S = 1;

    private final Tape tape;
    private final Links links = new Links();
    private final int[] nextSample;
    private int nextReading;
    /** The clock time at which the tape's first sample falls. */
    private double zeroS;

    private double reachedS;
    private boolean looping = true;

    ReplayFeed(Tape tape, double startS) {
        this.tape = tape;
        nextSample = new int[tape.signals().size()];
        zeroS = startS;
        reachedS = startS;
    }

    @Override
    public void advanceTo(double timeS, SampleListener listener) {
        if (looping || reachedS <= zeroS + tape.durationS()) {
            setLinks(true, listener);
        }
        double loopS = Math.max(SHORTEST_LOOP_S, tape.durationS() + SEAM_S);
        while (looping && timeS >= zeroS + loopS) {
            playTo(zeroS + loopS, listener);
            rewind(zeroS + loopS);
        }
        playTo(timeS, listener);
        if (!looping && timeS > zeroS + tape.durationS()) {
            setLinks(false, listener);
        }
    }

    @Override
    public void cue(Cue cue, double atS) {
        if (cue == Cue.WALK) {
            looping = false;
            rewind(atS);
        }
    }

    /** After a late cue, what would fall before the time already reached is skipped, so time never goes back. */
    private void rewind(double newZeroS) {
        zeroS = newZeroS;
        Arrays.setAll(nextSample, s -> firstFrom(tape.signals().get(s).timesS(), 0, reachedS));
        nextReading = 0;
        while (readingDueBefore(reachedS)) {
            nextReading++;
        }
    }

    private void playTo(double timeS, SampleListener listener) {
        for (int s = 0; s < nextSample.length; s++) {
            Signal signal = tape.signals().get(s);
            int end = firstFrom(signal.timesS(), nextSample[s], timeS);
            if (end > nextSample[s]) {
                listener.onSignal(signal.slice(nextSample[s], end).shifted(zeroS));
                nextSample[s] = end;
            }
        }
        while (readingDueBefore(timeS)) {
            listener.onVitals(Tape.shifted(tape.vitals().get(nextReading++), zeroS));
        }
        reachedS = timeS;
    }

    /** Compares the very sums that are delivered, so that rounding cannot put a sample ahead of the clock. */
    private int firstFrom(double[] tapeTimesS, int from, double clockS) {
        int index = from;
        while (index < tapeTimesS.length && tapeTimesS[index] + zeroS < clockS) {
            index++;
        }
        return index;
    }

    private boolean readingDueBefore(double clockS) {
        return nextReading < tape.vitals().size()
                && tape.vitals().get(nextReading).timeS() + zeroS < clockS;
    }

    private void setLinks(boolean connected, SampleListener listener) {
        tape.signals().forEach(signal -> links.set(signal.placement(), connected, listener));
    }
}
