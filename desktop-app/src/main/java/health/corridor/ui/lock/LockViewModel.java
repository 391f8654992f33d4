package health.corridor.ui.lock;

import health.corridor.clinic.access.IdleTime;
import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Decides when the window locks, and how far. */
final class LockViewModel {
    /** Outlasts the ten minutes of seated rest before a walk, and the fifteen of timed recovery after it. */
    static final Duration BEDSIDE_TIME = Duration.ofMinutes(20);

    /** Ticks come every second, so a gap this long on either clock means that the computer slept. */
    private static final Duration SLEEP = Duration.ofSeconds(20);

    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(State.OPEN);
    private final Supplier<Occasion> occasion;
    private final LongSupplier wallMs;
    private final LongSupplier monotonicNs;
    private Duration idleTime = Duration.ofMinutes(IdleTime.USUAL.minutes());
    private long tickMs;
    private long tickNs;
    private long touchNs;

    /** How much is hidden. */
    enum State {
        OPEN,
        /** The test or recording stays in view and in use, with no name and no way to any other screen. */
        BEDSIDE,
        LOCKED
    }

    LockViewModel(Supplier<Occasion> occasion, LongSupplier wallMs, LongSupplier monotonicNs) {
        this.occasion = occasion;
        this.wallMs = wallMs;
        this.monotonicNs = monotonicNs;
        this.tickMs = wallMs.getAsLong();
        this.tickNs = monotonicNs.getAsLong();
        this.touchNs = tickNs;
    }

    ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    void lockAfter(Duration idle) {
        idleTime = idle;
    }

    /** Looks at the clocks and at what is on the screen. */
    void tick() {
        long nowMs = wallMs.getAsLong();
        long nowNs = monotonicNs.getAsLong();
        boolean slept = nowMs - tickMs > SLEEP.toMillis() || nowNs - tickNs > SLEEP.toNanos();
        tickMs = nowMs;
        tickNs = nowNs;
        Occasion now = occasion.get();
        if (now == Occasion.UNDER_WAY && state.get() == State.BEDSIDE) {
            touchNs = nowNs; // recovery gets its full time, however long ago a key was last pressed
        }
        long idleNs = nowNs - touchNs;
        boolean idle = idleNs >= idleTime.toNanos();
        if (slept || now == Occasion.DESK && (idle || state.get() == State.BEDSIDE)) {
            lockNow();
        } else if (idle && now == Occasion.BEDSIDE && idleNs >= BEDSIDE_TIME.toNanos()) {
            lockNow();
        } else if (idle && state.get() == State.OPEN) {
            state.set(State.BEDSIDE);
        }
    }

    /** A key or the mouse. The first touch after a sleep may come before any tick, and must find the window locked. */
    void touched() {
        tick();
        touchNs = tickNs;
    }

    void lockNow() {
        if (state.get() != State.LOCKED) {
            state.set(occasion.get() == Occasion.UNDER_WAY ? State.BEDSIDE : State.LOCKED);
        }
    }

    void unlocked() {
        touched();
        state.set(State.OPEN);
    }
}
