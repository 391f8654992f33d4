package health.corridor.drivers.source.model;

import health.corridor.analytics.signal.Interval;
import health.corridor.drivers.source.model.Walker.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Every footstep of one walk, timed from its cue, and the truth that follows from them. Immutable. */
public final class WalkPlan {
    /** The simulated patient stops by then, told to or not. */
    public static final double LONGEST_WALK_S = 3 * 3600;

    private static final double REACTION_S = 0.3;

    private final double courseM;
    private final List<Interval> bouts;
    private final List<Move> moves;
    private final double[] timesS;
    private final double[] alongM;

    private WalkPlan(double courseM, List<Interval> bouts, Walker walker) {
        this.courseM = courseM;
        this.bouts = bouts;
        moves = walker.moves();
        timesS = walker.progress().stream().mapToDouble(Progress::timeS).toArray();
        alongM = walker.progress().stream().mapToDouble(Progress::alongM).toArray();
    }

    /** Plans a walk around its rests, up to the time at which the patient is told to stop. */
    public static WalkPlan of(long seed, double speedMPerS, double courseM, List<Interval> rests, double stopS) {
        Walker walker = new Walker(new Course(courseM), speedMPerS, new SplittableRandom(seed));
        double endS = Math.min(stopS, LONGEST_WALK_S);
        List<Interval> bouts = new ArrayList<>();
        double fromS = REACTION_S;
        for (Interval rest : rests.stream()
                .sorted(Comparator.comparingDouble(Interval::startS))
                .toList()) {
            // The closing step begins early enough to land about when the rest is to start.
            double slowS = Math.min(endS, rest.startS() - walker.moveS());
            if (fromS < slowS) {
                bouts.add(new Interval(fromS, walker.walk(fromS, slowS)));
                fromS = bouts.get(bouts.size() - 1).endS();
            }
            fromS = Math.max(fromS, rest.endS());
        }
        if (fromS < endS) {
            bouts.add(new Interval(fromS, walker.walk(fromS, endS)));
        }
        return new WalkPlan(courseM, bouts, walker);
    }

    /** The distance covered by a time. */
    public double walkedM(double timeS) {
        return timesS.length == 0 ? 0 : interpolate(timesS, alongM, timeS);
    }

    /** When each length is completed, up to a time. */
    public List<Double> lengthEndsS(double untilS) {
        return IntStream.rangeClosed(1, (int) (walkedM(untilS) / courseM))
                .mapToObj(length -> interpolate(alongM, timesS, length * courseM))
                .toList();
    }

    /** Whether the patient is on the move; false for NaN. */
    public boolean isWalking(double timeS) {
        return bouts.stream().anyMatch(bout -> bout.contains(timeS));
    }

    /** The moves of both feet, in time order. */
    List<Move> moves() {
        return moves;
    }

    private static double interpolate(double[] xs, double[] ys, double x) {
        int found = Arrays.binarySearch(xs, x);
        int after = found >= 0 ? found : -found - 1;
        if (found >= 0 || after == 0 || after == xs.length) {
            return ys[Math.min(after, xs.length - 1)];
        }
        int before = after - 1;
        return ys[before] + (ys[after] - ys[before]) * (x - xs[before]) / (xs[after] - xs[before]);
    }
}
