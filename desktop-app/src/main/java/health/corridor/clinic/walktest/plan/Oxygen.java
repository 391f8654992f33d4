package health.corridor.clinic.walktest.plan;

/** How added oxygen is given, if it is. */
public enum Oxygen {
    ROOM_AIR,
    NASAL,
    MASK,
    OTHER
}
