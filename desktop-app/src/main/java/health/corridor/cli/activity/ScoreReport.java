package health.corridor.cli.activity;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import health.corridor.analytics.activity.ActivityScores;
import health.corridor.analytics.activity.ClassScore;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What evaluate prints.
 *
 * @param subject what was scored: folds, or a saved model
 */
record ScoreReport(
        String track, String subject, boolean live, int people, ActivityScores scores, Optional<String> warning) {
    private static final String ROW = "%-14s %8s %10s %7s %6s %11s\n";

    String table() {
        StringBuilder text = new StringBuilder();
        text.append(track + (live ? ", live, " : ", ") + subject + ": ");
        text.append(people + (people == 1 ? " person, " : " people, ") + scores.seconds() + " s scored\n");
        appendRows(text, "label", scores.classes());
        appendRows(text, "pooled class", scores.pooledClasses());
        text.append("\nmacro-F1 " + decimal(scores.macroF1()) + " over "
                + scores.pooledClasses().size() + " pooled classes\n");
        if (live) {
            text.append("median delay " + decimal(scores.medianDelayS()) + " s over " + scores.changes()
                    + " changes between still and moving\n");
        }
        return text.toString();
    }

    private static void appendRows(StringBuilder text, String heading, List<ClassScore> classes) {
        text.append('\n')
                .append(String.format(Locale.ROOT, ROW, heading, "seconds", "precision", "recall", "F1", "confidence"));
        for (ClassScore score : classes) {
            text.append(String.format(
                    Locale.ROOT,
                    ROW,
                    score.label(),
                    score.seconds(),
                    decimal(score.precision()),
                    decimal(OptionalDouble.of(score.recall())),
                    decimal(OptionalDouble.of(score.f1())),
                    decimal(score.meanConfidence())));
        }
    }

    private static String decimal(OptionalDouble value) {
        return value.isPresent() ? String.format(Locale.ROOT, "%.3f", value.getAsDouble()) : "-";
    }

    String json() {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        root.put("track", track).put("scored", subject).put("live", live);
        root.put("people", people).put("seconds", scores.seconds());
        put(root, "macro_f1", scores.macroF1());
        if (live) {
            put(root, "median_delay_s", scores.medianDelayS());
            root.put("changes", scores.changes());
        }
        putClasses(root.putObject("classes"), scores.classes());
        putClasses(root.putObject("pooled_classes"), scores.pooledClasses());
        root.put("warning", warning.orElse(null));
        return root + "\n";
    }

    private static void putClasses(ObjectNode parent, List<ClassScore> classes) {
        for (ClassScore score : classes) {
            ObjectNode node = parent.putObject(score.label()).put("seconds", score.seconds());
            put(node, "precision", score.precision());
            put(node, "recall", OptionalDouble.of(score.recall()));
            put(node, "f1", OptionalDouble.of(score.f1()));
            put(node, "confidence", score.meanConfidence());
        }
    }

    private static void put(ObjectNode node, String name, OptionalDouble value) {
        if (value.isPresent() && Double.isFinite(value.getAsDouble())) {
            node.put(name, Math.round(value.getAsDouble() * 1e4) / 1e4);
        } else {
            node.putNull(name);
        }
    }
}
