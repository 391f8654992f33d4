package health.corridor.analytics.activity.body;

import health.corridor.analytics.activity.decide.Labels;
import health.corridor.analytics.activity.learn.Chances;
import health.corridor.analytics.activity.method.Sink;
import health.corridor.analytics.signal.Placement;
import java.util.List;
import java.util.Map;

/** Joins the verdicts of whichever sensors judged a tick. */
final class Fusion {
    /** What a sensor that never learned a label would say in its place. */
    private static final Map<String, String> LOOKS_LIKE =
            Map.of("stairs_up", "walking", "stairs_down", "walking", "lying", "sitting");

    private static final double UNLEARNED = 1e-6;

    private final String track;
    private final List<String> labels;

    Fusion(String track, List<String> labels) {
        this.track = track;
        this.labels = labels;
    }

    /** The sensors' chances are multiplied, each flattened a little because they err together. */
    Evidence of(List<Verdict> verdicts) {
        double[] chances = new double[labels.size()];
        double[] ceilings = new double[labels.size()];
        for (int c = 0; c < chances.length; c++) {
            String label = labels.get(c);
            double product = 1;
            for (Verdict verdict : verdicts) {
                double own = chance(verdict, label);
                if (own >= 0) {
                    ceilings[c] = Math.max(ceilings[c], ceiling(verdict, label));
                }
                product *= verdicts.size() == 1 ? own : Math.pow(beside(verdict, label), power(verdict));
            }
            chances[c] = ceilings[c] > 0 ? product + UNLEARNED : UNLEARNED;
        }
        boolean weak = track.equals("carry") && verdicts.get(0).still();
        return new Evidence(verdicts.get(0).tick(), Chances.normalised(chances), ceilings, weak);
    }

    private static double power(Verdict verdict) {
        return verdict.sensor().placement() == Placement.WRIST ? 0.6 : 0.8;
    }

    /** A sensor's say among others: what it puts on {@code unknown} is an abstention, which favours no label. */
    private static double beside(Verdict verdict, String label) {
        double abstained = Math.max(0, chance(verdict, Sink.UNKNOWN));
        if (label.equals(Sink.UNKNOWN)) {
            return abstained;
        }
        double own = chance(verdict, label);
        own = own >= 0 ? own : chance(verdict, LOOKS_LIKE.getOrDefault(label, label));
        return (own >= 0 ? own : 1.0 / verdict.chances().length) + abstained;
    }

    /** Below zero for a label that the sensor never learned. */
    private static double chance(Verdict verdict, String label) {
        int at = verdict.sensor().labels().indexOf(label);
        return at < 0 ? -1 : verdict.chances()[at];
    }

    /** The most confidence that a sensor can justify; docs/activity-worn.md gives the reasons. */
    private double ceiling(Verdict verdict, String label) {
        if (verdict.sensor().rare().contains(label)) {
            return 0.6;
        }
        return switch (track) {
            case "carry" -> verdict.still() ? 0.6 : 0.9;
            case "legs" -> {
                boolean posture = Labels.POSTURES.contains(label) || label.equals("lying");
                if (verdict.sensor().placement() == Placement.WRIST) {
                    yield posture ? 0.6 : 0.8;
                }
                yield posture ? 0.9 : 0.99;
            }
            case "hands" -> 0.9;
            default -> 0.99;
        };
    }
}
