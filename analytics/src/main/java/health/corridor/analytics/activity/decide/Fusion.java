package health.corridor.analytics.activity.decide;

import health.corridor.analytics.activity.foot.Load;
import health.corridor.analytics.activity.learn.Chances;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Weighs the feet's motion and load into one belief for a tick. */
final class Fusion {
    private static final double MOTION_CEILING = 0.99;

    /** Load shows stepping, but not whether it is on the level, on stairs or on pedals. */
    private static final double LOAD_CEILING = 0.8;

    /** Without a load to compare, sitting against standing is little better than a guess. */
    private static final double UNWEIGHED_CEILING = 0.6;

    private static final double IDLE_WEIGHT = 0.05;
    private static final double FIRST_HEAD_WEIGHT = 0.25;

    /** The share of "still" and "unknown" that a stepping load overrules. */
    private static final double OVERRULED = 0.7;

    private static final int LOAD_LAG_TICKS = 2;
    private static final double RULE_DOUBT = 0.03;
    private static final double[] EITHER_POSTURE = {0.49, 0.51, 0, 0};

    private final Labels labels;
    private final StandingLoad standing;

    Fusion(Labels labels, StandingLoad standing) {
        this.labels = labels;
        this.standing = standing;
    }

    /** The belief about one of some moments, of which those that follow it may be consulted; null if no sensor works. */
    @Nullable
    Belief about(List<Moment> moments, int index) {
        Moment moment = moments.get(index);
        double[] classes = byMotion(moments, index);
        int byLoad = byLoad(moments, index);
        if (classes == null && byLoad == Labels.NONE) {
            return null;
        }
        double[] activities = classes == null ? ruled(byLoad) : pooled(classes, byLoad);
        double ceiling = classes == null ? LOAD_CEILING : MOTION_CEILING;
        double stands = standing.chanceOfStanding(moment);
        if (!Double.isNaN(stands)) {
            return new Belief(
                    activities, new double[] {1 - stands, stands, 0, 0}, ceiling, Math.max(stands, 1 - stands));
        }
        return classes == null
                ? new Belief(activities, EITHER_POSTURE, ceiling, 0.5)
                : new Belief(activities, postures(classes), ceiling, UNWEIGHED_CEILING);
    }

    /** Whoever walks is upright, and so is likely to be standing just before and after. */
    private static double[] postures(double[] classes) {
        double[] postures = Arrays.copyOf(classes, Labels.POSTURES.size());
        postures[Labels.STANDING] += classes[Labels.classOf(Labels.WALKING)];
        return Chances.normalised(postures);
    }

    /** The mean of the feet's chances. A foot that is idle or makes no sense gives way to one that is neither. */
    private double @Nullable [] byMotion(List<Moment> moments, int index) {
        double[] sum = null;
        for (Evidence evidence : moments.get(index).feet()) {
            if (evidence.chances() == null) {
                continue;
            }
            double[] foot = ofFoot(moments, index, evidence.foot());
            double sense = 1.001 - foot[Labels.classOf(Labels.NONE)];
            double weight = sense * sense * (evidence.idle() ? IDLE_WEIGHT : 1);
            sum = sum == null ? new double[foot.length] : sum;
            for (int c = 0; c < foot.length; c++) {
                sum[c] += weight * foot[c];
            }
        }
        return sum == null ? null : Chances.normalised(sum);
    }

    /** Each later tick has a head that looks back at this one; those that have seen more count for more. */
    private double[] ofFoot(List<Moment> moments, int index, int foot) {
        double[] sum = new double[labels.names().size()];
        for (int head = 0; head < Labels.HEADS && index + head < moments.size(); head++) {
            Moment later = moments.get(index + head);
            float[] chances = later.chances(foot);
            if (chances == null || later.tick() != moments.get(index).tick() + head) {
                break;
            }
            for (int c = 0; c < sum.length; c++) {
                sum[c] += (head == 0 ? FIRST_HEAD_WEIGHT : 1) * chances[head * sum.length + c];
            }
        }
        return Chances.normalised(sum);
    }

    /** Steps take about a second to show in a load, so a later tick speaks for this one if there is one. */
    private int byLoad(List<Moment> moments, int index) {
        int now = byLoad(moments.get(index));
        int laterIndex = index + LOAD_LAG_TICKS;
        if (now == Labels.NONE
                || laterIndex >= moments.size()
                || moments.get(laterIndex).tick() != moments.get(index).tick() + LOAD_LAG_TICKS) {
            return now;
        }
        int later = byLoad(moments.get(laterIndex));
        return later == Labels.NONE ? now : later;
    }

    /** The activity that the loads show. A lifeless load means something only if the cells are known to work. */
    private int byLoad(Moment moment) {
        int activity = Labels.NONE;
        for (Evidence evidence : moment.feet()) {
            Load load = evidence.load();
            if (load == null || load.pattern() == Load.Pattern.EMPTY) {
                continue;
            }
            if (load.stepping() && !standing.isLight(evidence.foot(), load.peak() / 2)) {
                boolean runs = load.pattern() == Load.Pattern.RUNNING && activity != Labels.WALKING;
                activity = runs ? Labels.RUNNING : Labels.WALKING;
            } else if (activity == Labels.NONE
                    && (load.pattern() != Load.Pattern.LIFELESS || standing.isKnown(evidence.foot()))) {
                activity = Labels.STILL;
            }
        }
        return activity;
    }

    private double[] ruled(int activity) {
        double[] activities = new double[labels.activities()];
        activities[Labels.STILL] = RULE_DOUBT;
        activities[Labels.WALKING] = RULE_DOUBT;
        activities[Labels.RUNNING] = RULE_DOUBT;
        activities[activity] = 1 - 2 * RULE_DOUBT;
        return activities;
    }

    private double[] pooled(double[] classes, int byLoad) {
        double[] activities = new double[labels.activities()];
        for (int posture = 0; posture < Labels.POSTURES.size(); posture++) {
            activities[Labels.STILL] += classes[posture];
        }
        for (int activity = 1; activity < activities.length; activity++) {
            activities[activity] = classes[Labels.classOf(activity)];
        }
        if (byLoad == Labels.WALKING || byLoad == Labels.RUNNING) {
            // Steps too small for the motion sensor to credit are still steps.
            double doubted = OVERRULED * (activities[Labels.STILL] + activities[Labels.NONE]);
            activities[Labels.STILL] *= 1 - OVERRULED;
            activities[Labels.NONE] *= 1 - OVERRULED;
            activities[byLoad] += doubted;
        }
        return activities;
    }
}
