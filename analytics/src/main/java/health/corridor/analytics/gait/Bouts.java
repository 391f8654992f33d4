package health.corridor.analytics.gait;

import health.corridor.analytics.gait.foot.Stride;
import health.corridor.analytics.gait.foot.Track;
import java.util.ArrayList;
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
    /** Even a sprinter's foot lands less often than this. */
    private static final double QUICKEST_STRIDE_S = 0.5;

    private static final int FEWEST_UNMEASURED_STRIDES = 3;

    private Bouts() {}

    /** The strides that belong to a walk. */
    static List<Stride> walking(Track track) {
        List<Stride> walking = new ArrayList<>();
        List<Stride> bout = new ArrayList<>();
        for (Stride stride : withoutFidgets(track.strides())) {
            // Only watched time counts, so that a few strides between two gaps still belong to the walk.
            if (!bout.isEmpty()
                    && track.watched().overlapS(bout.get(bout.size() - 1).landS(), stride.liftS()) > LONGEST_STANCE_S) {
                keepIfWalk(bout, walking);
                bout.clear();
            }
            bout.add(stride);
        }
        keepIfWalk(bout, walking);
        return walking;
    }

    /** Whether the foot is known to have come down where it was. A clipped path cannot tell. */
    static boolean isOnTheSpot(Stride stride) {
        return !stride.is(Stride.Trust.CLIPPED) && stride.lengthM() < SHORTEST_STRIDE_M;
    }

    /** Drops movements on the spot, and any four or more short ones that go to and fro. */
    private static List<Stride> withoutFidgets(List<Stride> all) {
        List<Stride> moves = all.stream().filter(stride -> !isOnTheSpot(stride)).toList();
        List<Stride> kept = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= moves.size(); end++) {
            if (end == moves.size() || !undoes(moves.get(end - 1), moves.get(end))) {
                if (end - first < 4) {
                    kept.addAll(moves.subList(first, end));
                }
                first = end;
            }
        }
        return kept;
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

    private static void keepIfWalk(List<Stride> bout, List<Stride> walking) {
        if (getsSomewhere(bout) || hasWalkingRhythm(bout)) {
            walking.addAll(bout);
        }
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
