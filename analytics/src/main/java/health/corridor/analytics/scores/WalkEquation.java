package health.corridor.analytics.scores;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/** Published predictions of the six-minute walk distance of healthy adults. None is extrapolated past its ages. */
public enum WalkEquation {
    /** Enright and Sherrill 1998, Am J Respir Crit Care Med 158:1384. */
    ENRIGHT_1998(40, 80),
    /** Troosters et al. 1999, Eur Respir J 14:270. Its protocol was more demanding than today's. */
    TROOSTERS_1999(50, 85),
    /** Casanova et al. 2011, Eur Respir J 37:150. It needs the peak heart rate and has no lower limit. */
    CASANOVA_2011(40, 80),
    /**
     * The GEIRD study 2022, doi 10.1186/s12931-022-02003-y, for people who are not physically active. Its printed
     * coefficients are coarsely rounded, so it is approximate. Women were studied to 76 and men to 78; we stop at 76.
     */
    GEIRD_2022(21, 76);

    private final int youngestYears;
    private final int oldestYears;

    WalkEquation(int youngestYears, int oldestYears) {
        this.youngestYears = youngestYears;
        this.oldestYears = oldestYears;
    }

    /** Whether the study included people of this age. */
    public boolean covers(int ageYears) {
        return ageYears >= youngestYears && ageYears <= oldestYears;
    }

    /** The first equation, in the order declared here, that covers this age. */
    public static Optional<WalkEquation> forAge(int ageYears) {
        return Arrays.stream(values()).filter(e -> e.covers(ageYears)).findFirst();
    }

    /** The predicted distance; empty outside the equation's ages, without an input it needs, or when not positive. */
    public OptionalDouble predictedM(Walker walker, OptionalDouble peakHeartRateBpm) {
        int age = walker.ageYears();
        double cm = walker.heightCm();
        double kg = walker.weightKg();
        boolean male = walker.male();
        double metres = switch (this) {
            case ENRIGHT_1998 ->
                male ? 7.57 * cm - 5.02 * age - 1.76 * kg - 309 : 2.11 * cm - 2.29 * kg - 5.78 * age + 667;
            case TROOSTERS_1999 -> 218 + 5.14 * cm - 5.32 * age - 1.80 * kg + (male ? 51.31 : 0);
            case CASANOVA_2011 -> {
                double percentOfMaximum = 100 * peakHeartRateBpm.orElse(Double.NaN) / (220 - age);
                yield 361 - 4 * age + 2 * cm + 3 * percentOfMaximum - 1.5 * kg - (male ? 0 : 30);
            }
            case GEIRD_2022 ->
                male
                        ? 26.80 * age - 0.06 * age * age + 8.46 * cm - 0.13 * age * cm - 0.45 * kg - 890.18
                        : 8.10 * age - 0.10 * age * age + 1.61 * cm - 0.99 * kg + 222.55;
        };
        return covers(age) ? positive(metres) : OptionalDouble.empty();
    }

    /** The lower limit of normal; empty where there is no prediction or the study gives no limit. */
    public OptionalDouble lowerLimitM(Walker walker) {
        double predictedM = predictedM(walker, OptionalDouble.empty()).orElse(Double.NaN);
        return positive(
                switch (this) {
                    case ENRIGHT_1998 -> predictedM - (walker.male() ? 153 : 139);
                    case TROOSTERS_1999 -> 0.82 * predictedM;
                    case CASANOVA_2011 -> Double.NaN;
                    case GEIRD_2022 -> predictedM - (walker.male() ? 122 : 96);
                });
    }

    private static OptionalDouble positive(double metres) {
        return metres > 0 ? OptionalDouble.of(metres) : OptionalDouble.empty();
    }
}
