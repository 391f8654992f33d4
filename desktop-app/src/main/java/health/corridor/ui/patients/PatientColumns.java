package health.corridor.ui.patients;

import health.corridor.clinic.patients.Patient;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Widgets;
import javafx.scene.control.TableView;

/** The columns by which one patient is told from another in a list. */
final class PatientColumns {
    private PatientColumns() {}

    static void add(TableView<Patient> table) {
        Widgets.column(table, "field.fullName", 28, patient -> patient.details().fullName());
        Widgets.column(
                table, "field.recordNumber", 15, patient -> patient.details().recordNumber());
        Widgets.column(
                table, "field.birthDate", 14, patient -> patient.details().bornInWords());
        Widgets.column(
                table,
                "report.diagnoses",
                32,
                patient -> String.join("; ", patient.details().diagnoses()));
        Widgets.column(
                table,
                "field.status",
                20,
                patient -> Messages.text(
                        patient.simulated() ? "patients.simulated" : "patients.real",
                        Messages.name(patient.details().status())));
    }
}
