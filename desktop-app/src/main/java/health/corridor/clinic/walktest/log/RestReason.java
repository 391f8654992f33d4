package health.corridor.clinic.walktest.log;

/** Why the patient rested. */
public enum RestReason {
    BREATHLESS,
    TIRED,
    LEG_PAIN,
    DIZZY,
    CHEST_PAIN,
    LOW_SPO2,
    OTHER,
    /** The clinician overrules the sensors, or her own slip; it does not count as a rest. */
    NOT_A_REST
}
