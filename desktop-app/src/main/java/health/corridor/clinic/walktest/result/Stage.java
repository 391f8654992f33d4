package health.corridor.clinic.walktest.result;

/** Where a test stands. The names are stored. */
public enum Stage {
    /** Running, interrupted, or waiting for its closing values. */
    OPEN,
    SAVED,
    FALSE_START,
    IN_ERROR
}
