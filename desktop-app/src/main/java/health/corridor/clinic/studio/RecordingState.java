package health.corridor.clinic.studio;

/** How far a recording has come. */
public enum RecordingState {
    /** Part of an import, which no use case shows. */
    IMPORTING,
    /** Still being recorded, or cut short by a crash. What was saved can be used. */
    UNFINISHED,
    COMPLETE,
    IN_ERROR
}
