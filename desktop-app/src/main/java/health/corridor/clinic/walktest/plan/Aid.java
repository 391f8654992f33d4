package health.corridor.clinic.walktest.plan;

/** What the patient walks with. */
public enum Aid {
    NONE,
    STICK,
    CRUTCHES,
    FRAME,
    ROLLATOR,
    OTHER
}
