package health.corridor.analytics.activity.papers.kawsar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class KawsarTest {
    @Test
    void featuresAreMeanDeviationMedianModeAndSum() {
        assertThat(TreeMethod.features(new float[] {9, 2, 4, 4, 4, 5, 5, 7})).containsExactly(5, 2, 4.5f, 4, 40);
    }

    @Test
    void aVectorHoldsSixValuesFiveSamplesApart() {
        float[] row = new float[3 * 150];
        for (int i = 0; i < row.length; i++) {
            row[i] = i - 150;
        }
        Embedding embedding = new Embedding(1, 6, 5);

        float[][] vectors = embedding.vectors(row, 1);

        assertThat(Arrays.stream(vectors).map(values -> values[0])).containsExactly(0f, 5f, 10f, 15f, 20f, 25f);
        assertThat(vectors[5]).hasSize(125).endsWith(149);
        assertThat(embedding.sample(List.of(row), 1000)).isDeepEqualTo(vectors);
    }

    @Test
    void aTieHasNoWinnerAndTheAbsentAbstain() {
        assertThat(Ballot.count(new int[] {4, 7, 7, 4}, 0b1111).winner()).isEqualTo(Ballot.NONE);
        assertThat(Ballot.count(new int[] {1, 2, 3, 3}, 0b1111)).isEqualTo(new Ballot(0b1111, 3, 2));
        assertThat(Ballot.count(new int[] {4, 7, 7, Ballot.NONE}, 0b1111)).isEqualTo(new Ballot(0b0111, 7, 2));
        assertThat(Ballot.count(new int[] {4, 7, 7, 4}, 0b1101)).isEqualTo(new Ballot(0b1101, 4, 2));
    }
}
