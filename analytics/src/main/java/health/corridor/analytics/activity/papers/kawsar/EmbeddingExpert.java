package health.corridor.analytics.activity.papers.kawsar;

import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.papers.fit.Confidence;
import health.corridor.analytics.activity.papers.fit.Guess;
import health.corridor.analytics.activity.papers.fit.Numbers;
import health.corridor.analytics.activity.papers.panel.PlainModel;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The embedding that did best on one accelerometer.
 *
 * @param grid every dimension and lag that was tried on the chosen axis
 */
public record EmbeddingExpert(Attractors attractors, Confidence confidence, List<Cell> grid)
        implements PlainModel.Rated {
    /** One point of the grid, and its macro-F1 on rows that it had not learned from. */
    public record Cell(int dimension, int lag, float macroF1) {}

    /** The best macro-F1 of the grid, which is that of the chosen embedding. */
    double macroF1() {
        return grid.stream().mapToDouble(Cell::macroF1).max().orElse(0);
    }

    @Override
    public Guess classify(float[] row) {
        return attractors.classify(row, 1);
    }

    @Override
    public String describe() {
        Embedding chosen = attractors.embedding();
        return String.format(
                Locale.ROOT,
                "axis %c, dimension %d, lag %d; macro-F1 in the search %.2f, and %.2f at the worst of its %d points",
                chosen.axisName(),
                chosen.dimension(),
                chosen.lag(),
                macroF1(),
                grid.stream().mapToDouble(Cell::macroF1).min().orElse(0),
                grid.size());
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        attractors.write(out);
        confidence.write(out);
        out.writeInt(grid.size());
        for (Cell cell : grid) {
            out.writeInt(cell.dimension);
            out.writeInt(cell.lag);
            out.writeFloat(cell.macroF1);
        }
    }

    static EmbeddingExpert read(ByteBuffer in, int width, int classes) {
        Bytes.require(width == Embedding.AXES * Embedding.SAMPLES);
        Attractors attractors = Attractors.read(in, classes);
        Confidence confidence = Confidence.read(in);
        List<Cell> grid = new ArrayList<>();
        for (int left = Numbers.below(in, 256); left > 0; left--) {
            Cell cell =
                    new Cell(Numbers.below(in, Embedding.SAMPLES), Numbers.below(in, Embedding.SAMPLES), in.getFloat());
            Bytes.require(cell.macroF1 >= 0 && cell.macroF1 <= 1);
            grid.add(cell);
        }
        return new EmbeddingExpert(attractors, confidence, List.copyOf(grid));
    }
}
