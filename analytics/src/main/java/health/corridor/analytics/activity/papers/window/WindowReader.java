package health.corridor.analytics.activity.papers.window;

import health.corridor.analytics.activity.method.Reader;
import health.corridor.analytics.signal.Signal;
import java.util.Collection;

/** The reader of every published method: windows go to a judge, and its decisions to a timeline. */
public final class WindowReader implements Reader {
    private final Windows windows;
    private final Judge judge;
    private final Timeline timeline;

    /** A reader of these parts, for a judge that tells this timeline. */
    public WindowReader(Collection<Part> parts, Judge judge, Timeline timeline) {
        this.judge = judge;
        this.timeline = timeline;
        windows = new Windows(timeline.windowing(), parts, judge::accept);
    }

    @Override
    public void accept(Signal block) {
        windows.accept(block);
    }

    @Override
    public void advanceTo(double timeS) {
        windows.advanceTo(timeS);
        timeline.unknownThrough(windows.closed());
    }

    @Override
    public void finish() {
        windows.finish();
        judge.finish();
        timeline.finish();
    }

    @Override
    public void speed(double timeS, double metresPerS) {
        judge.speed(timeS, metresPerS);
    }
}
