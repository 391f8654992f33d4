package health.corridor.analytics.gait;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The median as streams give their mean: absent when there is nothing to take it of. */
final class Medians {
    private Medians() {}

    /** NaN values are left out. */
    static OptionalDouble of(DoubleStream values) {
        double[] known = values.filter(value -> !Double.isNaN(value)).toArray();
        return known.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(new Median().evaluate(known));
    }
}
