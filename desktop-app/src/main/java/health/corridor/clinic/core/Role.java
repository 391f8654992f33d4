package health.corridor.clinic.core;

/** What a member of staff is employed to do. One person may hold several. */
public enum Role {
    CLINICIAN,
    DOCTOR,
    RESEARCHER,
    ADMINISTRATOR
}
