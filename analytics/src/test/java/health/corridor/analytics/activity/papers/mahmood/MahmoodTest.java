package health.corridor.analytics.activity.papers.mahmood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MahmoodTest {
    @Test
    void featuresOfAWaveInTimeAndFrequency() {
        float[] wave = new float[40];
        for (int i = 0; i < wave.length; i++) {
            wave[i] = 3 + new int[] {0, 2, 0, -2}[i % 4];
        }

        // One of the twenty amplitudes is 2.
        assertThat(Mahmood.features(wave))
                .containsExactly(
                        new float[] {3, (float) Math.sqrt(2), 1, 0.1f, (float) Math.sqrt(0.19), 0.19f}, within(1e-5f));
    }
}
