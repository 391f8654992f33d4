package health.corridor.clinic.prescriptions;

import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientStatus;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.clinic.prescriptions.formulary.Drug;
import health.corridor.clinic.prescriptions.formulary.Formulary;
import health.corridor.clinic.prescriptions.formulary.FormularyTable;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A patient's medicines at one time, with all that is needed to check them.
 *
 * @param allergens what each line of the patient's allergies was understood to name
 */
public record MedicineChart(
        Patient patient,
        List<Prescription> prescriptions,
        List<Printing> printings,
        List<Drug> allergens,
        Formulary formulary,
        Letterhead letterhead,
        OffsetDateTime now) {

    /**
     * A warning that holds today.
     *
     * @param answer the step in which a doctor overrode it, if one has since the medicines last changed
     */
    public record Standing(Prescription on, Warning warning, Optional<Step> answer) {
        /** Whether a medicine is the one warned of, or either of the pair. */
        public boolean concerns(Prescription one) {
            return on.id().equals(one.id()) || warning.about().equals(one.id().toString());
        }
    }

    /** The chart that a patient would have with another chart's medicines too. */
    public MedicineChart joined(MedicineChart other, Patient merged) {
        return new MedicineChart(
                merged,
                Stream.concat(prescriptions.stream(), other.prescriptions.stream())
                        .sorted(Comparator.comparing(Prescription::start))
                        .toList(),
                Stream.concat(printings.stream(), other.printings.stream()).toList(),
                allergens(merged, formulary),
                formulary,
                letterhead,
                now);
    }

    private static List<Drug> allergens(Patient patient, Formulary formulary) {
        List<String> allergies = Objects.requireNonNullElse(patient.details().allergies(), List.of());
        return allergies.stream().map(formulary::allergen).toList();
    }

    /** A patient's chart, for other features to read inside their own use cases. */
    public static MedicineChart read(Work work, PatientId id) {
        Patient patient = PatientTable.get(work, id);
        Formulary formulary = FormularyTable.of(work);
        return new MedicineChart(
                patient,
                PrescriptionTable.of(work, id, formulary),
                PrescriptionTable.printings(work, id),
                allergens(patient, formulary),
                formulary,
                LetterheadTable.of(work),
                work.now());
    }

    /** The day for which the states hold. */
    public LocalDate today() {
        return now.toLocalDate();
    }

    /** One of the prescriptions. */
    public Optional<Prescription> find(UUID id) {
        return prescriptions.stream().filter(one -> one.id().equals(id)).findFirst();
    }

    /** When a prescription was last printed as it now reads. */
    public Optional<Printing> lastPrinting(Prescription one) {
        int since = one.steps().lastIndexOf(one.authored()) + 1;
        return printings.stream()
                .filter(printing -> printing.prescription().equals(one.id()) && printing.version() >= since)
                .reduce((earlier, later) -> later);
    }

    /** Whether the patient has died. Medicines can then be stopped or corrected, and no more. */
    public boolean closed() {
        return patient.details().status() == PatientStatus.DECEASED;
    }

    /** Today's opioid total. */
    public OpioidTotal opioids() {
        return OpioidTotal.today(prescriptions);
    }

    /** The allergies, or parts of a line of them, that name no known drug or class, and so are matched only word for word. */
    public List<String> uncheckedAllergies() {
        return allergens.stream()
                .flatMap(line -> Stream.of(line.name().split("(?i)(?:[,;/&+]| and | or )(?![^(]*\\))")))
                .filter(part -> !part.isBlank())
                .map(part -> formulary.allergen(part.strip()))
                .filter(allergen ->
                        allergen.ingredients().isEmpty() && allergen.classes().isEmpty())
                .map(Drug::name)
                .toList();
    }

    /** Every warning on the current medicines, whenever it arose. A clash of two is given once, on the later. */
    public List<Standing> warnings() {
        Checks checks = checks();
        List<Standing> standing = new ArrayList<>();
        List<String> earlier = new ArrayList<>();
        for (Prescription one : prescriptions) {
            if (one.state().current()) {
                checks.of(one).stream()
                        .filter(warning -> warning.kind() == Warning.Kind.ALLERGY || earlier.contains(warning.about()))
                        .forEach(warning -> standing.add(new Standing(one, warning, answer(one, warning))));
                earlier.add(one.id().toString());
            }
        }
        return standing;
    }

    Checks checks() {
        return new Checks(formulary, allergens, prescriptions);
    }

    /**
     * Either drug of a pair may carry the override. It lapses when one of them is changed or resumed without a new one,
     * as a medicine from elsewhere can be.
     */
    private Optional<Step> answer(Prescription on, Warning warning) {
        List<Prescription> others = prescriptions.stream()
                .filter(other -> other.id().toString().equals(warning.about()))
                .toList();
        List<Step> changes = Stream.concat(Stream.of(on), others.stream())
                .flatMap(one -> one.steps().stream())
                .filter(step -> step.kind() == StepKind.CHANGED || step.kind() == StepKind.RESUMED)
                .toList();
        Stream<Step> onTheOther = others.stream()
                .flatMap(other -> overrides(other, warning.kind(), on.id().toString()));
        // What a wrong clock dated in the future was entered before all that is dated today.
        Comparator<Step> asEntered = Comparator.comparing((Step step) -> !Timing.misdated(step.enteredAt(), now))
                .thenComparing(Step::enteredAt, OffsetDateTime.timeLineOrder());
        return Stream.concat(onTheOther, overrides(on, warning.kind(), warning.about()))
                .filter(override -> changes.stream().noneMatch(change -> asEntered.compare(change, override) > 0))
                .reduce((one, next) -> asEntered.compare(next, one) < 0 ? one : next);
    }

    private static Stream<Step> overrides(Prescription on, Warning.Kind kind, String about) {
        return on.steps().stream()
                .filter(step -> step.overridden().stream()
                        .anyMatch(warning ->
                                warning.kind() == kind && warning.about().equals(about)));
    }
}
