package health.corridor.analytics.gait.foot;

import health.corridor.analytics.gait.time.Spans;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What a detector has made of one foot so far.
 *
 * @param strides in time order
 * @param watched the times at which a stride would have been noticed
 */
public record Track(List<Stride> strides, Spans watched) {
    /** Without the times at which a sensor that the detector needs was dead. */
    Track without(Spans dead) {
        List<Stride> kept = strides.stream()
                .filter(stride -> dead.touching(stride.liftS(), stride.landS()).isEmpty())
                .toList();
        return new Track(kept, watched.minus(dead));
    }

    /** This track, completed by a less trusted one wherever this one was not watching. */
    Track orElse(Track lesser) {
        List<Stride> all = new ArrayList<>(strides);
        for (Stride stride : lesser.strides) {
            if (!watched.covers(stride.liftS(), stride.landS()) && sameSwing(stride) < 0) {
                all.add(stride);
            }
        }
        all.sort(Comparator.comparingDouble(Stride::liftS));
        return new Track(all, watched.plus(lesser.watched));
    }

    /** This track with the times of lift and landing that another gives for the same swings. */
    Track timedBy(Track better) {
        List<Stride> timed = new ArrayList<>(strides.size());
        for (int own = 0; own < strides.size(); own++) {
            Stride stride = strides.get(own);
            int match = better.sameSwing(stride);
            Stride times = match >= 0 && isOnly(own, better.strides.get(match)) ? better.strides.get(match) : stride;
            timed.add(new Stride(times.liftS(), times.landS(), times.timing(), times.vigour(), stride.path()));
        }
        return new Track(timed, watched);
    }

    private boolean isOnly(int index, Stride other) {
        return sameSwing(other) == index
                && (index + 1 == strides.size() || strides.get(index + 1).liftS() >= other.landS());
    }

    /** The index of the first stride that is in the air together with this one, or -1. */
    private int sameSwing(Stride other) {
        int low = 0;
        int high = strides.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (strides.get(middle).landS() <= other.liftS()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < strides.size() && strides.get(low).liftS() < other.landS() ? low : -1;
    }
}
