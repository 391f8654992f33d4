package health.corridor.clinic.studio.live;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.studio.GrowingRecording;
import health.corridor.clinic.studio.Script;
import health.corridor.clinic.studio.StudySpan;
import health.corridor.drivers.source.SampleClock;
import health.corridor.text.Failures;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One recording under way: its clock, its script and its labels. Any thread may call it, and only a save blocks. */
public final class Take {
    private final GrowingRecording stored;
    private final SampleClock clock;
    private final double startS;
    private final LabelLog labels = new LabelLog();
    private final @Nullable ScriptRun script;
    private final Object saving = new Object();
    private volatile double endS = Double.POSITIVE_INFINITY;
    private volatile String trouble = "";
    private boolean complete;

    Take(GrowingRecording stored, SampleClock clock, @Nullable Script guide) {
        this.stored = stored;
        this.clock = clock;
        this.startS = clock.nowS();
        this.script = guide == null ? null : new ScriptRun(guide, labels);
    }

    /** The key of the stored recording. */
    public UUID id() {
        return stored.id();
    }

    /** The time since the start, which stands still at the end. */
    public double elapsedS() {
        return Math.min(clock.nowS(), endS) - startS;
    }

    /** Where the script stands; empty without one. */
    public synchronized Optional<Guidance> guidance() {
        return Optional.ofNullable(script).map(run -> run.at(elapsedS()));
    }

    /** The label that is being set on each track. */
    public synchronized Map<String, String> labelling() {
        now();
        return labels.current();
    }

    /** Sets a track's label from now on, as the researcher's word. A script's step on that track ends it. */
    public synchronized void label(String track, String label) {
        labels.begin(track, label, StudySpan.PERSON, now());
    }

    /** Leaves a track unlabelled from now on. */
    public synchronized void endLabel(String track) {
        labels.end(track, now());
    }

    /** Pauses the script or carries on with it. The sensors are recorded all the while. */
    public synchronized void pauseOrResume() {
        Optional.ofNullable(script).ifPresent(run -> run.pauseOrResume(elapsedS()));
    }

    /** Moves on to the script's next step. */
    public synchronized void skip() {
        Optional.ofNullable(script).ifPresent(run -> run.skip(elapsedS()));
    }

    /** Ends the recording this instant, unless it has ended. Closing the recorder saves the rest. */
    public synchronized void stop() {
        endS = Math.min(endS, clock.nowS());
    }

    /** Why the last save failed; empty when it did not. */
    public String trouble() {
        return trouble;
    }

    double startS() {
        return startS;
    }

    void accept(Signal block) {
        stored.add(block.slice(block.indexAt(startS), block.indexAt(endS)).shifted(-startS));
    }

    void save(boolean last) {
        synchronized (saving) {
            try {
                if (!complete) {
                    stored.save(spans(), last);
                }
                complete |= last;
                trouble = "";
            } catch (RuntimeException e) {
                trouble = trouble.isEmpty() ? Failures.sentence(e) : trouble;
                throw e;
            }
        }
    }

    private synchronized List<LabelSpan> spans() {
        return labels.spans(now());
    }

    /** The elapsed time, with the script's labels brought up to it. */
    private double now() {
        double nowS = elapsedS();
        Optional.ofNullable(script).ifPresent(run -> run.at(nowS));
        return nowS;
    }
}
