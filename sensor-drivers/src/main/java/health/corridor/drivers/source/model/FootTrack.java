package health.corridor.drivers.source.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One foot's moves on the clock, past and planned. They never overlap. */
final class FootTrack {
    private final List<Move> moves = new ArrayList<>();

    /** Replaces what has not begun by a time. A move under way is finished, and new ones in its way are left out. */
    void replaceFrom(double timeS, List<Move> planned) {
        Move current = latestBy(Math.nextDown(timeS));
        moves.clear();
        double freeS = timeS;
        if (current != null) {
            moves.add(current);
            freeS = Math.max(timeS, current.endS());
        }
        append(freeS, planned);
    }

    /** Adds those of the moves that begin at or after a time. */
    void append(double fromS, List<Move> planned) {
        planned.stream().filter(move -> move.startS() >= fromS).forEach(moves::add);
    }

    /** When the last planned move ends. */
    double busyUntilS() {
        return moves.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : moves.get(moves.size() - 1).endS();
    }

    /** The last move to begin at or before a time. */
    @Nullable
    Move latestBy(double timeS) {
        int begun = begunBy(timeS);
        return begun == 0 ? null : moves.get(begun - 1);
    }

    /** The spell on the floor around a time, or empty while the foot is in the air. */
    Optional<Stance> stanceAt(double timeS) {
        int next = begunBy(timeS);
        if (next > 0 && timeS < moves.get(next - 1).strikeS()) {
            next--;
            if (timeS >= moves.get(next).liftOffS()) {
                return Optional.empty();
            }
        }
        return Optional.of(new Stance(
                next == 0 ? Double.POSITIVE_INFINITY : sinceStrike(moves.get(next - 1), timeS),
                next == moves.size() ? Double.POSITIVE_INFINITY : untilLiftOff(moves.get(next), timeS)));
    }

    private static double sinceStrike(Move move, double timeS) {
        return (timeS - move.strikeS()) / move.durationS();
    }

    private static double untilLiftOff(Move move, double timeS) {
        return (move.liftOffS() - timeS) / move.durationS();
    }

    private int begunBy(double timeS) {
        int low = 0;
        int high = moves.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (moves.get(middle).startS() <= timeS) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
