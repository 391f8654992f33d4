package health.corridor.analytics.activity.train;

import java.util.Random;

/**
 * How a movement is to be made slower or smaller. Labelled recordings come from healthy adults, and patients walk
 * neither as fast nor as freely; a model that never saw short, slow strides on the level takes them for stairs.
 *
 * @param slowing how many times as long everything takes
 * @param turn the share of the foot's rotation that remains
 * @param lift the share of its vertical movement that remains
 * @param travel the share of its horizontal movement that remains
 * @param veerRadians how far from straight ahead it steps
 * @param trueHeights whether each stride is to gain the height that its label implies; see {@link StrideHeights}
 */
record Pace(double slowing, double turn, double lift, double travel, double veerRadians, boolean trueHeights) {
    static final Pace UNCHANGED = new Pace(1, 1, 1, 1, 0, false);

    /** Within the spread between healthy people, and between sensors that clip and sensors that do not. */
    static Pace ordinary(Random random) {
        double size = between(0.87, 1.15, random);
        boolean wideRange = random.nextDouble() < 0.35;
        double travel = wideRange ? size * between(1, 1.3, random) : size;
        return new Pace(between(0.88, 1.23, random), wideRange ? travel : size, size, travel, 0, wideRange);
    }

    /** From a careful walk down to a flat-footed shuffle, which may be quick, sideways or backwards. */
    static Pace frail(Random random) {
        double travel = between(0.15, 1, random);
        return new Pace(
                between(0.75, 2.4, random),
                travel * between(0.6, 1.2, random),
                between(travel * 0.7, 1.1, random),
                travel,
                random.nextDouble() < 0.2 ? between(-Math.PI, Math.PI, random) : 0,
                true);
    }

    private static double between(double least, double most, Random random) {
        return least + (most - least) * random.nextDouble();
    }

    /** Whether a label still holds. A stair is as high for a patient as for anyone, and a slow run is no run. */
    boolean keeps(String label) {
        return switch (label) {
            case "walking", "sitting", "standing", "sit_to_stand", "stand_to_sit" -> true;
            case "stairs_up", "stairs_down" -> lift >= 0.75 && travel >= 0.5 && veerRadians == 0;
            default -> travel >= 0.8 && slowing <= 1.25 && veerRadians == 0;
        };
    }
}
