package health.corridor.analytics.activity.papers.wang;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.activity.papers.fit.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LevelsTest {
    private static final List<String> LABELS = List.of("sitting", "standing", "walking", "running");

    private static Levels learn(int[]... energies) {
        List<Row> rows = new ArrayList<>();
        for (int label = 0; label < energies.length; label++) {
            for (int energy : energies[label]) {
                rows.add(new Row(new float[] {energy}, label, 0, 0));
            }
        }
        return Levels.learn(rows, LABELS);
    }

    @Test
    void energyIsTheMeanOfTheAbsoluteRatesTimesTheStep() {
        assertThat(EnergyMethod.energy(new float[][] {{10, -10}, {-20, 20}, {0, 40}}))
                .isEqualTo(10);
    }

    @Test
    void bordersLieBetweenGaitsAndAtTheirMedians() {
        Levels levels = learn(new int[] {1, 2}, new int[] {1, 4}, new int[] {10, 14, 20}, new int[] {40, 50, 70});

        assertThat(levels.thresholds()).containsExactly(7, 14, 30, 50);
        assertThat(Stream.of(0f, 8f, 15f, 31f, 900f).map(levels::of)).containsExactly(0, 1, 2, 3, 4);
        assertThat(levels.confidences()[Levels.REST])
                .as("half of rest is standing")
                .isEqualTo(0.5f);
    }

    @Test
    void aGaitThatWasNeverSeenIsNeverSaid() {
        int[] none = {};

        assertThat(learn(new int[] {1}, none, new int[] {10, 20}).describe()).doesNotContain("run");
        assertThat(learn(new int[] {1}, none, none, new int[] {40, 50}).describe())
                .doesNotContain("walk");
        assertThat(learn(none, none, new int[] {10}, new int[] {40}).of(0)).isEqualTo(1);
    }
}
