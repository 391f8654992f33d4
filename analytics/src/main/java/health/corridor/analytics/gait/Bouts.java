package health.corridor.analytics.gait;

import health.corridor.analytics.gait.foot.Stride;
import health.corridor.analytics.gait.foot.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Tells one foot's walking from its fidgeting, tapping and stamping. */
final class Bouts {
    /** A foot that stands for longer has stopped walking. It allows for 35 steps a minute. */
    static final double LONGEST_STANCE_S = 2.8;

    private static final double SHORTEST_STRIDE_M = 0.1;
    /** A bout must take the foot this far from where it began. */
    private static final double LEAST_PROGRESS_M = 0.6;

    private static final double LONGEST_FIDGET_M = 0.7;
    private static final int FEWEST_FIDGETS = 4;
    /** Even a sprinter's foot lands less often than this. */
    private static final double QUICKEST_STRIDE_S = 0.5;

    private static final int FEWEST_UNMEASURED_STRIDES = 3;

    private Bouts() {}

    /** The strides that belong to a walk. */
    static List<Stride> walking(Track track) {
        List<Stride> walking = new ArrayList<>();
        List<Stride> stray = new ArrayList<>();
        for (List<Stride> bout : bouts(withoutFidgets(track.strides()), track, LONGEST_STANCE_S)) {
            (getsSomewhere(bout) || hasWalkingRhythm(bout) ? walking : stray).addAll(bout);
        }
        // The frailest halt after every short step, and still get somewhere.
        bouts(stray, track, Rests.SHORTEST_S + 1).stream()
                .filter(Bouts::getsSomewhere)
                .forEach(walking::addAll);
        walking.sort(Comparator.comparingDouble(Stride::liftS));
        return walking;
    }

    /** Only watched time parts two bouts, so that a few strides between two gaps still belong to the walk. */
    private static List<List<Stride>> bouts(List<Stride> strides, Track track, double longestStanceS) {
        return Runs.of(strides, (one, next) -> track.watched().overlapS(one.landS(), next.liftS()) <= longestStanceS);
    }

    /** Whether the foot is known to have come down where it was. A clipped path cannot tell. */
    static boolean isOnTheSpot(Stride stride) {
        return !stride.is(Stride.Trust.CLIPPED) && stride.lengthM() < SHORTEST_STRIDE_M;
    }

    /** Drops movements on the spot, and runs of short ones that go to and fro. */
    private static List<Stride> withoutFidgets(List<Stride> all) {
        List<Stride> moves = all.stream().filter(stride -> !isOnTheSpot(stride)).toList();
        return Runs.of(moves, Bouts::undoes).stream()
                .filter(run -> run.size() < FEWEST_FIDGETS)
                .flatMap(List::stream)
                .toList();
    }

    private static boolean undoes(Stride one, Stride next) {
        Stride.Path there = one.path();
        Stride.Path back = next.path();
        return there != null
                && back != null
                && one.is(Stride.Trust.SOUND)
                && Math.max(there.lengthM(), back.lengthM()) < LONGEST_FIDGET_M
                && there.shiftM().dotProduct(back.shiftM()) < -0.7 * there.lengthM() * back.lengthM();
    }

    private static boolean getsSomewhere(List<Stride> bout) {
        Vector3D position = Vector3D.ZERO;
        for (Stride stride : bout) {
            Stride.Path path = stride.path();
            if (path != null && path.trust() != Stride.Trust.DOUBTFUL) {
                position = position.add(path.shiftM());
                if (position.getNorm() >= LEAST_PROGRESS_M) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean hasWalkingRhythm(List<Stride> bout) {
        long unmeasured =
                bout.stream().filter(stride -> !stride.is(Stride.Trust.SOUND)).count();
        return unmeasured >= FEWEST_UNMEASURED_STRIDES
                && bout.get(bout.size() - 1).landS() - bout.get(0).landS() >= QUICKEST_STRIDE_S * (bout.size() - 1);
    }
}
