package health.corridor.analytics.activity.papers.kawsar;

import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.papers.fit.Rows;
import health.corridor.analytics.activity.papers.panel.Example;
import health.corridor.analytics.activity.papers.panel.Panel;
import health.corridor.analytics.activity.papers.panel.PlainModel;
import health.corridor.analytics.activity.papers.window.Window;
import health.corridor.analytics.activity.papers.window.Windows;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** An embedding for each accelerometer. The best of those present decides alone. */
public final class EmbeddingModel extends PlainModel<EmbeddingExpert> {
    EmbeddingModel(Panel<EmbeddingExpert> panel) {
        super(EmbeddingMethod.WINDOWING, panel);
    }

    /**
     * For each label, the vectors of a few windows that lie wholly within it, spread over the takes.
     *
     * @return for each window, one array for each dimension
     */
    public static SortedMap<String, List<float[][]>> paths(
            Panel.Seat<EmbeddingExpert> seat, String track, List<Take> takes, int mostWindows) {
        SortedMap<String, List<float[]>> rows = new TreeMap<>();
        for (Take take : takes) {
            for (Window window : Windows.of(EmbeddingMethod.LESSONS, seat.kit().parts(), take.signals())) {
                Example example = Example.of(take, window, track, EmbeddingMethod.LESSONS.lengthS());
                if (example != null && example.purity() == 1) {
                    rows.computeIfAbsent(example.label(), label -> new ArrayList<>())
                            .add(seat.kit().row(window));
                }
            }
        }
        Embedding embedding = seat.expert().attractors().embedding();
        SortedMap<String, List<float[][]>> paths = new TreeMap<>();
        rows.forEach((label, all) -> paths.put(
                label,
                Rows.spread(all, mostWindows).stream()
                        .map(row -> embedding.vectors(row, 1))
                        .toList()));
        return paths;
    }
}
