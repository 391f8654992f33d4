package health.corridor.clinic.imports;

import health.corridor.clinic.core.Keys;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.imports.ImportFault.Remedy;
import health.corridor.clinic.imports.PatientBatch.Entry;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientDetails;
import health.corridor.clinic.patients.PatientStatus;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.clinic.patients.Sex;
import health.corridor.clinic.symptoms.AssessmentTable;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.util.ArrayList;
import java.util.List;

/** One import of patients. It never changes what someone has recorded about a patient. */
final class PatientImport {
    private final Work work;
    private final PatientBatch batch;
    private final Notes notes = new Notes();
    private final List<PatientId> changed = new ArrayList<>();
    private int added;
    private int completed;

    PatientImport(Work work, PatientBatch batch) {
        this.work = work;
        this.batch = batch;
    }

    Outcome run(Progress progress) {
        Register register = new Register(work, notes);
        List<Entry> entries = batch.entries();
        String step = Messages.text("imports.saving");
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Patient known = register.find(entry.details().recordNumber(), entry.line());
            if (known == null) {
                save(new Patient(new PatientId(Keys.ascending()), 1, entry.simulated(), entry.details()));
                added++;
            } else {
                // Two lines can name one person, by the numbers of merged records, and the first may complete them.
                meet(onlyANumber(known.details()) ? PatientTable.read(work, known.id()) : known, entry);
            }
            progress.report(step, i + 1, entries.size());
        }
        work.concernsEach(changed);
        return new Outcome(added, entries.size() - added - completed, completed, notes.sentences());
    }

    private void meet(Patient known, Entry entry) {
        PatientDetails stored = known.details();
        if (entry.simulated() && !known.simulated()) {
            throw fault(entry, "imports.simulatedForReal", stored.recordNumber());
        }
        PatientDetails merged = onlyANumber(stored) ? filled(stored, entry.details()) : stored;
        if (!merged.equals(stored)) {
            checkBirth(known.id(), entry);
            save(new Patient(known.id(), known.version() + 1, known.simulated(), merged));
            completed++;
        }
        if (disagree(merged, entry.details())) {
            notes.count("imports.detailsDiffer", entry.line(), stored.recordNumber());
        }
    }

    /** As an import of symptoms creates a patient. */
    private static boolean onlyANumber(PatientDetails stored) {
        return stored.fullName().equals(stored.recordNumber()) && stored.birthDate() == null;
    }

    private static PatientDetails filled(PatientDetails stored, PatientDetails given) {
        return new PatientDetails(
                stored.recordNumber(),
                given.fullName(),
                given.birthDate(),
                stored.sex() == Sex.OTHER ? given.sex() : stored.sex(),
                stored.status() == PatientStatus.ACTIVE ? given.status() : stored.status(),
                stored.diagnoses().isEmpty() ? given.diagnoses() : stored.diagnoses(),
                stored.allergies() == null ? given.allergies() : stored.allergies(),
                stored.doctor());
    }

    /** What a file leaves out is no disagreement. */
    private static boolean disagree(PatientDetails stored, PatientDetails given) {
        return !PatientTable.fold(stored.fullName()).equals(PatientTable.fold(given.fullName()))
                || given.birthDate() != null && !given.birthDate().equals(stored.birthDate())
                || given.sex() != Sex.OTHER && given.sex() != stored.sex()
                || given.status() != PatientStatus.ACTIVE && given.status() != stored.status()
                || !stored.diagnoses().containsAll(given.diagnoses())
                || given.allergies() != null && !given.allergies().equals(stored.allergies());
    }

    private void checkBirth(PatientId patient, Entry entry) {
        AssessmentTable.standing(work, patient).stream()
                .findFirst()
                .map(oldest -> work.timing().day(oldest.answers().observedAt()))
                .filter(entry.details()::bornAfter)
                .ifPresent(day -> {
                    throw fault(entry, "imports.bornAfterAssessment", Formats.date(day));
                });
    }

    private void save(Patient patient) {
        PatientTable.save(work, patient);
        work.changed(patient.id());
        changed.add(patient.id());
    }

    private ImportFault fault(Entry entry, String key, Object... arguments) {
        return new ImportFault(batch.file(), entry.line(), "", Messages.text(key, arguments), Remedy.NONE);
    }
}
