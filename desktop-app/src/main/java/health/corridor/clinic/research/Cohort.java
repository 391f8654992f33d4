package health.corridor.clinic.research;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.clinic.trends.GroupTable;
import health.corridor.text.Refusal;
import java.util.List;

/**
 * The patients of a research export. Made-up ones never mix with real ones: they go only when nobody else was chosen.
 *
 * @param madeUpLeftOut how many made-up patients were chosen beside real ones
 */
public record Cohort(List<Patient> patients, int madeUpLeftOut) {
    /** How they are chosen. */
    public enum Who {
        EVERYONE,
        GROUP,
        NUMBERS
    }

    /** Reads the fields {@code who}, and {@code group} or {@code numbers}. */
    public static Cohort read(Work work, Form typed) {
        FormReader form = new FormReader(typed);
        Who who = form.requiredChoice("who", Who.class);
        form.check();
        List<Patient> chosen = switch (who) {
            case EVERYONE -> PatientTable.all(work);
            case GROUP -> group(work, typed.get("group"));
            case NUMBERS -> numbered(work, typed.get("numbers"));
        };
        if (chosen.isEmpty()) {
            throw new Refusal("research.nobody");
        }
        List<Patient> real =
                chosen.stream().filter(patient -> !patient.simulated()).toList();
        return real.isEmpty() ? new Cohort(chosen, 0) : new Cohort(real, chosen.size() - real.size());
    }

    private static List<Patient> group(Work work, String name) {
        return GroupTable.all(work.sql()).stream()
                .filter(group -> PatientTable.fold(group.name()).equals(PatientTable.fold(name)))
                .findFirst()
                .orElseThrow(() -> InvalidForm.at("group", name.isEmpty() ? "form.choose" : "research.noGroup", name))
                .selection()
                .patients()
                .stream()
                .map(id -> PatientTable.read(work, id))
                .toList();
    }

    private static List<Patient> numbered(Work work, String lines) {
        if (lines.isEmpty()) {
            throw InvalidForm.at("numbers", "form.required");
        }
        return lines.lines()
                .map(String::strip)
                .filter(number -> !number.isEmpty())
                .map(number -> PatientTable.numbered(work, number)
                        .orElseThrow(() -> InvalidForm.at("numbers", "imports.noSuchNumber", number)))
                .distinct()
                .toList();
    }
}
