package health.corridor.drivers.source;

/** What the patient was just asked to do. */
public enum Cue {
    /** Stop, and stand still. */
    STAND,
    /** Stamp the left foot a few times, which shows which sensor is on which side. */
    STAMP_LEFT,
    /** Begin the walk. A second one, after a false start, begins it anew. */
    WALK
}
