package health.corridor.clinic.walktest.live;

/** What is known of whether each insole is on the foot that it claims. */
public enum Sides {
    UNCHECKED,
    STAND_STILL,
    STAMP_LEFT,
    CONFIRMED,
    SWAPPED,
    UNCLEAR,
    AS_RECORDED
}
