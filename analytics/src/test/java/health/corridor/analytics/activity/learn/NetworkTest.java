package health.corridor.analytics.activity.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NetworkTest {
    @Test
    void eachHeadLearnsItsOwnAnswerIncludingOneThatNoLineSeparates() {
        Random random = new Random(1);
        List<Example> examples = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            float x = random.nextFloat() - 0.5f;
            float y = random.nextFloat() - 0.5f;
            int second = i % 2 == 0 ? Example.UNLABELLED : (x > 0 ? 1 : 0);
            examples.add(new Example(new float[] {x + 3, y}, new int[] {x * y > 0 ? 1 : 0, second}));
        }

        Network network = NetworkTrainer.train(
                examples, 2, new Schedule(96, 64, 1 + 20 * examples.size() / 128, 0.004f, 0.2f, 0), 1, share -> {});

        assertThat(network.predict(new float[] {3.3f, 0.3f})).containsExactly(new float[] {0, 1, 0, 1}, within(0.05f));
        assertThat(network.predict(new float[] {2.7f, 0.3f})).containsExactly(new float[] {1, 0, 1, 0}, within(0.05f));
    }

    @Property(tries = 60, seed = "1")
    void theKernelAddsEveryWeightedRowOnce(@ForAll @IntRange(min = 1, max = 13) int count, @ForAll long seed) {
        Random random = new Random(seed);
        float[] weights = new float[count];
        float[][] rows = new float[count][1];
        float expected = 5;
        for (int i = 0; i < count; i++) {
            weights[i] = random.nextInt(4) - 1;
            rows[i][0] = random.nextInt(100);
            expected += weights[i] * rows[i][0];
        }
        float[] sum = {5};

        Rows.addWeighted(sum, weights, rows);

        assertThat(sum).containsExactly(expected);
    }
}
