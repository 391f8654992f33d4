package health.corridor.analytics.gait.foot;

import health.corridor.analytics.gait.time.Spans;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Cuts a foot's motion at the stillest moment of each stance.
 *
 * <p>A fixed threshold on stillness (Skog et al. 2010) either misses the stance of a runner or the swing of someone
 * who shuffles. Here the threshold follows the vigour of the movement, and a {@link Reader} may veto a lull that turns
 * out to be in mid-air. All durations are in ticks.
 */
final class MotionDetector {
    /** How far either side of a tick a reader may look. */
    static final int MARGIN = 6;

    private static final int SMOOTHING = 4;
    private static final int SHORTEST_MOVEMENT = 25;
    private static final int SHORTEST_SWING = 30;
    private static final int LONGEST_SWING = 200;
    private static final int LONGEST_LULL = 120;
    private static final int LONGEST_MOVEMENT = 400;
    private static final int SETTLED = 35;
    /** A lull this long is a stance whatever else is known. */
    private static final int SURE_STANCE = 70;

    // Levels of unrest, where 1 is 50 °/s or 2 m/s².
    private static final double STILL = 0.4;
    private static final double MOVING = 0.6;
    private static final double VIGOROUS = 3;
    private static final double BRISK = 4;

    /** Makes sense of the movements that some set of channels shows. */
    interface Reader {
        /** How far the foot is from rest at this tick, squared. */
        double unrestSquared(long tick);

        /** How far the unrest must fall below the movement's peak for a lull. */
        default double lullShareOfPeak() {
            return 0.2;
        }

        /** Whether the lull at the movement's end finds the foot on the ground. */
        boolean hasLanded(Movement movement);

        /** Adds the movement's stride, if it is one. Returns false when these channels cannot tell. */
        boolean read(Movement movement, List<Stride> strides);

        /** The foot has been still for the second up to this tick. */
        default void stillUntil(long tick) {}
    }

    /**
     * The motion between two stances.
     *
     * @param from the stillest tick before it
     * @param to the stillest tick after it
     * @param roseAt the first tick of clear motion
     * @param fellAt the first tick of the lull that ended it
     * @param lull how long that lull lasted
     * @param peak the highest unrest
     * @param vigour the unrest summed over the swing, which unlike an impact grows with the stride
     */
    record Movement(long from, long to, long roseAt, long fellAt, long lull, double peak, double vigour) {
        /** Whether its lulls are plain enough to need no second opinion. */
        boolean isBrisk() {
            return peak > BRISK;
        }

        /** Whether it is too long and vigorous for one swing, as when the stances of a run go unseen. */
        boolean mayHideStances() {
            return peak >= VIGOROUS && fellAt - roseAt > LONGEST_SWING;
        }
    }

    private final double originS;
    private final Reader reader;
    private final List<Stride> strides = new ArrayList<>();
    private final Spans.Builder watched = new Spans.Builder();
    private final double[] squares = new double[Ticks.CAPACITY];
    private final double[] unrest = new double[Ticks.CAPACITY];
    private long runStart;
    private long newest = -2;
    /** The tick to follow next. It goes back to each stance once that is found. */
    private long next;

    private boolean moving;
    /** Whether the movement began at a stance, rather than at a gap or in the midst of motion. */
    private boolean grounded;
    /** While moving, where the movement began; otherwise where the stance did. */
    private long anchor;

    private long roseAt;
    private long lullStart;
    private long lastQuiet;
    private long lastLoud;
    private double peak;

    MotionDetector(double originS, Reader reader) {
        this.originS = originS;
        this.reader = reader;
    }

    /** The reader's channels now hold this tick, which follows the last unless {@link #finish} came between. */
    void advance(long tick) {
        if (tick != newest + 1) {
            runStart = tick;
            next = tick + MARGIN;
            startMovement(tick + MARGIN, tick + MARGIN, false);
        }
        newest = tick;
        squares[Ticks.slot(tick)] = reader.unrestSquared(tick);
        long ready = tick - MARGIN;
        if (ready < runStart + MARGIN) {
            return;
        }
        unrest[Ticks.slot(ready)] = smoothed(ready);
        while (next <= ready) {
            long now = next++;
            if (moving) {
                followMovement(now);
            } else {
                followStance(now);
            }
        }
    }

    /** Takes a lull that a gap or the end cuts short for a stance, if it looks like one. */
    void finish() {
        if (moving && lullStart >= 0) {
            Movement movement = movementUntil(newest - MARGIN);
            if (grounded && unrestAt(movement.to()) < MOVING && reader.hasLanded(movement)) {
                land(movement);
            }
        }
        moving = false;
        newest = -2;
    }

    Track track() {
        return new Track(strides, watched.build());
    }

    private void followStance(long now) {
        if (unrestAt(now) > MOVING) {
            startMovement(stillest(Math.max(anchor, now - SETTLED), now), now, true);
            return;
        }
        watch(anchor, now);
        if (now > anchor && (now - anchor) % 100 == 0) {
            reader.stillUntil(now);
        }
    }

    /** A foot often goes quiet just before it strikes, so lulls close together are one, and the deepest wins. */
    private void followMovement(long now) {
        if (lullStart < 0) {
            peak = Math.max(peak, unrestAt(now));
        }
        boolean quiet = unrestAt(now) < Math.max(STILL, reader.lullShareOfPeak() * peak);
        if (quiet) {
            lastQuiet = now;
        }
        if (!quiet || unrestAt(now) > MOVING) {
            lastLoud = now;
        }
        if (lullStart >= 0) {
            followLull(now);
        } else if (now - anchor > LONGEST_MOVEMENT) {
            giveUp(now);
        } else if (quiet && (now - anchor >= SHORTEST_MOVEMENT || !grounded)) {
            lullStart = now;
        }
    }

    private void followLull(long now) {
        boolean settled = now - Math.max(lullStart, lastLoud) >= SETTLED;
        if (settled || now - lastQuiet >= SHORTEST_SWING || now - lullStart >= LONGEST_LULL) {
            Movement movement = movementUntil(now);
            lullStart = -1;
            if (!grounded || now - lastLoud >= SURE_STANCE || reader.hasLanded(movement)) {
                land(movement);
            }
        }
    }

    /** No stride lasts this long. Mild motion is a restless foot; vigorous motion may hide strides. */
    private void giveUp(long now) {
        if (peak < VIGOROUS) {
            watch(anchor, now);
        }
        startMovement(now, now, false);
    }

    private void startMovement(long from, long now, boolean fromStance) {
        moving = true;
        grounded = fromStance;
        anchor = from;
        roseAt = now;
        lullStart = -1;
        peak = fromStance ? unrestAt(now) : 0;
    }

    private Movement movementUntil(long now) {
        long clear = roseAt;
        while (clear < lullStart && unrestAt(clear) < reader.lullShareOfPeak() * peak) {
            clear++;
        }
        double vigour =
                LongStream.range(clear, lullStart).mapToDouble(this::unrestAt).sum();
        return new Movement(anchor, stillest(lullStart, now), clear, lullStart, lastQuiet - lullStart, peak, vigour);
    }

    private void land(Movement movement) {
        if (grounded ? reader.read(movement, strides) : peak < MOVING) {
            watch(movement.from(), movement.to());
        }
        moving = false;
        anchor = movement.to();
        next = anchor + 1;
    }

    private long stillest(long from, long to) {
        long stillest = from;
        for (long tick = from; tick <= to; tick++) {
            if (unrestAt(tick) < unrestAt(stillest)) {
                stillest = tick;
            }
        }
        return stillest;
    }

    private double smoothed(long now) {
        double sum = 0;
        for (long tick = now - SMOOTHING; tick <= now + SMOOTHING; tick++) {
            sum += squares[Ticks.slot(tick)];
        }
        return Math.sqrt(sum / (2 * SMOOTHING + 1));
    }

    private double unrestAt(long tick) {
        return unrest[Ticks.slot(tick)];
    }

    private void watch(long from, long to) {
        watched.add(originS + from * Resampler.TICK_S, originS + to * Resampler.TICK_S);
    }
}
