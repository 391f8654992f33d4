package health.corridor.drivers.file;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulator;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wrong units are refused and dead sensors are not. The same is shown on real recordings in desktop-app. */
class UnitChecksTest {
    private static final Layout MOTION = Layout.of(Channel.ACCELERATION, Channel.ROTATION);
    private static final int ACCELERATION = 0;
    private static final int ROTATION = 3;

    @TempDir
    Path scratch;

    private interface Change {
        double of(double timeS, double value);
    }

    private static Signal walk(Scenario scenario, double durationS) {
        Signal insole = Folders.signals(Simulator.record(scenario, durationS).recording())
                .get(0);
        float[][] columns = IntStream.range(0, 6).mapToObj(insole::column).toArray(float[][]::new);
        return new Signal(insole.placement(), MOTION, insole.timesS(), columns);
    }

    private static Signal changed(Signal signal, int firstColumn, Change change) {
        float[][] columns =
                IntStream.range(0, 6).mapToObj(c -> signal.column(c).clone()).toArray(float[][]::new);
        for (int c = firstColumn; c < firstColumn + 3; c++) {
            for (int i = 0; i < signal.size(); i++) {
                columns[c][i] = (float) change.of(signal.timesS()[i], columns[c][i]);
            }
        }
        return new Signal(signal.placement(), MOTION, signal.timesS(), columns);
    }

    private String verdict(Signal signal) {
        Path folder = Folders.with(scratch);
        RecordingWriter.write(folder, Recording.of(List.of(signal)), List.of(), RecordingMetadata.empty());
        return Folders.verdict(folder);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 100", "0.3, 25", "0.5, 12.5", "0.5, 50", "1.2, 12.5", "1.2, 400", "2.2, 100"})
    void wrongUnitsAreRefusedAtAnySpeedAndRateEvenAfterALongWait(double speedMPerS, double rateHz) {
        Signal walk = walk(
                Scenario.seeded(3).withSpeedMPerS(speedMPerS).withRateHz(rateHz).withRest(0, 60), 80);

        assertThat(verdict(walk)).isEqualTo("accepted");
        assertThat(verdict(changed(walk, ACCELERATION, (t, a) -> a / 9.81))).contains("in g;");
        assertThat(verdict(changed(walk, ACCELERATION, (t, a) -> a / 0.3048))).contains("ft/s²");
        assertThat(verdict(changed(walk, ACCELERATION, (t, a) -> a * 1670))).contains("raw counts");
        assertThat(verdict(changed(walk, ROTATION, (t, r) -> Math.toRadians(r))))
                .contains("rad/s");
        assertThat(verdict(changed(walk, ROTATION, (t, r) -> r * 1000))).contains("millidegrees");
    }

    @Test
    void accelerationThatChangesItsUnitHalfWayIsRefusedFromThere() {
        Signal walk = walk(Scenario.seeded(3), 150);

        assertThat(verdict(changed(walk, ACCELERATION, (t, a) -> t < 100 ? a : a / 9.81)))
                .containsPattern("line (99|10\\d)\\d\\d: .* in g;");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001, 0.57735, 1, 3, 9.81, 19.6, 157, 577, 2000, 32_767, 1e7})
    void aDeadSensorPassesWhateverItsLevelAndWheneverItDies(double level) {
        Signal walk = walk(Scenario.seeded(3).withRateHz(50), 30);
        Random random = new Random(1);
        List<DoubleUnaryOperator> deaths = List.of(
                value -> Math.copySign(level, value),
                value -> level,
                value -> random.nextBoolean() ? level : -level,
                value -> level * random.nextGaussian(),
                value -> level * random.nextDouble(),
                value -> 5.66 + level * random.nextGaussian());
        for (DoubleUnaryOperator dead : deaths) {
            for (double fromS : new double[] {0, 11}) {
                Change dying = (t, value) -> t < fromS ? value : dead.applyAsDouble(value);

                assertThat(verdict(changed(walk, ACCELERATION, dying))).isEqualTo("accepted");
                assertThat(verdict(changed(walk, ROTATION, dying))).isEqualTo("accepted");
                assertThat(verdict(changed(changed(walk, ROTATION, dying), ACCELERATION, dying)))
                        .isEqualTo("accepted");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {ACCELERATION, ROTATION})
    void oneImpossibleValueAmongOrdinaryOnesIsRefusedWithItsLine(int column) {
        Signal walk = changed(walk(Scenario.seeded(3), 10), column, (t, value) -> t == 5 ? 98_100 : value);

        assertThat(verdict(walk)).contains("line 502: a value of 98100");
    }
}
