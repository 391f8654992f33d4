package health.corridor.clinic.models.learning;

/** Why labelled data is not learned from. */
public enum Flaw {
    TOO_SHORT,
    NO_SIGNAL,
    DEAD_SIGNAL,
    CONTRADICTORY,
    DUPLICATE,
    UNREADABLE
}
