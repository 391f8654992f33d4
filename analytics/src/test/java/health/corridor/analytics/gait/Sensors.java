package health.corridor.analytics.gait;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The signals of a scripted walk, and the things that can go wrong with them. */
record Sensors(List<Signal> signals) {
    WalkAnalysis analyse() {
        return analyse(WalkOptions.none());
    }

    WalkAnalysis analyse(WalkOptions options) {
        return fed(options).finish();
    }

    WalkAnalysis analyse(Interval window) {
        return fed(WalkOptions.none()).finish(window);
    }

    /** What a live test that began at 0 shows at this time, with samples 0.2 s late. */
    WalkAnalysis liveAt(double nowS) {
        return drop(nowS - 0.2, Double.MAX_VALUE).fed(WalkOptions.none()).snapshot(new Interval(0, nowS));
    }

    WalkAnalyser fed(WalkOptions options) {
        WalkAnalyser analyser = new WalkAnalyser(options);
        signals.forEach(analyser::accept);
        return analyser;
    }

    Sensors leftOnly() {
        return new Sensors(signals.subList(0, 1));
    }

    /** Applies a fault to the right foot alone. */
    Sensors onRight(UnaryOperator<Sensors> fault) {
        Signal right = fault.apply(this).signals.get(1);
        return new Sensors(List.of(signals.get(0), right));
    }

    /** Leaves the other channels' cells empty. */
    Sensors only(Channel... kept) {
        Sensors rest = this;
        for (Channel channel : List.of(Channel.ACCELERATION, Channel.ROTATION, Channel.PRESSURE)) {
            rest = List.of(kept).contains(channel) ? rest : rest.change(channel, (timeS, value) -> Double.NaN);
        }
        return rest;
    }

    Sensors motion() {
        return only(Channel.ACCELERATION, Channel.ROTATION);
    }

    /** Replaces each value of a channel by a function of its time and itself. */
    Sensors change(Channel channel, DoubleBinaryOperator change) {
        Sensors changed = this;
        for (int axis = 0; axis < signals.get(0).layout().width(channel); axis++) {
            changed = changed.change(channel, axis, change);
        }
        return changed;
    }

    Sensors change(Channel channel, int axis, DoubleBinaryOperator change) {
        return map(signal -> {
            Signal copy = rows(signal, IntStream.range(0, signal.size()));
            float[] column = copy.column(channel, axis);
            for (int i = 0; i < column.length; i++) {
                column[i] = (float) change.applyAsDouble(copy.timesS()[i], column[i]);
            }
            return copy;
        });
    }

    Sensors drop(double fromS, double toS) {
        return map(signal -> rows(
                signal,
                IntStream.range(0, signal.size())
                        .filter(i -> signal.timesS()[i] < fromS || signal.timesS()[i] >= toS)));
    }

    Sensors retime(DoubleUnaryOperator clock) {
        return map(signal -> {
            Signal copy = rows(signal, IntStream.range(0, signal.size()));
            Arrays.setAll(copy.timesS(), i -> clock.applyAsDouble(signal.timesS()[i]));
            return copy;
        });
    }

    Sensors rowsTwice() {
        return map(signal -> rows(signal, IntStream.range(0, 2 * signal.size()).map(i -> i / 2)));
    }

    Sensors onWrist() {
        Signal foot = signals.get(0);
        float[][] columns = new float[foot.layout().columnCount()][];
        Arrays.setAll(columns, foot::column);
        return new Sensors(List.of(new Signal(Placement.WRIST, foot.layout(), foot.timesS(), columns)));
    }

    private Sensors map(UnaryOperator<Signal> change) {
        return new Sensors(signals.stream().map(change).toList());
    }

    private static Signal rows(Signal signal, IntStream indices) {
        int[] kept = indices.toArray();
        double[] timesS = new double[kept.length];
        float[][] columns = new float[signal.layout().columnCount()][kept.length];
        for (int i = 0; i < kept.length; i++) {
            timesS[i] = signal.timesS()[kept[i]];
            for (int c = 0; c < columns.length; c++) {
                columns[c][i] = signal.column(c)[kept[i]];
            }
        }
        return new Signal(signal.placement(), signal.layout(), timesS, columns);
    }
}
