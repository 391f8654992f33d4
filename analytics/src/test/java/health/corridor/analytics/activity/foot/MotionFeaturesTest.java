package health.corridor.analytics.activity.foot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MotionFeaturesTest {
    private static final Layout MOTION = Layout.of(Channel.ACCELERATION, Channel.ROTATION);

    /** Six seconds of smooth motion on every axis, with pauses that pass for stances. */
    private static List<float[]> features(Rotation mounting, double rateHz) {
        int count = (int) (6 * rateHz);
        double[] timesS = IntStream.range(0, count).mapToDouble(i -> i / rateHz).toArray();
        float[][] columns = new float[6][count];
        for (int i = 0; i < count; i++) {
            double phase = 2 * Math.PI * timesS[i] / 1.1;
            double size = 0.01 + Math.pow(Math.min(0, Math.sin(phase)), 2);
            double[] force = {size * (9 * Math.sin(2 * phase) - 4), 2 * size, 9.81 + 6 * size * Math.cos(3 * phase)};
            double[] spin = {40 * size, 300 * size * Math.cos(phase), 30 * size * Math.sin(2 * phase)};
            mounting.applyTo(force.clone(), force);
            mounting.applyTo(spin.clone(), spin);
            for (int axis = 0; axis < 3; axis++) {
                columns[axis][i] = (float) force[axis];
                columns[3 + axis][i] = (float) spin[axis];
            }
        }
        List<float[]> features = new ArrayList<>();
        new FootStream(seen -> features.add(Objects.requireNonNull(seen.motion())))
                .accept(new Signal(Placement.LEFT_FOOT, MOTION, timesS, columns));
        return features;
    }

    @Property(tries = 20, seed = "1")
    void turningTheSensorChangesNoFeature(@ForAll long seed) {
        Random random = new Random(seed);
        Rotation mounting = new Rotation(
                random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), true);

        assertThat(features(mounting, 100).get(10))
                .containsExactly(features(Rotation.IDENTITY, 100).get(10), within(1e-3f));
    }

    @ParameterizedTest
    @ValueSource(doubles = {58.82, 200, 400})
    void theRateHardlyChangesAnyFeature(double rateHz) {
        assertThat(features(Rotation.IDENTITY, rateHz).get(10))
                .containsExactly(features(Rotation.IDENTITY, 100).get(10), within(0.06f));
    }
}
