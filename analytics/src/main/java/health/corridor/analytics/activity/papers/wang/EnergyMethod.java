package health.corridor.analytics.activity.papers.wang;

import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.fit.Rows;
import health.corridor.analytics.activity.papers.panel.Examples;
import health.corridor.analytics.activity.papers.panel.Kit;
import health.corridor.analytics.activity.papers.panel.Panel;
import health.corridor.analytics.activity.papers.panel.Paper;
import health.corridor.analytics.activity.papers.window.Series;
import health.corridor.analytics.activity.papers.window.Windowing;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * {@code energy}: the mean of (|x| + |y| + |z|) dt of a gyroscope, over 5 s at 5 Hz, is cut into five levels that mean
 * sitting, walking or running. Rest at a vehicle's speed is driving.
 *
 * <p>Wang 2012, <i>A Smartphone Based Risk Estimation of Human Activities</i>, Marquette University. Departures are
 * listed in docs/methods.md.
 */
public final class EnergyMethod extends Paper {
    private static final double RATE_HZ = 5;

    static final Windowing WINDOWING = new Windowing(25, RATE_HZ, 1, axes -> new float[] {energy(axes)});

    /** The method. */
    public EnergyMethod() {
        super("energy", WINDOWING, Channel.ROTATION);
    }

    /** In degrees. */
    static float energy(float[][] axes) {
        double sum = 0;
        for (float value : Series.join(axes)) {
            sum += Math.abs(value) / RATE_HZ;
        }
        return (float) (sum / axes[0].length);
    }

    @Override
    public boolean uses(String track, Placement placement, Layout layout) {
        return "legs".equals(track) && super.uses(track, placement, layout);
    }

    @Override
    protected Learned learn(Examples examples, long seed, Progress progress) {
        List<Kit> gyroscopes = examples.singles().stream()
                .filter(kit -> Levels.canLearn(Rows.byLabel(examples.rows(kit)).keySet().stream()
                        .map(examples.labels()::get)
                        .toList()))
                .toList();
        if (gyroscopes.isEmpty()) {
            throw new BadInputException("The energy method needs a gyroscope's recordings of at least two of rest"
                    + " (sitting, standing, lying or driving), walking and running.");
        }
        return new EnergyModel(Panel.train(
                examples, gyroscopes, (rows, spare, step) -> Levels.learn(rows, examples.labels()), progress));
    }

    @Override
    public Learned read(String track, ByteBuffer in) {
        return new EnergyModel(Panel.read(in, WINDOWING, (bytes, width, classes) -> Levels.read(bytes)));
    }
}
