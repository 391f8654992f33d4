package health.corridor.clinic.walktest.log;

/** How a test came to its end. */
public enum Ending {
    TIME_UP,
    GOAL_REACHED,
    STOPPED,
    /** The application died or was closed; the test is what had been saved by then. */
    INTERRUPTED
}
