package health.corridor.exchange.sets;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.text.Formats;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The size of each channel of a recording on one even grid: a table to look at while labelling, not to analyse. */
final class Overview {
    static final String TIME = "time_s";

    private static final double FINEST_S = 0.04;
    /** A browser has to draw them all. */
    private static final int MOST_ROWS = 200_000;
    /** A slower sensor's value stands until its next, but not through a gap. */
    private static final double HELD_S = 0.25;

    private final List<Column> columns;
    private final double startS;
    private final double stepS;
    private final int rows;
    private final Map<Column, float[]> sizes = new HashMap<>();

    /** One channel of one placement. */
    record Column(Placement placement, Channel channel) {
        String name() {
            return placement.id() + "_" + channel.name().toLowerCase(Locale.ROOT);
        }
    }

    Overview(List<Column> columns, double startS, double durationS) {
        this.columns = columns;
        this.startS = startS;
        stepS = Math.max(FINEST_S, durationS / MOST_ROWS);
        rows = (int) Math.round(durationS / stepS) + 1;
    }

    /** Each row keeps its largest value, so that a heel strike still shows. */
    void add(Signal block) {
        for (Column column : columns) {
            if (column.placement() == block.placement() && block.layout().has(column.channel())) {
                float[] largest = sizes.computeIfAbsent(column, absent -> empty());
                for (int i = 0; i < block.size(); i++) {
                    int row = (int) Math.min(rows - 1, Math.round((block.timesS()[i] - startS) / stepS));
                    float size = Outline.size(block, column.channel(), i);
                    largest[row] = Float.isNaN(size) || largest[row] > size ? largest[row] : size;
                }
            }
        }
    }

    private float[] empty() {
        float[] values = new float[rows];
        Arrays.fill(values, Float.NaN);
        return values;
    }

    void write(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(TIME);
            for (Column column : columns) {
                out.write("," + column.name());
            }
            for (int row = 0; row < rows; row++) {
                out.write("\n" + Formats.fixed(startS + row * stepS, 3));
                for (Column column : columns) {
                    out.write("," + cell(column, row));
                }
            }
            out.write("\n");
        }
    }

    private String cell(Column column, int row) {
        float[] values = sizes.get(column);
        for (int back = 0; values != null && back <= row && back * stepS <= HELD_S; back++) {
            if (Float.isFinite(values[row - back])) {
                return Formats.fixed((double) values[row - back], 2);
            }
        }
        return "";
    }
}
