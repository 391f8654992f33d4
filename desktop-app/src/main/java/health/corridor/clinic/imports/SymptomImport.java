package health.corridor.clinic.imports;

import health.corridor.clinic.core.Keys;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.imports.ImportFault.Remedy;
import health.corridor.clinic.imports.SymptomBatch.Person;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientDetails;
import health.corridor.clinic.patients.PatientStatus;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.clinic.patients.Sex;
import health.corridor.clinic.symptoms.Answers;
import health.corridor.clinic.symptoms.Assessment;
import health.corridor.clinic.symptoms.AssessmentTable;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One import of assessments. Every patient is checked before the first row is written. */
final class SymptomImport {
    private static final int ROWS_A_STATEMENT = 1000;

    private final Work work;
    private final SymptomBatch batch;
    private final Progress progress;
    private final Notes notes = new Notes();
    private final String step = Messages.text("imports.saving");
    private final List<PatientId> changed = new ArrayList<>();
    private final int total;
    private int added;
    private int alreadyThere;

    private record Match(Person person, Patient patient, boolean isNew) {}

    SymptomImport(Work work, SymptomBatch batch, Progress progress) {
        this.work = work;
        this.batch = batch;
        this.progress = progress;
        total = batch.size();
    }

    Outcome run(boolean createPatients) {
        Register register = new Register(work, notes);
        List<Match> matches = new ArrayList<>(
                batch.people().stream().map(person -> match(register, person)).toList());
        List<Match> unknown = matches.stream().filter(Match::isNew).toList();
        if (!unknown.isEmpty() && !createPatients) {
            throw unknown(unknown);
        }
        // In the order of the indexes, H2 fills one page after another instead of rewriting them all again and again.
        matches.sort(Comparator.comparing(match -> match.patient().id().value()));
        matches.forEach(this::save);
        work.concernsEach(changed);
        // The commit takes nearly as long again, and reports nothing.
        progress.report(Messages.text("imports.committing"), 0, 0);
        return new Outcome(added, alreadyThere, unknown.size(), notes.sentences());
    }

    private Match match(Register register, Person person) {
        Patient known = register.find(person.recordNumber(), person.firstLine());
        if (known == null) {
            String number = person.recordNumber();
            PatientDetails details =
                    new PatientDetails(number, number, null, Sex.OTHER, PatientStatus.ACTIVE, List.of(), null, null);
            return new Match(
                    person, new Patient(new PatientId(Keys.ascending()), 1, person.simulated(), details), true);
        }
        if (person.simulated() && !known.simulated()) {
            throw fault(person.firstLine(), Remedy.NONE, "imports.simulatedForReal", person.recordNumber());
        }
        if (known.simulated() && !person.simulated()) {
            notes.count("imports.toPractice", person.firstLine(), person.recordNumber());
        }
        Report oldest = person.reports().get(0);
        LocalDate day = work.timing().day(oldest.answers().observedAt());
        if (known.details().bornAfter(day)) {
            throw fault(oldest.line(), Remedy.NONE, "imports.beforeBirth", Formats.date(day), person.recordNumber());
        }
        return new Match(person, known, false);
    }

    private void save(Match match) {
        PatientId patient = match.patient().id();
        List<Report> fresh = match.person().reports();
        if (match.isNew()) {
            PatientTable.save(work, match.patient());
        } else {
            fresh = notYetStored(patient, fresh);
        }
        progress.report(step, added + alreadyThere, total);
        for (int from = 0; from < fresh.size(); from += ROWS_A_STATEMENT) {
            List<Assessment> some = fresh.subList(from, Math.min(fresh.size(), from + ROWS_A_STATEMENT)).stream()
                    .map(report -> Assessment.first(work, patient, report.answers(), Assessment.Source.IMPORTED))
                    .toList();
            AssessmentTable.insert(work, some);
            added += some.size();
            progress.report(step, added + alreadyThere, total);
        }
        if (!fresh.isEmpty()) {
            work.changed(patient);
            changed.add(patient);
        }
    }

    /** Revisions that were amended or marked as in error count too, or a second import would undo the correction. */
    private List<Report> notYetStored(PatientId patient, List<Report> reports) {
        List<Assessment> newest = AssessmentTable.all(work, patient);
        Map<Report.Identity, List<Answers>> stored = Stream.concat(
                        newest.stream(), AssessmentTable.replaced(work, patient).stream())
                .map(Assessment::answers)
                .collect(Collectors.groupingBy(Report.Identity::of));
        Set<Long> standingAtMs = newest.stream()
                .filter(assessment -> !assessment.inError())
                .map(assessment -> Report.Identity.of(assessment.answers()).atMs())
                .collect(Collectors.toSet());
        List<Report> fresh = reports.stream()
                .filter(report -> stored.getOrDefault(report.identity(), List.of()).stream()
                        .noneMatch(report::agreesWith))
                .toList();
        alreadyThere += reports.size() - fresh.size();
        fresh.stream()
                .filter(report -> standingAtMs.contains(report.atMs()))
                .forEach(report -> notes.count("imports.clash", report.line(), report.recordNumber()));
        return fresh;
    }

    private ImportFault unknown(List<Match> unknown) {
        Person first = unknown.get(0).person();
        return fault(
                first.firstLine(),
                Remedy.CREATE_PATIENTS,
                unknown.size() == 1 ? "imports.unknownPatient" : "imports.unknownPatients",
                first.recordNumber(),
                unknown.size() - 1);
    }

    private ImportFault fault(int line, Remedy remedy, String key, Object... arguments) {
        return new ImportFault(batch.file(), line, "", Messages.text(key, arguments), remedy);
    }
}
