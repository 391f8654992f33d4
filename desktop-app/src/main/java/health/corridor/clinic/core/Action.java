package health.corridor.clinic.core;

import static health.corridor.clinic.core.Role.ADMINISTRATOR;
import static health.corridor.clinic.core.Role.CLINICIAN;
import static health.corridor.clinic.core.Role.DOCTOR;

import java.util.Set;

/** Every use case, with the roles that may perform it. The name is what the audit log records. */
public enum Action {
    SEARCH_PATIENTS(CLINICIAN, DOCTOR),
    VIEW_PATIENT(CLINICIAN, DOCTOR),
    ADD_PATIENT(CLINICIAN, DOCTOR),
    EDIT_PATIENT(CLINICIAN, DOCTOR),
    RECORD_MEASUREMENT(CLINICIAN, DOCTOR),
    RETRACT_MEASUREMENT(CLINICIAN, DOCTOR),
    PREPARE_WALK(CLINICIAN, DOCTOR),
    START_WALK(CLINICIAN, DOCTOR),
    REVIEW_WALK(CLINICIAN, DOCTOR),
    SAVE_WALK(CLINICIAN, DOCTOR),
    AMEND_WALK(CLINICIAN, DOCTOR),
    RETRACT_WALK(CLINICIAN, DOCTOR),
    VIEW_WALKS(CLINICIAN, DOCTOR),
    REPLAY_WALK(CLINICIAN, DOCTOR),
    PRINT_WALK(CLINICIAN, DOCTOR),
    EXPORT_WALK(CLINICIAN, DOCTOR),
    VIEW_STAFF(ADMINISTRATOR),
    ADD_STAFF(ADMINISTRATOR),
    VERIFY_AUDIT(ADMINISTRATOR);

    private final Set<Role> roles;

    Action(Role... roles) {
        this.roles = Set.of(roles);
    }

    boolean openTo(Role role) {
        return roles.contains(role);
    }
}
