package health.corridor.analytics.gait;

import health.corridor.analytics.signal.BadInputException;
import java.math.BigDecimal;
import java.util.OptionalDouble;

/**
 * What is known about the patient and the course. It matters only when the feet's paths cannot be followed; see
 * {@link DistanceSource}. Immutable.
 */
public final class WalkOptions {
    private static final WalkOptions NONE =
            new WalkOptions(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    private final OptionalDouble heightCm;
    private final OptionalDouble courseM;
    private final OptionalDouble learnedStrideM;

    private WalkOptions(OptionalDouble heightCm, OptionalDouble courseM, OptionalDouble learnedStrideM) {
        this.heightCm = heightCm;
        this.courseM = courseM;
        this.learnedStrideM = learnedStrideM;
    }

    /** Nothing is known. */
    public static WalkOptions none() {
        return NONE;
    }

    /**
     * Adds the patient's height.
     *
     * @throws BadInputException outside 50 to 260 cm
     */
    public WalkOptions withHeightCm(double value) {
        return new WalkOptions(checked("A height", value, 50, 260, "cm"), courseM, learnedStrideM);
    }

    /**
     * Adds the distance from one turn of a there-and-back course to the next.
     *
     * @throws BadInputException outside 2 to 500 m
     */
    public WalkOptions withCourseM(double value) {
        return new WalkOptions(heightCm, checked("A course length", value, 2, 500, "m"), learnedStrideM);
    }

    /**
     * Adds the length of this patient's stride, which is two steps, as measured in an earlier walk.
     *
     * @throws BadInputException outside 0.1 to 2.6 m
     */
    public WalkOptions withLearnedStrideM(double value) {
        return new WalkOptions(heightCm, courseM, checked("A stride length", value, 0.1, 2.6, "m"));
    }

    /** The patient's height, if given. */
    public OptionalDouble heightCm() {
        return heightCm;
    }

    /** The course length, if given. */
    public OptionalDouble courseM() {
        return courseM;
    }

    /** The learned stride length, if given. */
    public OptionalDouble learnedStrideM() {
        return learnedStrideM;
    }

    private static OptionalDouble checked(String what, double value, double least, double most, String unit) {
        if (value >= least && value <= most) {
            return OptionalDouble.of(value);
        }
        throw new BadInputException(
                what + " must be from " + plain(least) + " to " + plain(most) + " " + unit + ", not " + value + ".");
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
