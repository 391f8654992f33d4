package health.corridor.analytics.gait;

import health.corridor.analytics.gait.Dips.Dip;
import health.corridor.analytics.gait.time.Progress;
import health.corridor.analytics.gait.time.Spans;
import health.corridor.analytics.signal.Interval;
import java.util.List;
import java.util.Optional;

/**
 * The metres walked over time, with one way to find them for each {@link DistanceSource}.
 *
 * @param bridgedM the part within the window that was filled in
 */
record Distance(DistanceSource source, Progress metres, double bridgedM) {
    /** With fewer of its steps measured, a distance is more estimate than trajectory. */
    private static final double LEAST_MEASURED_SHARE = 0.5;

    private static final double AROUND_S = 10;
    private static final double FEWEST_STEPS_AROUND = 4;

    /** The pedometer rule for a healthy walker's step. */
    private static final double STEP_PER_HEIGHT = 0.415;
    /** Step length in metres over steps a minute, which stays near this at any speed for someone of 170 cm. */
    private static final double WALK_RATIO = 0.0063;
    // A course that implies a walk ratio outside these was mistyped, or its turns were miscounted.
    private static final double LEAST_WALK_RATIO = 0.0033;
    private static final double MOST_WALK_RATIO = 0.009;

    static Optional<Distance> byTrajectory(Feet feet, Steps steps, Interval window) {
        Spans measuring = feet.either(Foot::measuring);
        double measuredSteps = steps.progress().in(measuring.within(window));
        if (measuring.within(window).isEmpty()
                || measuredSteps < LEAST_MEASURED_SHARE * steps.progress().in(window)) {
            return Optional.empty();
        }
        Progress.Builder metres = feet.mean(
                Foot::measured, Foot::measuring, cycle -> cycle.stride().lengthM());
        Progress measured = metres.build();
        // The odd clipped stride keeps its own length, but is declared as an estimate.
        double bridgedM =
                measured.in(feet.either(foot -> foot.hasSoundPaths() ? Cycle.spans(foot.clipped()) : Spans.NONE)
                        .within(window));
        for (Interval hole : steps.walking().within(window).minus(measuring).intervals()) {
            // A long stretch is better judged by the whole walk than by its own edges.
            Interval around = new Interval(hole.startS() - AROUND_S, hole.endS() + AROUND_S);
            double stepsAround = steps.progress().in(measuring.within(around));
            double stepM = hole.durationS() < AROUND_S && stepsAround >= FEWEST_STEPS_AROUND
                    ? measured.in(around) / stepsAround
                    : measured.in(window) / Math.max(measuredSteps, Double.MIN_NORMAL);
            bridgedM += fill(metres, steps, hole, stepM);
        }
        return Optional.of(new Distance(DistanceSource.FOOT_TRAJECTORY, metres.build(), bridgedM));
    }

    /** The stretches before the first turn and after the last take the step length of the length beside them. */
    static Optional<Distance> byTurns(
            Lengths lengths, double courseM, double cadenceSpm, Steps steps, Interval window) {
        double walkRatio = courseM / lengths.stepsPerLength() / cadenceSpm;
        if (walkRatio < LEAST_WALK_RATIO || walkRatio > MOST_WALK_RATIO) {
            return Optional.empty();
        }
        List<Dip> turns = lengths.turns();
        Progress.Builder metres = new Progress.Builder();
        for (int turn = 1; turn < turns.size(); turn++) {
            Dip from = turns.get(turn - 1);
            Dip to = turns.get(turn);
            double stepM = lengths.before(turn) * courseM / (to.step() - from.step());
            fill(metres, steps, new Interval(from.timeS(), to.timeS()), stepM);
            if (turn == 1) {
                fillEnd(metres, steps, new Interval(window.startS(), from.timeS()), stepM, courseM);
            }
            if (turn == turns.size() - 1) {
                fillEnd(metres, steps, new Interval(to.timeS(), window.endS()), stepM, courseM);
            }
        }
        return Optional.of(of(DistanceSource.TURNS, metres.build(), steps));
    }

    static Distance byLearnedStride(double strideM, Steps steps) {
        return of(DistanceSource.LEARNED_STRIDE, steps.progress().times(strideM / 2), steps);
    }

    /** Someone who steps slowly also steps short, so the walk ratio caps the pedometer rule. */
    static Distance byHeight(double heightCm, double cadenceSpm, Steps steps) {
        double stepM =
                Math.min(STEP_PER_HEIGHT * heightCm / 100, WALK_RATIO * cadenceSpm * Math.pow(heightCm / 170, 1.5));
        return of(DistanceSource.HEIGHT_ESTIMATE, steps.progress().times(stepM), steps);
    }

    private static Distance of(DistanceSource source, Progress metres, Steps steps) {
        return new Distance(source, metres, metres.in(steps.bridged()));
    }

    private static void fillEnd(Progress.Builder metres, Steps steps, Interval end, double stepM, double courseM) {
        fill(metres, steps, end, Math.min(stepM, courseM / steps.progress().in(end)));
    }

    /** Adds a stretch's steps at one length each, and returns their metres. */
    private static double fill(Progress.Builder metres, Steps steps, Interval stretch, double stepM) {
        for (Interval walk : steps.walking().within(stretch).intervals()) {
            metres.add(walk, stepM * steps.progress().in(walk) / walk.durationS());
        }
        return stepM * steps.progress().in(stretch);
    }
}
