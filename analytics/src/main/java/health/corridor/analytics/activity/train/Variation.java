package health.corridor.analytics.activity.train;

import health.corridor.analytics.activity.decide.Labels;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Signal;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a recording as another person or another sensor might have given it.
 *
 * @param originalStartS when the piece began in the recording
 * @param junkFromS from when, on the variation's own clock, it holds nothing but noise
 */
record Variation(Signal signal, Pace pace, double originalStartS, double junkFromS) {
    private static final Layout BOTH = Layout.of(Channel.ACCELERATION, Channel.ROTATION);
    private static final double FRAIL_SHARE = Double.parseDouble(System.getProperty("frail", "0.35"));
    private static final double JUNK_SHARE = 0.08;
    private static final double WITHOUT_GYROSCOPE_SHARE = 0.2;
    private static final double WITHOUT_ACCELEROMETER_SHARE = 0.04;
    private static final double SLOW_SENSOR_SHARE = 0.12;

    static Variation none(Signal foot) {
        return new Variation(foot, Pace.UNCHANGED, foot.timesS()[0], Double.POSITIVE_INFINITY);
    }

    static Variation draw(Signal piece, Random random) {
        float[][] acceleration = copy(piece, Channel.ACCELERATION);
        float[][] rotation = copy(piece, Channel.ROTATION);
        Pace pace = Pace.UNCHANGED;
        if (piece.layout().has(Channel.ACCELERATION) && piece.layout().has(Channel.ROTATION)) {
            pace = random.nextDouble() < FRAIL_SHARE ? Pace.frail(random) : Pace.ordinary(random);
            pace.apply(piece.timesS(), acceleration, rotation);
        }
        double[] timesS = retimed(piece.timesS(), pace.slowing(), random.nextDouble());
        double junkFromS = Double.POSITIVE_INFINITY;
        if (random.nextDouble() < JUNK_SHARE) {
            int from = random.nextBoolean() ? 0 : random.nextInt(timesS.length / 2 + 1);
            Junk.overwrite(acceleration, rotation, from, random);
            junkFromS = timesS[from];
        }
        float[][] columns = {acceleration[0], acceleration[1], acceleration[2], rotation[0], rotation[1], rotation[2]};
        weaken(columns, random);
        return new Variation(new Signal(piece.placement(), BOTH, timesS, columns), pace, piece.timesS()[0], junkFromS);
    }

    private static float[][] copy(Signal piece, Channel channel) {
        float[][] axes = new float[3][piece.size()];
        for (int axis = 0; axis < 3; axis++) {
            if (piece.layout().has(channel)) {
                axes[axis] = piece.column(channel, axis).clone();
            } else {
                Arrays.fill(axes[axis], Float.NaN);
            }
        }
        return axes;
    }

    private static double[] retimed(double[] timesS, double slowing, double startS) {
        double[] retimed = new double[timesS.length];
        Arrays.setAll(retimed, i -> startS + slowing * (timesS[i] - timesS[0]));
        return retimed;
    }

    /** Blanks a channel, or all but every second to fourth sample, as a lesser sensor would. */
    private static void weaken(float[][] columns, Random random) {
        double draw = random.nextDouble();
        if (draw < WITHOUT_GYROSCOPE_SHARE + WITHOUT_ACCELEROMETER_SHARE) {
            Arrays.fill(columns[draw < WITHOUT_GYROSCOPE_SHARE ? 3 : 0], Float.NaN);
        }
        if (random.nextDouble() < SLOW_SENSOR_SHARE) {
            int every = 2 + random.nextInt(3);
            for (int i = 0; i < columns[0].length; i++) {
                if (i % every != 0) {
                    columns[0][i] = Float.NaN;
                    columns[3][i] = Float.NaN;
                }
            }
        }
    }

    /** The label at a time on the variation's clock, or null when there is none or it no longer holds. */
    @Nullable
    String labelAt(double timeS, Truth truth) {
        if (timeS >= junkFromS) {
            return Labels.UNKNOWN;
        }
        double sinceStartS = timeS - signal.timesS()[0];
        String label = sinceStartS < 0 ? null : truth.at(originalStartS + sinceStartS / pace.slowing());
        return label != null && pace.keeps(label) ? label : null;
    }
}
