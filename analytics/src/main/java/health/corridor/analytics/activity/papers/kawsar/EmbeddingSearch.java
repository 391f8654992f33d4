package health.corridor.analytics.activity.papers.kawsar;

import health.corridor.analytics.activity.papers.fit.Classifier;
import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.fit.Row;
import health.corridor.analytics.activity.papers.fit.Rows;
import health.corridor.analytics.activity.papers.fit.Trial;
import health.corridor.analytics.activity.papers.panel.Examples;
import health.corridor.analytics.activity.papers.panel.Expert;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Chooses an axis at the paper's dimension and lag, and then searches a grid of both on that axis. */
record EmbeddingSearch(Examples examples, long seed) implements Expert.Teacher<EmbeddingExpert> {
    /** The paper's values come first, and so win a tie. */
    private static final List<Integer> DIMENSIONS = List.of(6, 2, 4, 8);

    private static final List<Integer> LAGS = List.of(5, 1, 3, 8);

    private static final int VECTORS = 5000;
    private static final int ROUNDS = 60;
    private static final int SEARCH_VECTORS = 600;
    private static final int SEARCH_ROUNDS = 10;
    private static final int SEARCH_WINDOWS = 250;
    private static final int SEARCH_STRIDE = 3;

    /** A mixture learns only from windows with this much of its activity, when there are any. */
    private static final double PURE = 0.8;

    @Override
    public EmbeddingExpert teach(List<Row> rows, boolean spare, Progress progress) {
        List<Embedding> axes = IntStream.range(0, Embedding.AXES)
                .mapToObj(axis -> new Embedding(axis, DIMENSIONS.get(0), LAGS.get(0)))
                .toList();
        int axis = Trial.best(trials(rows, axes, progress.between(0, 0.1)));
        List<Embedding> grid = DIMENSIONS.stream()
                .flatMap(dimension -> LAGS.stream().map(lag -> new Embedding(axis, dimension, lag)))
                .toList();
        List<Trial> trials = trials(rows, grid, progress.between(0.1, 0.7));
        int best = Trial.best(trials);
        return new EmbeddingExpert(
                Attractors.fit(grid.get(best), windows(rows), VECTORS, ROUNDS, seed, progress.between(0.7, 1)),
                trials.get(best).confidence(),
                IntStream.range(0, grid.size())
                        .mapToObj(i -> new EmbeddingExpert.Cell(
                                grid.get(i).dimension(), grid.get(i).lag(), (float)
                                        trials.get(i).macroF1()))
                        .sorted(Comparator.comparingInt(EmbeddingExpert.Cell::dimension)
                                .thenComparingInt(EmbeddingExpert.Cell::lag))
                        .toList());
    }

    private List<Trial> trials(List<Row> rows, List<Embedding> embeddings, Progress progress) {
        return Trial.of(
                rows,
                embeddings.size(),
                SEARCH_WINDOWS,
                (training, step) -> fitRoughly(training, embeddings, step),
                progress);
    }

    private List<Classifier> fitRoughly(List<Row> rows, List<Embedding> embeddings, Progress progress) {
        Map<Integer, List<float[]>> windows = windows(rows);
        List<Classifier> classifiers = new ArrayList<>();
        for (Embedding embedding : embeddings) {
            Progress step = progress.step(classifiers.size(), embeddings.size());
            Attractors attractors = Attractors.fit(embedding, windows, SEARCH_VECTORS, SEARCH_ROUNDS, seed, step);
            classifiers.add(row -> attractors.classify(row, SEARCH_STRIDE));
        }
        return classifiers;
    }

    private Map<Integer, List<float[]>> windows(List<Row> rows) {
        Map<Integer, List<float[]>> windows = new TreeMap<>();
        Rows.byLabel(rows).forEach((label, all) -> {
            List<Row> pure = all.stream()
                    .filter(row -> examples.all().get(row.example()).purity() >= PURE)
                    .toList();
            windows.put(
                    label,
                    (pure.isEmpty() ? all : pure).stream().map(Row::values).toList());
        });
        return windows;
    }
}
