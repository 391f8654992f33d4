package health.corridor.clinic.walktest.log;

/** Why a test was stopped early. */
public enum StopReason {
    CHEST_PAIN,
    BREATHLESSNESS,
    LOW_SPO2,
    LEG_CRAMPS,
    STAGGERING,
    PALE_OR_SWEATING,
    PATIENT_REQUEST,
    OTHER,
    /** Nothing to do with the patient, so the distance says nothing about them. */
    OUTSIDE_CAUSE
}
