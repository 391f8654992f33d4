package health.corridor.cli.activity;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import health.corridor.analytics.activity.ActivityScores;
import health.corridor.analytics.activity.ClassScore;
import health.corridor.analytics.activity.Evaluation;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** An evaluation as one JSON object. */
final class ScoreJson {
    private ScoreJson() {}

    /** @param subject what was scored: folds, or a saved model */
    static String of(Evaluation evaluation, String track, String subject, boolean live) {
        ActivityScores scores = evaluation.scores();
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        root.put("track", track).put("scored", subject).put("live", live);
        root.put("people", scores.people().size());
        putSummary(root, scores);
        root.putNull("macro_f1_interval");
        scores.interval()
                .ifPresent(range -> root.putArray("macro_f1_interval")
                        .add(round(range.low()))
                        .add(round(range.high())));
        put(
                root,
                "within_person_macro_f1",
                evaluation.withinPerson().map(ActivityScores::macroF1).orElse(OptionalDouble.empty()));
        if (live) {
            put(root, "median_delay_s", scores.medianDelayS());
            root.put("changes", scores.changes());
        }
        putClasses(root.putObject("classes"), scores.classes());
        putClasses(root.putObject("pooled_classes"), scores.pooledClasses());
        ObjectNode confusion = root.putObject("confusion");
        scores.confusion().forEach((truth, row) -> row.forEach(confusion.putObject(truth)::put));
        putSummaries(root.putObject("per_person"), scores.people());
        putSummaries(root.putObject("variants"), evaluation.variants());
        put(root, "calibration_error", scores.calibrationError());
        ArrayNode bins = root.putArray("calibration");
        scores.calibration()
                .forEach(bin -> bins.addObject()
                        .put("from", bin.from())
                        .put("to", bin.to())
                        .put("seconds", bin.seconds())
                        .put("confidence", round(bin.meanConfidence()))
                        .put("accuracy", round(bin.accuracy())));
        List<String> warnings = evaluation.warnings();
        root.put("warning", warnings.isEmpty() ? null : "Warning: " + String.join(" ", warnings));
        return root + "\n";
    }

    private static void putSummaries(ObjectNode parent, Map<String, ActivityScores> all) {
        all.forEach((name, scores) -> putSummary(parent.putObject(name), scores));
    }

    private static void putSummary(ObjectNode node, ActivityScores scores) {
        node.put("seconds", scores.seconds());
        put(node, "macro_f1", scores.macroF1());
        put(node, "accuracy", scores.accuracy());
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
            node.put(name, round(value.getAsDouble()));
        } else {
            node.putNull(name);
        }
    }

    private static double round(double value) {
        return Math.round(value * 1e4) / 1e4;
    }
}
