package health.corridor.clinic;

import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Emergency;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Gate;

/** The use cases under emergency access, and when that lapses. */
public record EmergencyClinic(Clinic clinic, Emergency emergency) {
    /** Begins it for whoever is signed in, from the field {@code reason}. */
    public static EmergencyClinic begin(Session session, Form typed) {
        Gate gate = Clinic.of(session).emergencies().begin(typed);
        return new EmergencyClinic(Clinic.of(session, gate), gate.emergency().orElseThrow());
    }
}
