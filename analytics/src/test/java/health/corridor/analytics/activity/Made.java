package health.corridor.analytics.activity;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** Made-up signals with known answers. They test behaviour; accuracy is measured on real recordings only. */
final class Made {
    static final Layout MOTION = Layout.of(Channel.ACCELERATION, Channel.ROTATION);
    static final Layout CELLS = Layout.of().withPressure(2);
    static final double WEIGHT = 700;

    private Made() {}

    static Signal signal(
            Placement at, Layout layout, double fromS, double toS, double rateHz, DoubleFunction<double[]> row) {
        int count = (int) Math.round((toS - fromS) * rateHz);
        double[] timesS = new double[count];
        float[][] columns = new float[layout.columnCount()][count];
        for (int i = 0; i < count; i++) {
            timesS[i] = fromS + i / rateHz;
            double[] values = row.apply(timesS[i]);
            for (int c = 0; c < columns.length; c++) {
                columns[c][i] = (float) values[c];
            }
        }
        return new Signal(at, layout, timesS, columns);
    }

    static Signal left(double fromS, double toS, DoubleFunction<double[]> row) {
        return signal(Placement.LEFT_FOOT, MOTION, fromS, toS, 100, row);
    }

    static Signal right(double fromS, double toS, DoubleFunction<double[]> row) {
        return signal(Placement.RIGHT_FOOT, MOTION, fromS, toS, 100, row);
    }

    static DoubleFunction<double[]> still() {
        return noise(9.81, 0.03, 0.2);
    }

    static DoubleFunction<double[]> noise(double gravity, double force, double spin) {
        Random random = new Random(1);
        return timeS -> {
            double[] row = new double[6];
            for (int c = 0; c < row.length; c++) {
                row[c] = (c == 2 ? gravity : 0) + random.nextGaussian() * (c < 3 ? force : spin);
            }
            return row;
        };
    }

    static DoubleFunction<double[]> walking() {
        return striding(1.1, 1.3, 0);
    }

    /** A foot (x ahead, z up) that pushes off toe down, swings, lands toe up and rests. */
    static DoubleFunction<double[]> striding(double strideS, double lengthM, double climbM) {
        double swingS = 0.68 * strideS;
        DoubleUnaryOperator progress = t -> Math.max(0, Math.min(1, (t / swingS - 0.15) / 0.75));
        DoubleUnaryOperator eased =
                t -> progress.applyAsDouble(t) - Math.sin(2 * Math.PI * progress.applyAsDouble(t)) / (2 * Math.PI);
        DoubleUnaryOperator bump = t -> Math.pow(Math.sin(Math.PI * Math.max(0, Math.min(1, t / swingS))), 2);
        DoubleUnaryOperator toeDown =
                t -> 0.75 * lengthM * bump.applyAsDouble(t) * (0.3 + Math.sin(2 * Math.PI * t / swingS));
        DoubleUnaryOperator height = t -> climbM * eased.applyAsDouble(t) + 0.08 * bump.applyAsDouble(t);
        DoubleFunction<double[]> noise = noise(0, 0.03, 0.2);
        return timeS -> {
            double t = timeS - strideS * Math.floor(timeS / strideS);
            double ahead = lengthM * slope(u -> slope(eased, u), t);
            double up = 9.81 + slope(u -> slope(height, u), t);
            double angle = toeDown.applyAsDouble(t);
            double[] row = noise.apply(t);
            row[0] += ahead * Math.cos(angle) - up * Math.sin(angle);
            row[2] += ahead * Math.sin(angle) + up * Math.cos(angle);
            row[4] += Math.toDegrees(slope(toeDown, t));
            return row;
        };
    }

    private static double slope(DoubleUnaryOperator curve, double at) {
        return (curve.applyAsDouble(at + 1e-3) - curve.applyAsDouble(at - 1e-3)) / 2e-3;
    }

    /** One movement before a time, and another from then on. */
    static DoubleFunction<double[]> until(
            double changeS, DoubleFunction<double[]> first, DoubleFunction<double[]> then) {
        return timeS -> (timeS < changeS ? first : then).apply(timeS);
    }

    /** Two cells under a foot that carries this share of the body's weight, and sways a little. */
    static DoubleFunction<double[]> loaded(double share) {
        return timeS -> cells(WEIGHT * share * (1 + 0.05 * Math.sin(1.7 * timeS)));
    }

    /** Two cells whose load is half the body's weight on average. */
    static DoubleFunction<double[]> stepping(double strideS, double stanceShare) {
        return timeS -> {
            double phase = timeS / strideS % 1 / stanceShare;
            return cells(phase < 1 ? WEIGHT / 2 / stanceShare * Math.PI / 2 * Math.sin(Math.PI * phase) : 0);
        };
    }

    private static double[] cells(double load) {
        return new double[] {0.4 * load, 0.6 * load};
    }

    /** The columns of one row followed by those of another. */
    static DoubleFunction<double[]> both(DoubleFunction<double[]> motion, DoubleFunction<double[]> cells) {
        return timeS -> {
            double[] row = Arrays.copyOf(motion.apply(timeS), 8);
            System.arraycopy(cells.apply(timeS), 0, row, 6, 2);
            return row;
        };
    }

    static List<ActivitySpan> classify(boolean live, Signal... signals) {
        ActivityClassifier classifier = classifier(live);
        Recording.of(List.of(signals)).play(classifier::accept);
        return classifier.finish();
    }

    static ActivityClassifier classifier(boolean live) {
        return live
                ? ActivityClassifier.live(ActivityModel.shipped())
                : ActivityClassifier.lookingAhead(ActivityModel.shipped());
    }

    static ActivitySpan at(List<ActivitySpan> spans, double timeS) {
        return spans.stream().filter(span -> timeS < span.endS()).findFirst().orElseThrow();
    }

    /** The share of a stretch that has any of some labels. */
    static double share(List<ActivitySpan> spans, double fromS, double toS, String... labels) {
        return spans.stream()
                        .filter(span -> List.of(labels).contains(span.label()))
                        .mapToDouble(span -> Math.max(0, Math.min(toS, span.endS()) - Math.max(fromS, span.startS())))
                        .sum()
                / (toS - fromS);
    }
}
