package health.corridor.analytics.gait;

import health.corridor.analytics.gait.foot.Stride;
import health.corridor.analytics.gait.time.Spans;
import health.corridor.analytics.signal.Interval;
import java.util.ArrayList;
import java.util.List;

/**
 * A stride of a walk, with the time over which the body covers it: from mid-stance, when the body is above the foot, to
 * the next mid-stance.
 *
 * @param strideTimeS from the foot's last landing to this one; NaN after a stop or a gap
 */
record Cycle(Stride stride, Interval span, double strideTimeS) {
    private static final double USUAL_STANCE_S = 0.6;
    private static final double LONGEST_CLIPPED_M = 2.5;

    /** The cycles of one foot's walking strides. They never overlap, and never reach into unwatched time. */
    static List<Cycle> of(List<Stride> strides, Spans watched) {
        List<Cycle> cycles = new ArrayList<>(strides.size());
        double lastEndS = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < strides.size(); i++) {
            Stride stride = strides.get(i);
            double beforeS = stanceBeforeS(strides, i, watched);
            double afterS = stanceBeforeS(strides, i + 1, watched);
            double startS = Math.max(lastEndS, stride.liftS() - halfStanceS(beforeS, afterS));
            double endS = stride.landS() + halfStanceS(afterS, beforeS);
            List<Interval> around = watched.touching(stride.liftS(), stride.landS());
            if (!around.isEmpty()) {
                startS = Math.max(startS, Math.min(stride.liftS(), around.get(0).startS()));
                endS = Math.min(
                        endS,
                        Math.max(stride.landS(), around.get(around.size() - 1).endS()));
            }
            lastEndS = Math.max(endS, startS + 0.01);
            cycles.add(new Cycle(stride, new Interval(startS, lastEndS), beforeS + stride.swingS()));
        }
        return cycles;
    }

    /** The time that the cycles take up. */
    static Spans spans(List<Cycle> cycles) {
        return Spans.of(cycles.stream().map(Cycle::span).toList());
    }

    /** The time on the ground before the stride; NaN after a stop or a gap. */
    double stanceS() {
        return strideTimeS - stride.swingS();
    }

    /** Whether the stride's own length is the best there is. It is the long strides that clip, so neighbours are no guide. */
    boolean isMeasured() {
        return stride.is(Stride.Trust.SOUND)
                || (stride.is(Stride.Trust.CLIPPED) && stride.lengthM() < LONGEST_CLIPPED_M);
    }

    private static double stanceBeforeS(List<Stride> strides, int index, Spans watched) {
        if (index == 0 || index == strides.size()) {
            return Double.NaN;
        }
        double fromS = strides.get(index - 1).landS();
        double toS = strides.get(index).liftS();
        return toS - fromS <= Bouts.LONGEST_STANCE_S && watched.covers(fromS, toS) ? toS - fromS : Double.NaN;
    }

    /** A stance that is unknown, or a stop, is taken to be like the one on the stride's other side. */
    private static double halfStanceS(double stanceS, double otherS) {
        if (!Double.isNaN(stanceS)) {
            return stanceS / 2;
        }
        return (Double.isNaN(otherS) ? USUAL_STANCE_S : Math.min(otherS, 2 * USUAL_STANCE_S)) / 2;
    }
}
