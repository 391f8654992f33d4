package health.corridor.analytics.scores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WalkEquationTest {
    private static final Walker MAN = new Walker(true, 60, 175, 80);
    private static final Walker WOMAN = new Walker(false, 55, 162, 68);
    private static final OptionalDouble NO_HEART_RATE = OptionalDouble.empty();

    @ParameterizedTest
    @CsvSource({
        "ENRIGHT_1998, true, 573.75, 420.75",
        "ENRIGHT_1998, false, 535.20, 396.20",
        "TROOSTERS_1999, true, 705.61, 578.60",
        "TROOSTERS_1999, false, 635.68, 521.26",
        "GEIRD_2022, true, 581.32, 459.32",
        "GEIRD_2022, false, 559.05, 463.05"
    })
    void givesTheWorkedExamples(WalkEquation equation, boolean male, double predictedM, double lowerLimitM) {
        Walker walker = male ? MAN : WOMAN;
        assertThat(equation.predictedM(walker, NO_HEART_RATE)).hasValueCloseTo(predictedM, within(0.01));
        assertThat(equation.lowerLimitM(walker)).hasValueCloseTo(lowerLimitM, within(0.01));
    }

    @Test
    void casanovaTakesHeartRateAsAPercentageAndHasNoLowerLimit() {
        assertThat(WalkEquation.CASANOVA_2011.predictedM(MAN, OptionalDouble.of(120)))
                .hasValue(576);
        assertThat(WalkEquation.CASANOVA_2011.predictedM(MAN, NO_HEART_RATE)).isEmpty();
        assertThat(WalkEquation.CASANOVA_2011.lowerLimitM(MAN)).isEmpty();
    }

    @Test
    void nothingIsExtrapolated() {
        assertThat(WalkEquation.ENRIGHT_1998.predictedM(new Walker(true, 39, 175, 80), NO_HEART_RATE))
                .isEmpty();
        assertThat(WalkEquation.ENRIGHT_1998.predictedM(new Walker(true, 80, 150, 300), NO_HEART_RATE))
                .isEmpty();
        assertThat(WalkEquation.forAge(39)).contains(WalkEquation.GEIRD_2022);
        assertThat(WalkEquation.forAge(80)).contains(WalkEquation.ENRIGHT_1998);
        assertThat(WalkEquation.forAge(81)).contains(WalkEquation.TROOSTERS_1999);
        assertThat(WalkEquation.forAge(86)).isEmpty();
    }
}
