package health.corridor.analytics.activity;

import health.corridor.analytics.activity.decide.Labels;
import health.corridor.analytics.signal.Placement;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What one part of a model says of a moment.
 *
 * @param trust how much its sensors count against others' when they disagree
 */
record Opinion(String label, double confidence, double trust) {
    static final Opinion NONE = new Opinion(ActivitySpan.UNKNOWN, 0, 0);

    /** A foot knows most about the legs, and a wrist least. No recording has all three, so these are not fitted. */
    static double trustIn(Placement placement) {
        return switch (placement) {
            case LEFT_FOOT, RIGHT_FOOT -> 1;
            case PHONE -> 0.7;
            case WRIST -> 0.4;
        };
    }

    /** The label with most weight behind it. Dissent lowers its confidence, and agreement never raises it. */
    static Opinion fused(List<Opinion> opinions) {
        List<Opinion> claims = opinions.stream()
                .filter(opinion -> !opinion.label.equals(ActivitySpan.UNKNOWN))
                .toList();
        if (claims.size() < 2) {
            return claims.isEmpty() ? NONE : claims.get(0);
        }
        Opinion best = Collections.max(claims, Comparator.comparingDouble(Opinion::weight));
        // Unloaded or motionless feet cannot tell lying from sitting, so they give way to a sensor that can.
        Opinion chosen = !best.isPosture() || (best.label.equals("standing") && best.confidence > 0.6)
                ? best
                : claims.stream()
                        .filter(other -> other.label.equals("lying") && other.confidence > 0.6)
                        .findFirst()
                        .orElse(best);
        double against = claims.stream()
                .filter(other -> !other.label.equals(chosen.label))
                .mapToDouble(Opinion::weight)
                .max()
                .orElse(0);
        double kept = against == 0 ? 1 : 1 - Math.min(1, against / chosen.weight()) / 3;
        return new Opinion(chosen.label, chosen.confidence * kept, chosen.trust);
    }

    private double weight() {
        return trust * confidence;
    }

    private boolean isPosture() {
        return Labels.POSTURES.contains(label);
    }
}
