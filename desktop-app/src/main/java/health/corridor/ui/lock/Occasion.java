package health.corridor.ui.lock;

/** What is on the screen, as far as the lock cares. */
public enum Occasion {
    DESK,
    /** A walk test is being set up or closed, so hands are on the patient and eyes on the screen. */
    BEDSIDE,
    /** A walk test or a recording is running. */
    UNDER_WAY
}
