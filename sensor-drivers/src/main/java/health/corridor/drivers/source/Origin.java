package health.corridor.drivers.source;

/** Where samples come from. */
public enum Origin {
    /** Measured now. */
    DEVICE,
    /** Measured earlier. */
    REPLAY,
    /** Computed, now or earlier. */
    SIMULATED
}
