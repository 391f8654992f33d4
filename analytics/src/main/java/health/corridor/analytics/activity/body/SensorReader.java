package health.corridor.analytics.activity.body;

import health.corridor.analytics.activity.learn.Chances;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayDeque;
import java.util.Deque;

/** Runs one sensor through its network, and gives a verdict on each tick that it can judge. */
final class SensorReader {
    /** Head 0 has seen nothing of what followed its tick, so it counts for less once the others have spoken. */
    private static final double FIRST_HEAD_WEIGHT = 0.3;

    private final SensorModel model;
    private final int heads;
    private final TickStream stream;

    /** The ticks that later heads will still look back on, the oldest first. */
    private final Deque<Verdict> open = new ArrayDeque<>();

    private final Deque<Verdict> ready = new ArrayDeque<>();
    private double lastS = Double.NEGATIVE_INFINITY;

    SensorReader(SensorModel model, boolean live) {
        this.model = model;
        heads = live ? 1 : Smoothing.HEADS;
        stream = new WindowStream(model.usesRotation(), this::observe).ticks();
    }

    Placement placement() {
        return model.placement();
    }

    void accept(Signal block) {
        if (block.timesS()[0] < lastS) {
            throw new IllegalArgumentException("Blocks of " + block.placement().id() + " must come in time order");
        }
        lastS = block.timesS()[block.size() - 1];
        stream.accept(block);
        if (!open.isEmpty() && open.getLast().tick() < stream.tick() - 1) {
            settle();
        }
    }

    double lastS() {
        return lastS;
    }

    /** Every verdict on a tick before this one is ready. */
    long settledBefore() {
        return open.isEmpty() ? stream.tick() : open.getFirst().tick();
    }

    /** The verdicts that are ready, the oldest first; the caller removes them. */
    Deque<Verdict> ready() {
        return ready;
    }

    /** Settles what has been heard without waiting for more, as when the sensor has fallen silent. */
    void settle() {
        close(0);
    }

    void finish() {
        stream.finish();
        settle();
    }

    private void observe(long tick, Window window, float[] features) {
        Stillness stillness = Stillness.of(window);
        float[] chances = model.scorer().predict(features);
        boolean judged = stillness != Stillness.PUT_DOWN && model.knows(features, chances);
        if (window.ticks == 1 || !judged) {
            settle();
        }
        if (!judged) {
            return;
        }
        int classes = model.labels().size();
        open.add(new Verdict(model, tick, new double[classes], stillness == Stillness.STILL));
        for (Verdict verdict : open) {
            int head = (int) (tick - verdict.tick());
            for (int c = 0; c < classes; c++) {
                verdict.chances()[c] += chances[head * classes + c] * (head == 0 ? FIRST_HEAD_WEIGHT : 1);
            }
        }
        close(heads - 1);
    }

    private void close(int keep) {
        while (open.size() > keep) {
            Verdict verdict = open.removeFirst();
            Chances.normalised(verdict.chances());
            ready.add(verdict);
        }
    }
}
