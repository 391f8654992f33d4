package health.corridor.analytics.activity.papers.antos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChainTest {
    /** The umbrella world of Russell and Norvig's textbook. */
    @Test
    void forwardAndSmoothedChancesAreTheKnownOnes() {
        Chain chain = new Chain(List.of("rain", "dry"), new float[][] {{0.7f, 0.3f}, {0.3f, 0.7f}});
        double[] umbrella = {0.9, 0.2};

        double[] first = chain.forward(chain.start(), umbrella);
        double[] second = chain.forward(first, umbrella);

        assertThat(first[0]).isCloseTo(0.818, within(0.001));
        assertThat(second[0]).isCloseTo(0.883, within(0.001));
        assertThat(chain.smooth(List.of(umbrella, umbrella), List.of(first, second))[0][0])
                .isCloseTo(0.883, within(0.001));
    }

    @Test
    void aBlipIsSmoothedAwayAndOnlyLiveIsLateForAChange() {
        assertThat(firstClipOfSecondState(false)).isEqualTo(90);
        assertThat(firstClipOfSecondState(true)).isEqualTo(92);
    }

    private static int firstClipOfSecondState(boolean live) {
        Chain chain = new Chain(List.of("a", "b"), new float[][] {{0.99f, 0.01f}, {0.01f, 0.99f}});
        List<Integer> said = new ArrayList<>();
        Decoder<Integer> decoder = new Decoder<>(chain, live, (clip, guess) -> said.add(guess.label()));
        for (int clip = 0; clip < 150; clip++) {
            decoder.add(clip, clip == 29 || clip >= 90 ? new double[] {0.2, 0.8} : new double[] {0.8, 0.2});
        }
        decoder.restart();
        assertThat(said).hasSize(150).isSorted();
        return said.indexOf(1);
    }

    @Test
    void anAnswersStatesCountTogether() {
        Chain chain = new Chain(List.of("pocket", "bag", "bag"), new float[3][3]);

        assertThat(chain.likeliest(new double[] {0.4, 0.3, 0.3}).label()).isEqualTo(1);
    }

    @Test
    void pairsOddsJoinIntoTheProbabilitiesThatGaveThem() {
        double[] chances = {0.5, 0.3, 0.2};
        double[][] margins = Arrays.stream(chances)
                .mapToObj(a ->
                        Arrays.stream(chances).map(b -> Math.log(a / b) / 2).toArray())
                .toArray(double[][]::new);

        assertThat(Observer.couple(new int[] {0, 1, 3}, margins, 2, 4))
                .containsExactly(new double[] {0.5, 0.3, 0, 0.2}, within(0.001));
    }
}
