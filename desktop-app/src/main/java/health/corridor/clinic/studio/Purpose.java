package health.corridor.clinic.studio;

/** Why a recording was made. */
public enum Purpose {
    STUDY,
    /** To fit a model to this one person. */
    CALIBRATION
}
