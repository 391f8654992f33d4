package health.corridor.analytics.activity.papers.antos;

import health.corridor.analytics.activity.papers.fit.Guess;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Runs the chain over a stream of clips. Live, each is decided at once, by the forward algorithm. Otherwise it waits
 * for one to two minutes of later clips, and is decided by the forward-backward algorithm.
 *
 * @param <T> what stands for a clip
 */
final class Decoder<T> {
    private static final int LOOK_AHEAD = 30;

    private final Chain chain;
    private final boolean live;
    private final BiConsumer<T, Guess> out;
    private final List<T> clips = new ArrayList<>();
    private final List<double[]> evidence = new ArrayList<>();
    private final List<double[]> forward = new ArrayList<>();
    private double[] chances;

    Decoder(Chain chain, boolean live, BiConsumer<T, Guess> out) {
        this.chain = chain;
        this.live = live;
        this.out = out;
        chances = chain.start();
    }

    void add(T clip, double[] seen) {
        chances = chain.forward(chances, seen);
        if (live) {
            out.accept(clip, chain.likeliest(chances));
            return;
        }
        clips.add(clip);
        evidence.add(seen);
        forward.add(chances);
        if (clips.size() == 2 * LOOK_AHEAD) {
            decide(LOOK_AHEAD);
        }
    }

    /** Decides the clips that wait and forgets the past, as at a gap. */
    void restart() {
        decide(clips.size());
        chances = chain.start();
    }

    private void decide(int count) {
        double[][] smoothed = chain.smooth(evidence, forward);
        for (int t = 0; t < count; t++) {
            out.accept(clips.get(t), chain.likeliest(smoothed[t]));
        }
        clips.subList(0, count).clear();
        evidence.subList(0, count).clear();
        forward.subList(0, count).clear();
    }
}
