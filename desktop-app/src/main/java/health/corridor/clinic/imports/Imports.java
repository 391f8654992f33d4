package health.corridor.clinic.imports;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.clinic.symptoms.Assessment;
import health.corridor.clinic.symptoms.AssessmentTable;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.util.Comparator;
import java.util.List;

/**
 * The use cases that bring tables in and take them out. An import is one transaction, which locks nothing that a walk
 * test saves. Imports take turns, since each must see what the one before it added.
 */
public final class Imports {
    private final Gate gate;

    /** The use cases, for the gate's actor. */
    public Imports(Gate gate) {
        this.gate = gate;
    }

    /** Adds the assessments that the records lack. An unknown record number is refused, or becomes a new patient. */
    public synchronized Outcome importSymptoms(SymptomBatch batch, boolean createPatients, Progress progress) {
        return gate.perform(
                Action.IMPORT_SYMPTOMS, work -> new SymptomImport(work, batch, progress).run(createPatients));
    }

    /** Adds the patients whom the records lack, and gives their details to those known only by a number. */
    public synchronized Outcome importPatients(PatientBatch batch, Progress progress) {
        return gate.perform(Action.IMPORT_PATIENTS, work -> new PatientImport(work, batch).run(progress));
    }

    /**
     * Hands over the assessments that stand, by record number and then oldest first, and returns how many they were.
     *
     * @param recordNumber of the one patient wanted; empty for everyone
     */
    public int exportSymptoms(String recordNumber, SymptomSink sink, Progress progress) {
        String step = Messages.text("imports.exporting");
        // The audit entries are committed before the first row leaves, so that an export which is cut short has them.
        List<Patient> patients = gate.perform(Action.EXPORT_SYMPTOMS, work -> {
            progress.report(step, 0, 0);
            List<Patient> wanted = recordNumber.isEmpty() ? everyone(work) : List.of(one(work, recordNumber));
            work.concernsEach(wanted.stream().map(Patient::id).toList());
            return wanted;
        });
        return gate.glance(Action.EXPORT_SYMPTOMS, work -> {
            sink.begin(extras(work, recordNumber.isEmpty() ? List.of() : patients));
            int rows = 0;
            for (int i = 0; i < patients.size(); i++) {
                Patient patient = patients.get(i);
                for (Assessment assessment : AssessmentTable.standing(work, patient.id())) {
                    sink.accept(new SymptomRow(
                            patient.details().recordNumber(), patient.simulated(), assessment.answers()));
                    rows++;
                }
                progress.report(step, i + 1, patients.size());
            }
            return rows;
        });
    }

    private static List<Patient> everyone(Work work) {
        return PatientTable.all(work).stream()
                .sorted(Comparator.comparing(patient -> patient.details().recordNumber()))
                .toList();
    }

    private static Patient one(Work work, String recordNumber) {
        return PatientTable.numbered(work, recordNumber)
                .orElseThrow(() -> new Refusal("imports.noSuchNumber", recordNumber));
    }

    /** Of one patient, or of everyone when none is given. */
    private static Extras extras(Work work, List<Patient> only) {
        String query = """
                SELECT COUNT(respondent), COUNT(NULLIF(other_problem, '')),
                    COUNT(CASE WHEN patient_id IN (SELECT id FROM patient WHERE simulated) THEN 1 END)
                FROM assessment WHERE NOT in_error""" + " AND patient_id = ?".repeat(only.size());
        return work.sql()
                .select(
                        query,
                        only.stream().map(patient -> patient.id().value()).toArray())
                .map((row, context) -> new Extras(row.getLong(1) > 0, row.getLong(2) > 0, row.getLong(3) > 0))
                .one();
    }
}
