package health.corridor.clinic.walktest.plan;

/** Reasons not to test, from ATS 2002 and ERS/ATS 2014. The wording of each names its standard. */
public enum Contraindication {
    RECENT_INFARCTION(true),
    UNSTABLE_ANGINA(true),
    UNCONTROLLED_ARRHYTHMIA(true),
    HEART_INFLAMMATION(true),
    SEVERE_AORTIC_DISEASE(true),
    UNCONTROLLED_HEART_FAILURE(true),
    THROMBOSIS_OR_EMBOLISM(true),
    ACUTE_LUNG_FAILURE(true),
    ACUTE_ILLNESS(true),
    SYNCOPE(true),
    CANNOT_COOPERATE(true),
    LOW_RESTING_SPO2(true),
    CORONARY_OR_VALVE_STENOSIS(false),
    ARRHYTHMIA_OR_BLOCK(false),
    CARDIOMYOPATHY(false),
    PULMONARY_HYPERTENSION(false),
    PREGNANCY(false),
    ELECTROLYTES(false),
    ORTHOPAEDIC(false),
    FAST_RESTING_HEART(false),
    HIGH_RESTING_PRESSURE(false),
    /** Our addition: both standards assume that oxygen has corrected a low saturation. */
    LOW_SPO2_ON_OXYGEN(false);

    private final boolean absolute;

    Contraindication(boolean absolute) {
        this.absolute = absolute;
    }

    /** Whether it forbids the test outright, rather than leaving it to a physician. */
    public boolean absolute() {
        return absolute;
    }

    /** Whether it follows from the resting values, rather than being asked about. */
    public boolean measured() {
        return this == LOW_RESTING_SPO2
                || this == FAST_RESTING_HEART
                || this == HIGH_RESTING_PRESSURE
                || this == LOW_SPO2_ON_OXYGEN;
    }
}
