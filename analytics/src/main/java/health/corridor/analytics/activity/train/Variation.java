package health.corridor.analytics.activity.train;

import health.corridor.analytics.activity.decide.Labels;
import health.corridor.analytics.activity.foot.Vector;
import health.corridor.analytics.activity.method.Truth;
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
    private static final double FRAIL_SHARE = 0.35;
    private static final double MOST_PEDALLING_DEG_PER_S = 250;
    private static final double JUNK_SHARE = 0.12;

    static Variation none(Signal foot) {
        return new Variation(foot, Pace.UNCHANGED, foot.timesS()[0], Double.POSITIVE_INFINITY);
    }

    static Variation draw(Signal piece, Truth truth, Random random) {
        float[][] acceleration = copy(piece, Channel.ACCELERATION);
        float[][] rotation = copy(piece, Channel.ROTATION);
        Pace pace = Pace.UNCHANGED;
        if (piece.layout().has(Channel.ACCELERATION) && piece.layout().has(Channel.ROTATION)) {
            pace = random.nextDouble() < FRAIL_SHARE ? Pace.frail(random) : Pace.ordinary(random);
            mendGain(rotation, piece, truth);
            new Movement(piece.timesS(), acceleration, rotation).rescale(pace, truth);
        }
        double[] timesS = retimed(piece.timesS(), pace.slowing(), random.nextDouble());
        double junkFromS = Double.POSITIVE_INFINITY;
        if (random.nextDouble() < JUNK_SHARE) {
            int from = random.nextBoolean() ? 0 : random.nextInt(timesS.length / 2 + 1);
            Junk.overwrite(timesS, acceleration, rotation, from, random);
            junkFromS = timesS[from];
        }
        LesserSensor.imitate(acceleration, rotation, random);
        float[][] columns = {acceleration[0], acceleration[1], acceleration[2], rotation[0], rotation[1], rotation[2]};

        return new Variation(new Signal(piece.placement(), BOTH, timesS, columns), pace, piece.timesS()[0], junkFromS);
    }

    /** The only cycling on record has its gyroscope amplified tenfold; a sound sensor must be recognised too. */
    private static void mendGain(float[][] rotation, Signal piece, Truth truth) {
        double sum = 0;
        for (int i = 0; i < piece.size(); i++) {
            sum += Vector.at(rotation, i).length();
        }
        if (sum / piece.size() > MOST_PEDALLING_DEG_PER_S && "cycling".equals(truth.at(piece.timesS()[0]))) {
            for (float[] axis : rotation) {
                for (int i = 0; i < axis.length; i++) {
                    axis[i] /= 10;
                }
            }
        }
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
