package health.corridor.cli.activity;

import health.corridor.analytics.activity.ActivityScores;
import health.corridor.analytics.activity.ClassScore;
import health.corridor.analytics.activity.Evaluation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Methods side by side on several sets, as Markdown. */
final class ResultsPage {
    /** What each source reports. All but the last column of the page is measured here. */
    private static final Map<String, String> CLAIMS = Map.of(
            "tree", "Kawsar 2015: 98.8 % accuracy on 3 activities, from one insole",
            "vote", "Kawsar 2015: no error in 903 windows of 8 activities",
            "embedding", "Kawsar 2015: 93 to 100 % accuracy from one axis",
            "svm", "Mahmood 2023: legs 86 % (96 % with stairs pooled), phone 98 %, hands 93 %",
            "svm-tree", "Mahmood 2023: hands 95 %",
            "hmm", "Antos, Albert and Kording 2014: better than the SVM alone",
            "energy", "Wang 2012: no figure");

    private final List<String> methods;
    private final long seed;
    private final List<Column> columns = new ArrayList<>();

    private record Column(String heading, Map<String, Evaluation> byMethod) {}

    ResultsPage(List<String> methods, long seed) {
        this.methods = methods;
        this.seed = seed;
    }

    /** Adds a set and track, unless no method fits it. */
    void add(String set, String track, Function<String, Optional<Evaluation>> scorer) {
        Map<String, Evaluation> byMethod = new LinkedHashMap<>();
        methods.forEach(method -> scorer.apply(method).ifPresent(evaluation -> byMethod.put(method, evaluation)));
        if (!byMethod.isEmpty()) {
            columns.add(new Column(plain(set) + ", " + plain(track), byMethod));
        }
    }

    boolean isEmpty() {
        return columns.isEmpty();
    }

    String markdown() {
        StringBuilder page = new StringBuilder("# Methods compared\n\n");
        page.append("`corridor compare` wrote this page, with seed " + seed
                + ". Each cell is the macro-F1 on folds that share no"
                + " person, and in brackets the same on the people who were trained on, which is how most of the papers"
                + " measured. A dash means that the method does not fit the set.\n\n");
        List<List<String>> overview = new ArrayList<>();
        for (String method : methods) {
            List<String> row = new ArrayList<>(List.of("`" + method + "`"));
            columns.forEach(column -> row.add(cell(column.byMethod().get(method))));
            row.add(CLAIMS.getOrDefault(method, ""));
            overview.add(row);
        }
        List<String> headings = new ArrayList<>(List.of("Method"));
        columns.forEach(column -> headings.add(column.heading()));
        headings.add("The paper's claim, on its own data");
        table(page, headings, overview);
        columns.forEach(column -> details(page, column));
        return page.toString();
    }

    private static String cell(@Nullable Evaluation evaluation) {
        return evaluation == null
                ? "-"
                : "**" + Decimals.of(evaluation.scores().macroF1()) + "**"
                        + evaluation
                                .withinPerson()
                                .map(within -> " (" + Decimals.of(within.macroF1()) + ")")
                                .orElse("");
    }

    private static void details(StringBuilder page, Column column) {
        page.append("\n## " + column.heading() + "\n\n");
        List<List<String>> rows = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        column.byMethod().forEach((method, evaluation) -> {
            ActivityScores scores = evaluation.scores();
            rows.add(List.of(
                    "`" + method + "`",
                    String.valueOf(scores.people().size()),
                    scores.interval()
                            .map(range -> Decimals.of(range.low()) + " to " + Decimals.of(range.high()))
                            .orElse("-"),
                    Decimals.of(scores.accuracy()),
                    Decimals.of(scores.calibrationError()),
                    scores.pooledClasses().stream()
                            .min(Comparator.comparingDouble(ClassScore::f1))
                            .map(weakest -> plain(weakest.label()) + " " + Decimals.of(weakest.f1()))
                            .orElse("-")));
            warnings.addAll(evaluation.warnings());
        });
        table(
                page,
                List.of(
                        "Method",
                        "People",
                        "95 % interval of the macro-F1",
                        "Accuracy",
                        "Calibration error",
                        "Weakest class, F1"),
                rows);
        warnings.forEach(warning -> page.append("\n" + plain(warning) + "\n"));
    }

    private static void table(StringBuilder page, List<String> headings, List<List<String>> rows) {
        page.append("| " + String.join(" | ", headings) + " |\n" + "|---".repeat(headings.size()) + "|\n");
        rows.forEach(row -> page.append("| " + String.join(" | ", row) + " |\n"));
    }

    /** Keeps a user's name from being read as markup. An underscore inside a word is none. */
    private static String plain(String text) {
        return text.replaceAll("\\R", " ").replaceAll("[\\\\`*|<>\\[\\]&]|\\b_|_\\b", "\\\\$0");
    }
}
