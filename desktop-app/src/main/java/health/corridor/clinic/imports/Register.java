package health.corridor.clinic.imports;

import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.clinic.patients.RetiredTable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The clinic's patients by record number, as they stood when an import began. */
final class Register {
    private final Map<String, Patient> byKey = new HashMap<>();
    private final Map<String, String> byBareKey = new HashMap<>();
    private final Notes notes;

    Register(Work work, Notes notes) {
        this.notes = notes;
        for (Patient patient : PatientTable.all(work)) {
            add(patient.details().recordNumber(), patient);
        }
        RetiredTable.numbers(work.sql()).forEach((number, kept) -> add(number, PatientTable.read(work, kept)));
    }

    private void add(String number, Patient patient) {
        String key = PatientTable.fold(number);
        byKey.put(key, patient);
        byBareKey.put(bare(key), number);
    }

    /** Leading zeros count. Spreadsheets drop them, so a number that differs by nothing else is pointed out. */
    @Nullable
    Patient find(String recordNumber, int line) {
        String key = PatientTable.fold(recordNumber);
        Patient patient = byKey.get(key);
        String alike = byBareKey.get(bare(key));
        if (patient == null && alike != null) {
            notes.count("imports.zerosDiffer", line, recordNumber, alike);
        }
        return patient;
    }

    private static String bare(String key) {
        return key.replaceFirst("^0+", "");
    }
}
