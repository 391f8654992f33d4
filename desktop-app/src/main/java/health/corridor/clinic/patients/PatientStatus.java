package health.corridor.clinic.patients;

/** Whether the clinic is caring for a patient. */
public enum PatientStatus {
    ACTIVE,
    DISCHARGED,
    DECEASED
}
