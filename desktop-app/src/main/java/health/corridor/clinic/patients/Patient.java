package health.corridor.clinic.patients;

import health.corridor.clinic.core.PatientId;

/**
 * A patient as last saved.
 *
 * @param simulated whether this is a made-up person for practice; it never changes
 */
public record Patient(PatientId id, int version, boolean simulated, PatientDetails details) {}
