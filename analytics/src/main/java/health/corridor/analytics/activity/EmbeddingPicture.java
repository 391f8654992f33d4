package health.corridor.analytics.activity;

import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.papers.kawsar.Embedding;
import health.corridor.analytics.activity.papers.kawsar.EmbeddingExpert;
import health.corridor.analytics.activity.papers.kawsar.EmbeddingMethod;
import health.corridor.analytics.activity.papers.kawsar.EmbeddingModel;
import health.corridor.analytics.activity.papers.panel.Panel;
import health.corridor.analytics.signal.Placement;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What a screen needs to draw a model of the {@code embedding} method: the embedded signal, and the grid search.
 *
 * @param placement the sensor that the model prefers, of those that the recordings have
 * @param channel the column that is embedded, such as {@code acc_y}
 * @param dimension how many values make a vector
 * @param lag how many samples apart they are
 * @param lagS the same in seconds
 * @param grid every dimension and lag that was tried, sorted by both
 * @param paths for each label, up to four stretches of a few seconds, each a line of points in time order; a label
 *     that never lasts 4 s is absent
 */
public record EmbeddingPicture(
        Placement placement,
        String channel,
        int dimension,
        int lag,
        double lagS,
        List<Cell> grid,
        SortedMap<String, List<List<Point>>> paths) {
    private static final int MOST_PATHS = 4;

    /** One point of the grid search, with its macro-F1 on training rows that were held out from it. */
    public record Cell(int dimension, int lag, double macroF1) {}

    /** The first two values of a vector, in m/s²: the signal, and the signal one lag later. */
    public record Point(double now, double later) {}

    /**
     * Embeds the recordings as the model does. With no recordings there are no paths, but still the grid.
     *
     * @return empty when the model is of another method
     */
    public static Optional<EmbeddingPicture> of(ActivityModel model, List<LabelledRecording> recordings) {
        if (!(model.learned() instanceof EmbeddingModel learned)) {
            return Optional.empty();
        }
        String track = model.card().track();
        List<Take> takes =
                recordings.stream().map(recording -> recording.take(track)).toList();
        List<Panel.Seat<EmbeddingExpert>> seats = learned.panel().seats();
        return seats.stream()
                .map(seat -> of(seat, track, takes))
                .filter(picture -> !picture.paths.isEmpty())
                .findFirst()
                .or(() -> Optional.of(of(seats.get(0), track, List.of())));
    }

    private static EmbeddingPicture of(Panel.Seat<EmbeddingExpert> seat, String track, List<Take> takes) {
        SortedMap<String, List<List<Point>>> paths = new TreeMap<>();
        EmbeddingModel.paths(seat, track, takes, MOST_PATHS)
                .forEach((label, windows) -> paths.put(
                        label, windows.stream().map(EmbeddingPicture::line).toList()));
        Embedding embedding = seat.expert().attractors().embedding();
        return new EmbeddingPicture(
                seat.kit().parts().get(0).placement(),
                "acc_" + embedding.axisName(),
                embedding.dimension(),
                embedding.lag(),
                embedding.lag() / EmbeddingMethod.RATE_HZ,
                seat.expert().grid().stream()
                        .map(cell -> new Cell(cell.dimension(), cell.lag(), cell.macroF1()))
                        .toList(),
                Collections.unmodifiableSortedMap(paths));
    }

    private static List<Point> line(float[][] vectors) {
        return IntStream.range(0, vectors[0].length)
                .mapToObj(i -> new Point(vectors[0][i], vectors[1][i]))
                .toList();
    }
}
