package health.corridor.clinic.patients;

/** Sex, as the reference equations need it. */
public enum Sex {
    FEMALE,
    MALE,
    OTHER
}
