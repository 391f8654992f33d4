package health.corridor.cli.activity;

import health.corridor.analytics.activity.ActivityScores;
import health.corridor.analytics.activity.ClassScore;
import health.corridor.analytics.activity.Evaluation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** An evaluation as text for a person to read. */
final class ScoreTables {
    private final StringBuilder text = new StringBuilder();
    private final Evaluation evaluation;
    private final ActivityScores scores;

    private ScoreTables(Evaluation evaluation) {
        this.evaluation = evaluation;
        scores = evaluation.scores();
    }

    /** @param subject what was scored: folds, or a saved model */
    static String of(Evaluation evaluation, String track, String subject, boolean live) {
        ScoreTables tables = new ScoreTables(evaluation);
        int people = tables.scores.people().size();
        tables.text.append(track + (live ? ", live, " : ", ") + subject + ": " + people
                + (people == 1 ? " person, " : " people, ") + tables.scores.seconds() + " s scored\n");
        tables.classes("label", tables.scores.classes());
        if (tables.scores.poolsPostures()) {
            tables.classes("pooled class", tables.scores.pooledClasses());
        }
        tables.confusion();
        tables.summaries("person", tables.scores.people());
        tables.calibration();
        tables.summaries("variant", evaluation.variants());
        tables.headline(live);
        return tables.text.toString();
    }

    private void headline(boolean live) {
        text.append("\nmacro-F1 " + Decimals.of(scores.macroF1()) + " over "
                + scores.pooledClasses().size() + (scores.poolsPostures() ? " pooled classes\n" : " classes\n"));
        text.append(scores.interval()
                .map(range -> "95 % interval over people " + Decimals.of(range.low()) + " to "
                        + Decimals.of(range.high()) + "\n")
                .orElse("no interval: one person says nothing of how others will score\n"));
        evaluation
                .withinPerson()
                .ifPresent(within -> text.append("within the people trained on " + Decimals.of(within.macroF1())
                        + ", which new people will not get\n"));
        text.append("accuracy " + Decimals.of(scores.accuracy()) + ", calibration error "
                + Decimals.of(scores.calibrationError()) + "\n");
        if (live && scores.changes() > 0) {
            text.append("median delay " + Decimals.of(scores.medianDelayS()) + " s over " + scores.changes()
                    + " changes between still and moving\n");
        }
    }

    private void classes(String heading, List<ClassScore> classes) {
        table(
                List.of(heading, "seconds", "precision", "recall", "F1", "confidence"),
                classes.stream()
                        .map(score -> List.of(
                                score.label(),
                                score.seconds(),
                                Decimals.of(score.precision()),
                                Decimals.of(score.recall()),
                                Decimals.of(score.f1()),
                                Decimals.of(score.meanConfidence()))));
    }

    private void confusion() {
        var rows = scores.confusion();
        Set<String> answers = new LinkedHashSet<>(rows.keySet());
        rows.values().forEach(row -> answers.addAll(row.keySet()));
        table(
                Stream.concat(Stream.of("seconds, true \\ said"), answers.stream())
                        .toList(),
                rows.entrySet().stream()
                        .map(row -> Stream.concat(
                                        Stream.of(row.getKey()),
                                        answers.stream()
                                                .map(said -> row.getValue().getOrDefault(said, 0)))
                                .toList()));
    }

    private void summaries(String heading, Map<String, ActivityScores> all) {
        table(
                List.of(heading, "seconds", "macro-F1", "accuracy"),
                all.entrySet().stream()
                        .map(one -> List.of(
                                one.getKey(),
                                one.getValue().seconds(),
                                Decimals.of(one.getValue().macroF1()),
                                Decimals.of(one.getValue().accuracy()))));
    }

    private void calibration() {
        table(
                List.of("confidence", "seconds", "mean", "right"),
                scores.calibration().stream()
                        .map(bin -> List.of(
                                String.format(Locale.ROOT, "%.1f to %.1f", bin.from(), bin.to()), bin.seconds(),
                                Decimals.of(bin.meanConfidence()), Decimals.of(bin.accuracy()))));
    }

    /** The first column stands to the left and the others to the right. A table with no rows is left out. */
    private void table(List<String> headings, Stream<? extends List<?>> body) {
        List<List<String>> rows = new ArrayList<>(List.of(headings));
        body.forEach(row -> rows.add(row.stream().map(String::valueOf).toList()));
        if (rows.size() == 1) {
            return;
        }
        int[] widths = new int[headings.size()];
        rows.forEach(row ->
                Arrays.setAll(widths, c -> Math.max(widths[c], row.get(c).length())));
        text.append('\n');
        for (List<String> row : rows) {
            for (int c = 0; c < widths.length; c++) {
                String padding = " ".repeat(widths[c] - row.get(c).length());
                text.append(c == 0 ? row.get(c) + padding : "  " + padding + row.get(c));
            }
            text.append('\n');
        }
    }
}
