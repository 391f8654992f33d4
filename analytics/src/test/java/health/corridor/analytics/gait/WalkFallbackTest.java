package health.corridor.analytics.gait;

import static health.corridor.analytics.gait.Walks.PLAIN;
import static health.corridor.analytics.gait.Walks.assertDistance;
import static health.corridor.analytics.signal.Channel.PRESSURE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Channel;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WalkFallbackTest {

    private static final WalkOptions HEIGHT = WalkOptions.none().withHeightCm(170);
    private static final WalkOptions STRIDE = HEIGHT.withLearnedStrideM(1.1);
    private static final WalkOptions COURSE = STRIDE.withCourseM(20);

    /** Five and a half lengths of 18 strides, with a rest in the third. */
    private static final Sensors SHUTTLE = new Walker()
            .uneven(0.02)
            .stand(2)
            .walk(17)
            .turn()
            .walk(16)
            .turn()
            .walk(7)
            .stand(10)
            .walk(9)
            .turn()
            .walk(16)
            .turn()
            .walk(16)
            .turn()
            .walk(8)
            .stand(2)
            .record(50);

    @Test
    void theTrajectoryComesBeforeEveryOption() {
        assertThat(SHUTTLE.analyse(COURSE).distanceSource()).contains(DistanceSource.FOOT_TRAJECTORY);
    }

    @ParameterizedTest
    @EnumSource(names = {"ACCELERATION", "PRESSURE"})
    void evenlySpacedTurnsTimesTheCourseComeNext(Channel channel) {
        WalkAnalysis walk = SHUTTLE.only(channel).analyse(COURSE);

        assertThat(walk.distanceSource()).contains(DistanceSource.TURNS);
        assertDistance(walk, 110);
        assertThat(walk.turns()).hasSize(5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 50})
    void aCourseThatCannotFitTheStepsIsPassedOver(double courseM) {
        WalkAnalysis walk = SHUTTLE.only(PRESSURE).analyse(STRIDE.withCourseM(courseM));

        assertThat(walk.distanceSource()).contains(DistanceSource.LEARNED_STRIDE);
    }

    @Property(tries = 25, seed = "3")
    void anUnevenWalkWithoutTurnsShowsNone(@ForAll long seed) {
        Sensors straight = new Walker(seed)
                .uneven(0.08)
                .stand(1)
                .walk(40 + Math.floorMod(seed, 100))
                .record(25);

        assertThat(straight.only(PRESSURE).analyse(COURSE).turnsVisible()).isFalse();
    }

    @Test
    void thenTheLearnedStrideAndLastTheHeight() {
        WalkAnalysis learned = PLAIN.only(PRESSURE).analyse(COURSE);
        WalkAnalysis rough = PLAIN.only(PRESSURE).analyse(HEIGHT);

        assertDistance(learned, 33);
        assertThat(learned.strideLengthM()).isEmpty();
        assertThat(rough.distanceSource()).contains(DistanceSource.HEIGHT_ESTIMATE);
        assertDistance(rough, 60 * 0.415 * 1.7);
        assertThat(rough.notes()).contains(WalkNote.ROUGH_DISTANCE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 1700, Double.NaN, Double.POSITIVE_INFINITY})
    void implausibleOptionsAreRefused(double value) {
        assertThatThrownBy(() -> HEIGHT.withHeightCm(value))
                .hasMessageStartingWith("A height must be from 50 to 260 cm");
        assertThatThrownBy(() -> HEIGHT.withCourseM(value)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> HEIGHT.withLearnedStrideM(value)).isInstanceOf(BadInputException.class);
    }
}
