package health.corridor.analytics.gait;

import health.corridor.analytics.gait.Dips.Dip;
import health.corridor.analytics.gait.time.Spans;
import health.corridor.analytics.signal.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The lengths of a there-and-back course, found without a heading. One dip in a walk's vigour may be anything, but dips
 * that return after the same number of steps, from the walk's start to its end, are its turns.
 *
 * @param turns the dips taken for turns; now and then one between two of them went unseen
 * @param stepsPerLength roughly how many steps a length takes
 */
record Lengths(List<Dip> turns, double stepsPerLength) {
    private static final double FEWEST_STEPS = 10;
    private static final double MOST_STEPS = 300;
    private static final double SEARCH_RATIO = 1.03;
    /** How far one length's steps may differ from the usual, as a share. */
    private static final double TOLERANCE = 0.12;

    private static final int FEWEST_TURNS = 4;
    private static final double MOST_UNSEEN_SHARE = 0.15;
    private static final double LEAST_EXPLAINED_SHARE = 0.7;
    private static final double LEAST_MEAN_STRENGTH = 4;
    private static final double UNSEEN_COST = 4;
    private static final double HALF_TURN_S = 1;
    private static final double NEAR_STOP_S = 3;

    /** Empty unless the evidence is clear. */
    static Optional<Lengths> of(Feet feet, Steps steps, Interval window) {
        List<Dip> dips = Dips.of(feet, steps, window);
        double allSteps = steps.progress().in(window);
        Lengths best = new Lengths(List.of(), FEWEST_STEPS);
        for (double usual = FEWEST_STEPS; usual <= MOST_STEPS; usual *= SEARCH_RATIO) {
            Lengths candidate = new Lengths(strongestChain(dips, usual, allSteps), usual);
            best = candidate.score() > best.score() ? candidate : best;
        }
        return Optional.of(best).filter(lengths -> lengths.explains(dips, steps));
    }

    /** How many lengths lie between a turn and the one before. */
    long before(int turn) {
        return Math.round((turns.get(turn).step() - turns.get(turn - 1).step()) / stepsPerLength);
    }

    Spans turnSpans() {
        return Spans.of(turns.stream()
                .map(turn -> new Interval(turn.timeS() - HALF_TURN_S, turn.timeS() + HALF_TURN_S))
                .toList());
    }

    /** Dynamic programming over the chains that start within a length of the walk's start and end as near its end. */
    private static List<Dip> strongestChain(List<Dip> dips, double usual, double allSteps) {
        double longest = (1 + TOLERANCE) * usual;
        double[] scores = new double[dips.size()];
        int[] previous = new int[dips.size()];
        int last = -1;
        for (int i = 0; i < dips.size(); i++) {
            double step = dips.get(i).step();
            scores[i] = step <= longest + Dips.REACH_STEPS ? 0 : Double.NEGATIVE_INFINITY;
            previous[i] = -1;
            for (int j = i - 1; j >= 0 && step - dips.get(j).step() <= 2 * longest; j--) {
                double lengths = (step - dips.get(j).step()) / usual;
                long whole = Math.max(1, Math.round(lengths));
                double score = scores[j] - UNSEEN_COST * (whole - 1);
                if (Math.abs(lengths - whole) <= TOLERANCE + 1 / usual && score > scores[i]) {
                    scores[i] = score;
                    previous[i] = j;
                }
            }
            scores[i] += dips.get(i).strength();
            if (allSteps - step <= longest + Dips.REACH_STEPS && scores[i] > (last < 0 ? 0 : scores[last])) {
                last = i;
            }
        }
        List<Dip> chain = new ArrayList<>();
        for (int i = last; i >= 0; i = previous[i]) {
            chain.add(dips.get(i));
        }
        Collections.reverse(chain);
        return chain;
    }

    private boolean explains(List<Dip> dips, Steps steps) {
        // Slowing down for a stop is a dip with a known cause.
        double all = dips.stream()
                .filter(dip -> steps.walking().covers(dip.timeS() - NEAR_STOP_S, dip.timeS() + NEAR_STOP_S)
                        || turns.contains(dip))
                .mapToDouble(Dip::strength)
                .sum();
        return turns.size() >= FEWEST_TURNS
                && unseen() <= MOST_UNSEEN_SHARE * turns.size()
                && strength() >= Math.max(LEAST_EXPLAINED_SHARE * all, LEAST_MEAN_STRENGTH * turns.size());
    }

    private double score() {
        return strength() - UNSEEN_COST * unseen();
    }

    private double strength() {
        return turns.stream().mapToDouble(Dip::strength).sum();
    }

    private long unseen() {
        long unseen = 0;
        for (int turn = 1; turn < turns.size(); turn++) {
            unseen += before(turn) - 1;
        }
        return unseen;
    }
}
