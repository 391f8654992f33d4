package health.corridor.analytics.gait;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Moves two feet by a script and derives what their sensors would read, so that the right answers are known. */
final class Walker {
    static final int CELLS = 4;
    private static final double DT_S = 1e-3;
    private static final RotationConvention VECTOR = RotationConvention.VECTOR_OPERATOR;

    /** One swing, and the share of the usual load with which it lands. */
    private record Move(
            double swingS,
            Vector3D from,
            Vector3D by,
            double headingRad,
            double turnRad,
            double pitchRad,
            double impact) {}

    private final List<TreeMap<Double, Move>> moves = List.of(new TreeMap<>(), new TreeMap<>());
    private final Random random;
    private double nowS;
    private double rightSwingShare = 0.4;
    private double unevenness;

    Walker() {
        this(1);
    }

    Walker(long seed) {
        random = new Random(seed);
        moves.forEach(foot -> foot.put(-10.0, new Move(1, Vector3D.ZERO, Vector3D.ZERO, 0, 0, 0, 1)));
    }

    Walker stand(double seconds) {
        nowS += seconds;
        return this;
    }

    /** Strides of 1.2 m in 1 s each. */
    Walker walk(int strides) {
        return walk(strides, 1.2, 1);
    }

    Walker walk(int strides, double lengthM, double strideS) {
        for (int i = 0; i < strides; i++) {
            stride(lengthM, strideS, 0, Math.min(0.8, 0.1 + 0.6 * lengthM), 1);
        }
        return this;
    }

    /** Half a turn in two short strides. */
    Walker turn() {
        stride(0.5, 1, Math.PI / 2, 0.3, 0.8);
        stride(0.5, 1, Math.PI / 2, 0.3, 0.8);
        return this;
    }

    Walker stamp(int strides) {
        return walk(strides, 0, 1);
    }

    /** The left foot alone goes forward and back by so much, which may be 0 for a tap. */
    Walker fidget(int times, double reachM) {
        for (int i = 0; i < 2 * times; i++) {
            swing(0, 0.4, i % 2 == 0 ? reachM : -reachM, 0, 0.3, 1);
            nowS += 0.9;
        }
        return this;
    }

    Walker limping(double swingShare) {
        rightSwingShare = swingShare;
        return this;
    }

    /** From here on, the force of each landing varies at random by this share. */
    Walker uneven(double share) {
        unevenness = share;
        return this;
    }

    Sensors record() {
        return record(100);
    }

    Sensors record(double rateHz) {
        return new Sensors(List.of(record(Placement.LEFT_FOOT, 0, rateHz), record(Placement.RIGHT_FOOT, 1, rateHz)));
    }

    private void stride(double lengthM, double strideS, double turnRad, double pitchRad, double impact) {
        swing(0, 0.4 * strideS, lengthM, turnRad, pitchRad, impact);
        nowS += strideS / 2;
        swing(1, rightSwingShare * strideS, lengthM, turnRad, pitchRad, impact);
        nowS += strideS / 2;
    }

    private void swing(int foot, double swingS, double lengthM, double turnRad, double pitchRad, double impact) {
        Move last = moves.get(foot).lastEntry().getValue();
        double headingRad = last.headingRad() + last.turnRad();
        Vector3D by = new Vector3D(headingRad + turnRad / 2, 0).scalarMultiply(lengthM);
        double force = impact * (1 + unevenness * random.nextGaussian());
        moves.get(foot)
                .put(nowS, new Move(swingS, last.from().add(last.by()), by, headingRad, turnRad, pitchRad, force));
    }

    private Signal record(Placement placement, int foot, double rateHz) {
        Layout layout = Layout.of(Channel.ACCELERATION, Channel.ROTATION).withPressure(CELLS);
        double[] timesS = new double[(int) (nowS * rateHz) + 1];
        float[][] columns = new float[layout.columnCount()][timesS.length];
        for (int i = 0; i < timesS.length; i++) {
            double timeS = i / rateHz;
            timesS[i] = timeS;
            Vector3D change = new Vector3D(
                    1, position(foot, timeS - DT_S), -2, position(foot, timeS), 1, position(foot, timeS + DT_S));
            Rotation attitude = attitude(foot, timeS);
            double[] force = attitude.applyInverseTo(new Vector3D(1 / (DT_S * DT_S), change, 9.81, Vector3D.PLUS_K))
                    .toArray();
            Rotation spin = attitude(foot, timeS - DT_S / 2).applyInverseTo(attitude(foot, timeS + DT_S / 2));
            double[] rate = spin.getAxis(VECTOR)
                    .scalarMultiply(Math.toDegrees(spin.getAngle()) / DT_S)
                    .toArray();
            for (int axis = 0; axis < 3; axis++) {
                columns[axis][i] = (float) (force[axis] + 0.03 * random.nextGaussian());
                columns[3 + axis][i] = (float) (rate[axis] + 0.3 * random.nextGaussian());
            }
            for (int cell = 0; cell < CELLS; cell++) {
                columns[6 + cell][i] = (float) (150 * load(foot, timeS) + random.nextDouble());
            }
        }
        return new Signal(placement, layout, timesS, columns);
    }

    /** The foot starts to roll a little before it lifts, and settles a little after it lands. */
    private static double phase(Map.Entry<Double, Move> move, double timeS) {
        return Math.min(1, (timeS - move.getKey()) / (1.25 * move.getValue().swingS()));
    }

    private static double ease(double phase) {
        return phase - Math.sin(2 * Math.PI * phase) / (2 * Math.PI);
    }

    private Vector3D position(int foot, double timeS) {
        Map.Entry<Double, Move> entry = moves.get(foot).floorEntry(timeS);
        Move move = entry.getValue();
        double phase = phase(entry, timeS);
        double heightM = 0.1 * move.pitchRad() * Math.pow(Math.sin(Math.PI * phase), 4);
        return move.from().add(ease(phase), move.by()).add(heightM, Vector3D.PLUS_K);
    }

    private Rotation attitude(int foot, double timeS) {
        Map.Entry<Double, Move> entry = moves.get(foot).floorEntry(timeS);
        Move move = entry.getValue();
        double phase = phase(entry, timeS);
        double pitchRad = move.pitchRad() * Math.sin(2 * Math.PI * phase) * Math.sin(Math.PI * phase);
        return new Rotation(Vector3D.PLUS_K, move.headingRad() + ease(phase) * move.turnRad(), VECTOR)
                .applyTo(new Rotation(Vector3D.PLUS_J, pitchRad, VECTOR));
    }

    private double load(int foot, double timeS) {
        Map.Entry<Double, Move> entry = moves.get(foot).floorEntry(timeS);
        double phase = phase(entry, timeS);
        return phase < 0.5 ? Math.max(0, 1 - 10 * phase) : entry.getValue().impact() * Math.max(0, 10 * phase - 9);
    }
}
