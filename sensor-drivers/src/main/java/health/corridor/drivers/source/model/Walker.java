package health.corridor.drivers.source.model;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Lays down footsteps along a course, one bout of walking at a time. */
final class Walker {
    /** Cadence and step length both grow with speed: 108 steps a minute at 1.3 m/s, and 75 at 0.5 m/s. */
    private static final double CADENCE_SPM = 108;

    private static final double CADENCE_SPEED_M_PER_S = 1.3;
    private static final double CADENCE_EXPONENT = 0.38;
    /** A foot is in motion for this share of a stride, and flat for the rest. */
    private static final double MOVING_SHARE = 0.69;

    private static final double DRAWN_STRIDE_M = 1.4;
    private static final double TURN_STEP_M = 0.3;
    private static final double STEP_VARIATION = 0.02;

    /** A heel strike, and how far along the course it brings the body: midway between the feet. */
    record Progress(double timeS, double alongM) {}

    private final Course course;
    private final SplittableRandom random;
    private final double stepS;
    private final double stepM;
    private final double[] footAlongM = new double[Side.values().length];
    private final List<Move> moves = new ArrayList<>();
    private final List<Progress> progress = new ArrayList<>();
    private Side next = Side.RIGHT;

    Walker(Course course, double speedMPerS, SplittableRandom random) {
        this.course = course;
        this.random = random;
        stepS = 60 / (CADENCE_SPM * Math.pow(speedMPerS / CADENCE_SPEED_M_PER_S, CADENCE_EXPONENT));
        stepM = speedMPerS * stepS;
    }

    List<Move> moves() {
        return moves;
    }

    List<Progress> progress() {
        return progress;
    }

    /** How long one foot's move takes. */
    double moveS() {
        return 2 * stepS * MOVING_SHARE;
    }

    /**
     * Walks from one time until the first step that would begin at or after another, which brings the feet together
     * instead. So nothing before the stop depends on it. Returns when the feet are still.
     */
    double walk(double fromS, double stopS) {
        progress.add(new Progress(fromS, leadM()));
        double startS = fromS;
        for (int step = 0; startS < stopS; step++) {
            step(startS, leadM() + nextStepM() * (step == 0 ? 0.75 : 1));
            startS += stepS * varied();
        }
        step(startS, leadM());
        return startS + moveS();
    }

    /** Steps shorten into a turn and lengthen out of it. */
    private double nextStepM() {
        double toTurnM = course.toTurnM(leadM() + TURN_STEP_M / 2);
        return Math.min(stepM, TURN_STEP_M + 0.35 * Math.max(0, toTurnM - 0.5)) * varied();
    }

    private void step(double startS, double toM) {
        double fromM = footAlongM[next.ordinal()];
        Vector travelM = Rotation.ofDegrees(0, 0, course.headingDeg(fromM))
                .toBody(course.footprintM(toM, next).minus(course.footprintM(fromM, next)));
        double turnDeg = course.headingDeg(toM) - course.headingDeg(fromM);
        double vigour = Math.max(0.3, Math.min(1.1, Math.pow((toM - fromM) / DRAWN_STRIDE_M, 0.7))) * varied();
        Move move = new Move(next, Gesture.STRIDE, startS, moveS(), travelM, turnDeg, vigour);
        moves.add(move);
        footAlongM[next.ordinal()] = toM;
        progress.add(new Progress(move.strikeS(), (footAlongM[0] + footAlongM[1]) / 2));
        next = next.other();
    }

    private double leadM() {
        return Math.max(footAlongM[0], footAlongM[1]);
    }

    private double varied() {
        return 1 + STEP_VARIATION * random.nextGaussian();
    }
}
