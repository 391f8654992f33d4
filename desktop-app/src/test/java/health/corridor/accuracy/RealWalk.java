package health.corridor.accuracy;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import health.corridor.analytics.gait.WalkAnalyser;
import health.corridor.analytics.gait.WalkAnalysis;
import health.corridor.analytics.gait.WalkOptions;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.file.RecordingFolder;
import health.corridor.testing.RealData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;

/** A real walk in memory, with its reference, and the same walk as other sensors would have recorded it. */
record RealWalk(Path folder, List<Signal> feet) {
    /** Every recording at or below a path in the data folder. */
    static List<RealWalk> under(String name) {
        return under(name, folder -> true);
    }

    static List<RealWalk> under(String name, Predicate<String> folderName) {
        try (Stream<Path> paths = Files.walk(RealData.set(name))) {
            return paths.filter(path -> path.getFileName().toString().contains("_foot.csv"))
                    .map(Path::getParent)
                    .filter(folder -> folderName.test(folder.getFileName().toString()))
                    .distinct()
                    .sorted()
                    .map(RealWalk::read)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static RealWalk at(String name) {
        return read(RealData.set(name));
    }

    private static RealWalk read(Path folder) {
        Map<Placement, List<Signal>> blocks = new EnumMap<>(Placement.class);
        RecordingFolder.open(folder)
                .play(block -> blocks.computeIfAbsent(block.placement(), placement -> new ArrayList<>())
                        .add(block));
        return new RealWalk(folder, blocks.values().stream().map(Signal::join).toList());
    }

    JsonNode reference() {
        try {
            return JsonMapper.builder()
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .build()
                    .readTree(folder.resolve("reference.json").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    WalkAnalysis analyse() {
        return analyse(WalkOptions.none());
    }

    WalkAnalysis analyse(WalkOptions options) {
        WalkAnalyser analyser = new WalkAnalyser(options);
        feet.forEach(analyser::accept);
        return analyser.finish();
    }

    RealWalk only(Placement placement) {
        return new RealWalk(
                folder,
                feet.stream().filter(foot -> foot.placement() == placement).toList());
    }

    RealWalk only(Channel channel) {
        return map(foot -> {
            int width = foot.layout().width(channel);
            Layout layout = channel == Channel.PRESSURE ? Layout.of().withPressure(width) : Layout.of(channel);
            float[][] columns = new float[width][];
            Arrays.setAll(columns, axis -> foot.column(channel, axis));
            return new Signal(foot.placement(), layout, foot.timesS(), columns);
        });
    }

    RealWalk rotated(Rotation rotation) {
        return map(foot -> {
            Signal turned = pick(foot, IntStream.range(0, foot.size()).toArray());
            for (Channel channel : List.of(Channel.ACCELERATION, Channel.ROTATION)) {
                for (int i = 0; i < foot.size(); i++) {
                    double[] xyz = {foot.column(channel, 0)[i], foot.column(channel, 1)[i], foot.column(channel, 2)[i]};
                    double[] out = new double[3];
                    rotation.applyTo(xyz, out);
                    for (int axis = 0; axis < 3; axis++) {
                        turned.column(channel, axis)[i] = (float) out[axis];
                    }
                }
            }
            return turned;
        });
    }

    RealWalk changed(Channel channel, DoubleUnaryOperator change) {
        return map(foot -> {
            Signal copy = pick(foot, IntStream.range(0, foot.size()).toArray());
            for (int axis = 0; axis < foot.layout().width(channel); axis++) {
                float[] column = copy.column(channel, axis);
                for (int i = 0; i < column.length; i++) {
                    column[i] = (float) change.applyAsDouble(column[i]);
                }
            }
            return copy;
        });
    }

    RealWalk without(DoublePredicate timeS) {
        return map(foot -> pick(
                foot,
                IntStream.range(0, foot.size())
                        .filter(i -> !timeS.test(foot.timesS()[i]))
                        .toArray()));
    }

    /** The values at even times, read off straight lines between the samples, with no filter against aliasing. */
    RealWalk picked(double rateHz) {
        return resampled(rateHz, 1);
    }

    /** The mean over each sampling period, as a sensor with a simple filter against aliasing gives. */
    RealWalk averaged(double rateHz) {
        return resampled(rateHz, 8);
    }

    private RealWalk resampled(double rateHz, int points) {
        return map(foot -> {
            double[] own = foot.timesS();
            double[] timesS = new double[(int) ((own[own.length - 1] - own[0]) * rateHz)];
            Arrays.setAll(timesS, i -> own[0] + i / rateHz);
            float[][] columns = new float[foot.layout().columnCount()][timesS.length];
            for (int i = 0; i < timesS.length * points; i++) {
                double timeS = Math.max(own[0], timesS[i / points] + ((i % points + 0.5) / points - 0.5) / rateHz);
                int after = Math.min(own.length - 1, Math.max(1, foot.indexAt(timeS)));
                double share = (timeS - own[after - 1]) / (own[after] - own[after - 1]);
                for (int c = 0; c < columns.length; c++) {
                    float[] column = foot.column(c);
                    columns[c][i / points] +=
                            (float) (column[after - 1] * (1 - share) + column[after] * share) / points;
                }
            }
            return new Signal(foot.placement(), foot.layout(), timesS, columns);
        });
    }

    private RealWalk map(UnaryOperator<Signal> change) {
        return new RealWalk(folder, feet.stream().map(change).toList());
    }

    private static Signal pick(Signal foot, int[] rows) {
        float[][] columns = new float[foot.layout().columnCount()][rows.length];
        for (int c = 0; c < columns.length; c++) {
            for (int i = 0; i < rows.length; i++) {
                columns[c][i] = foot.column(c)[rows[i]];
            }
        }
        double[] timesS = Arrays.stream(rows).mapToDouble(i -> foot.timesS()[i]).toArray();
        return new Signal(foot.placement(), foot.layout(), timesS, columns);
    }
}
