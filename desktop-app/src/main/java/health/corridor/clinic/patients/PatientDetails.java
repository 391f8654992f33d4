package health.corridor.clinic.patients;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.text.Messages;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What staff can edit about a patient.
 *
 * @param allergies empty when there are none known, and null when nobody has asked
 */
public record PatientDetails(
        String recordNumber,
        String fullName,
        LocalDate birthDate,
        Sex sex,
        PatientStatus status,
        List<String> diagnoses,
        @Nullable List<String> allergies) {

    static PatientDetails read(FormReader form, LocalDate today) {
        List<String> allergies = form.lines("allergies");
        boolean noneKnown = form.ticked("noKnownAllergies");
        if (noneKnown && !allergies.isEmpty()) {
            form.reject("allergies", "patient.allergiesConflict");
        }
        return new PatientDetails(
                form.requiredText("recordNumber"),
                form.requiredText("fullName"),
                form.pastDate("birthDate", today),
                form.requiredChoice("sex", Sex.class),
                form.requiredChoice("status", PatientStatus.class),
                form.lines("diagnoses"),
                noneKnown || !allergies.isEmpty() ? allergies : null);
    }

    /** These details as the form that edits them. */
    public Form toForm() {
        return Form.EMPTY
                .with("recordNumber", recordNumber)
                .with("fullName", fullName)
                .with("birthDate", birthDate)
                .with("sex", sex)
                .with("status", status)
                .with("diagnoses", diagnoses)
                .with("allergies", allergies)
                .with("noKnownAllergies", allergies != null && allergies.isEmpty());
    }

    /** The age in whole years on a day. */
    public int ageOn(LocalDate day) {
        return Period.between(birthDate, day).getYears();
    }

    /** The allergies in words that keep "none known" apart from "not recorded". */
    public String allergiesInWords() {
        if (allergies == null) {
            return Messages.text("patient.allergiesNotRecorded");
        }
        return allergies.isEmpty()
                ? Messages.text("patient.allergiesNone")
                : Messages.text("patient.allergies", String.join(", ", allergies));
    }
}
