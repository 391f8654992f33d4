package health.corridor.accuracy;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.file.RecordingFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;

/** Real recordings for the activity tests, and the ways in which those tests alter them. */
final class ActivityData {
    private ActivityData() {}

    /** A recording's signals, whole, the left foot first. */
    static List<Signal> signals(Path folder) {
        List<Signal> blocks = new ArrayList<>();
        RecordingFolder.open(folder).play(blocks::add);
        return blocks.stream()
                .map(Signal::placement)
                .distinct()
                .sorted()
                .map(foot -> Signal.join(blocks.stream()
                        .filter(block -> block.placement() == foot)
                        .toList()))
                .toList();
    }

    static Signal only(Signal foot, Channel channel) {
        float[][] axes = {foot.column(channel, 0), foot.column(channel, 1), foot.column(channel, 2)};
        return new Signal(foot.placement(), Layout.of(channel), foot.timesS(), axes);
    }

    /** The signal of a motion sensor mounted another way, drawn evenly from all ways. */
    static Signal turned(Signal foot, Random random) {
        double[][] matrix = new Rotation(
                        random.nextGaussian(),
                        random.nextGaussian(),
                        random.nextGaussian(),
                        random.nextGaussian(),
                        true)
                .getMatrix();
        return mounted(foot, matrix, 1);
    }

    /** The signal of a sensor on the other side of the body. Rotation is a pseudovector, so a mirror also reverses it. */
    static Signal mirrored(Signal sensor) {
        return mounted(sensor, new double[][] {{-1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, -1);
    }

    private static Signal mounted(Signal foot, double[][] matrix, int rotationSign) {
        float[][] columns = new float[foot.layout().columnCount()][foot.size()];
        for (int c = 0; c < columns.length; c++) {
            for (int axis = 0; axis < 3; axis++) {
                float[] values = foot.column(c / 3 * 3 + axis);
                for (int i = 0; i < values.length; i++) {
                    columns[c][i] += (float) ((c < 3 ? 1 : rotationSign) * matrix[c % 3][axis] * values[i]);
                }
            }
        }
        return new Signal(foot.placement(), foot.layout(), foot.timesS(), columns);
    }

    /** The signal at another rate, by linear interpolation. */
    static Signal resampled(Signal foot, double rateHz) {
        double[] oldS = foot.timesS();
        double[] timesS = new double[1 + (int) ((oldS[oldS.length - 1] - oldS[0]) * rateHz)];
        float[][] columns = new float[foot.layout().columnCount()][timesS.length];
        int after = 1;
        for (int i = 0; i < timesS.length; i++) {
            timesS[i] = oldS[0] + i / rateHz;
            while (after < oldS.length - 1 && oldS[after] <= timesS[i]) {
                after++;
            }
            double share = (timesS[i] - oldS[after - 1]) / (oldS[after] - oldS[after - 1]);
            for (int c = 0; c < columns.length; c++) {
                columns[c][i] = (float) ((1 - share) * foot.column(c)[after - 1] + share * foot.column(c)[after]);
            }
        }
        return new Signal(foot.placement(), foot.layout(), timesS, columns);
    }
}
