package health.corridor.analytics.activity.papers.window;

import health.corridor.analytics.activity.method.Sink;
import org.jspecify.annotations.Nullable;

/**
 * Gives each window's decision its stretch of time. Live, that is the hop after the window. Otherwise it is the hop at
 * the window's middle, and the windows beside a gap reach to its edges.
 */
public final class Timeline {
    private final Windowing windowing;
    private final boolean live;
    private final Sink sink;
    private double saidS = Double.NEGATIVE_INFINITY;
    private @Nullable Decision held;

    private record Decision(Window window, double startS, String label, double confidence) {}

    /** A timeline for one recording. */
    public Timeline(Windowing windowing, boolean live, Sink sink) {
        this.windowing = windowing;
        this.live = live;
        this.sink = sink;
    }

    /** Whether decisions must rest on earlier samples alone. */
    public boolean isLive() {
        return live;
    }

    /** Takes the decision on a window. Windows come in order, and any may be left out. */
    public void add(Window window, String label, double confidence) {
        long index = window.index();
        if (live) {
            say(windowing.endS(index), windowing.endS(index + 1), label, confidence);
            return;
        }
        boolean follows = held != null && held.window.index() == index - 1;
        double slotS = index * windowing.hopS();
        if (held != null) {
            say(held.startS, follows ? slotS : Math.min(slotS, held.window.toS()), held.label, held.confidence);
        }
        held = new Decision(window, follows ? slotS : window.fromS(), label, confidence);
    }

    /** Live, says that there is no answer for any window up to this one that has not had one. */
    void unknownThrough(long index) {
        if (live && Double.isFinite(saidS)) {
            say(saidS, windowing.endS(index + 1), Sink.UNKNOWN, 0);
        }
    }

    void finish() {
        if (held != null) {
            say(held.startS, held.window.toS(), held.label, held.confidence);
            held = null;
        }
    }

    private void say(double startS, double endS, String label, double confidence) {
        double fromS = Math.max(saidS, startS);
        if (endS > fromS) {
            boolean known = !Double.isNaN(confidence) && !Sink.UNKNOWN.equals(label);
            sink.add(fromS, endS, known ? label : Sink.UNKNOWN, known ? confidence : 0);
            saidS = endS;
        }
    }

    Windowing windowing() {
        return windowing;
    }
}
