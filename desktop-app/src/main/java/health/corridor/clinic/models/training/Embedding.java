package health.corridor.clinic.models.training;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.EmbeddingPicture;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.Placement;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What the method {@code embedding} chose, and how the signal looks in its space. Component names are the stored format.
 *
 * @param lag in samples
 * @param paths by label, a few stretches of the signal, each in time order
 */
public record Embedding(
        Placement sensor,
        String channel,
        int dimension,
        int lag,
        List<Cell> grid,
        SortedMap<String, List<List<Point>>> paths) {

    /** One pair of the grid search, with its macro-F1. */
    public record Cell(int dimension, int lag, double score) {}

    /** An acceleration in m/s², and the same one lag later. */
    public record Point(float now, float later) {}

    /** Empty for a model of any other method. */
    static Optional<Embedding> of(ActivityModel model, List<LabelledRecording> recordings) {
        return EmbeddingPicture.of(model, recordings).map(picture -> {
            SortedMap<String, List<List<Point>>> paths = new TreeMap<>();
            picture.paths()
                    .forEach((label, stretches) -> paths.put(
                            label, stretches.stream().map(Embedding::path).toList()));
            List<Cell> grid = picture.grid().stream()
                    .map(cell -> new Cell(cell.dimension(), cell.lag(), cell.macroF1()))
                    .toList();
            return new Embedding(
                    picture.placement(), picture.channel(), picture.dimension(), picture.lag(), grid, paths);
        });
    }

    private static List<Point> path(List<EmbeddingPicture.Point> points) {
        return points.stream()
                .map(point -> new Point((float) point.now(), (float) point.later()))
                .toList();
    }
}
