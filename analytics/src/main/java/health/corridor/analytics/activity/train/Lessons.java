package health.corridor.analytics.activity.train;

import health.corridor.analytics.activity.decide.Labels;
import health.corridor.analytics.activity.foot.FootStream;
import health.corridor.analytics.activity.foot.Observation;
import health.corridor.analytics.activity.learn.Example;
import health.corridor.analytics.activity.method.Truth;
import health.corridor.analytics.activity.tick.Ticks;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The examples that one foot's recording gives, as it is and in variations, all through the classifier's own code. */
public final class Lessons {
    /** Each variation is drawn afresh for a piece this long, which also teaches starting in mid-stride. */
    private static final double PIECE_S = 20;

    private static final int VARIATIONS = 6;

    /** Neighbouring ticks say much the same; more variations of fewer ticks teach more for the memory. */
    private static final double KEPT_SHARE = 0.5;

    private final Truth truth;
    private final Random random;
    private final List<Lesson> lessons = new ArrayList<>();

    /** A feature vector and the label that each head should give, or null. */
    public record Lesson(float[] features, @Nullable String[] labels) {
        /** The labels that are not null. */
        public Stream<String> named() {
            return Arrays.stream(labels).filter(Objects::nonNull);
        }

        /** The same with labels as numbers. */
        public Example numbered(Labels known) {
            int[] classes = new int[labels.length];
            for (int head = 0; head < classes.length; head++) {
                String label = labels[head];
                classes[head] =
                        label == null ? Example.UNLABELLED : known.names().indexOf(label);
            }
            return new Example(features, classes);
        }
    }

    private Lessons(Truth truth, long seed) {
        this.truth = truth;
        random = new Random(seed);
    }

    /** The lessons of one foot; none when it has no motion sensor. */
    public static List<Lesson> of(Signal foot, Truth truth, long seed) {
        if (!foot.layout().has(Channel.ACCELERATION) && !foot.layout().has(Channel.ROTATION)) {
            return List.of();
        }
        Lessons all = new Lessons(truth, seed);
        all.learn(Variation.none(foot));
        for (int round = 0; round < VARIATIONS; round++) {
            for (int from = 0; from < foot.size(); ) {
                double lengthS = PIECE_S * (0.5 + all.random.nextDouble());
                int to = Math.max(from + 1, foot.indexAt(foot.timesS()[from] + lengthS));
                all.learn(Variation.draw(foot.slice(from, to), truth, all.random));
                from = to;
            }
        }
        return all.lessons;
    }

    private void learn(Variation variation) {
        FootStream stream = new FootStream(seen -> learn(variation, seen));
        stream.accept(variation.signal());
        stream.finish();
    }

    private void learn(Variation variation, Observation seen) {
        float[] features = seen.motion();
        if (features == null || random.nextDouble() >= KEPT_SHARE) {
            return;
        }
        @Nullable String[] labels = new String[Labels.HEADS];
        boolean teaches = false;
        for (int head = 0; head < labels.length; head++) {
            labels[head] = variation.labelAt(Ticks.startS(seen.tick() - head) + Ticks.LENGTH_S / 2, truth);
            teaches |= labels[head] != null;
        }
        if (teaches) {
            lessons.add(new Lesson(features, labels));
        }
    }
}
