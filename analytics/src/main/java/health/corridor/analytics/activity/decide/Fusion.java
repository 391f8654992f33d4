package health.corridor.analytics.activity.decide;

import health.corridor.analytics.activity.foot.Load;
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
        int byLoad = byLoad(moment);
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
                : new Belief(
                        activities,
                        Chances.normalised(Arrays.copyOf(classes, Labels.POSTURES.size())),
                        ceiling,
                        UNWEIGHED_CEILING);
    }

    /** The mean of the feet's chances. A foot that is flat or makes no sense gives way to one that is neither. */
    private double @Nullable [] byMotion(List<Moment> moments, int index) {
        double[] sum = null;
        for (Evidence evidence : moments.get(index).feet()) {
            if (evidence.chances() == null) {
                continue;
            }
            double[] foot = ofFoot(moments, index, evidence.foot());
            double sense = 1.001 - foot[Labels.classOf(Labels.NONE)];
            double weight = sense * sense * (evidence.flat() ? 0.01 : 1);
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
                sum[c] += (head == 0 ? 0.25 : 1) * chances[head * sum.length + c];
            }
        }
        return Chances.normalised(sum);
    }

    /** The activity that the loads show. A lifeless load means something only if the cells are known to work. */
    private int byLoad(Moment moment) {
        int activity = Labels.NONE;
        for (Evidence evidence : moment.feet()) {
            Load load = evidence.load();
            if (load == null) {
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
            double doubted = 0.7 * (activities[Labels.STILL] + activities[Labels.NONE]);
            activities[Labels.STILL] *= 0.3;
            activities[Labels.NONE] *= 0.3;
            activities[byLoad] += doubted;
        }
        return activities;
    }
}
