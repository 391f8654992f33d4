package health.corridor.clinic.core;

import java.util.UUID;

/** The key of a patient, which says nothing about them. */
public record PatientId(UUID value) {}
