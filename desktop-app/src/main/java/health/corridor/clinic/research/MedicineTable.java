package health.corridor.clinic.research;

import health.corridor.analytics.scores.Symptom;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.prescriptions.DosePeriod;
import health.corridor.clinic.prescriptions.OpioidDose;
import health.corridor.clinic.prescriptions.Prescription;
import health.corridor.clinic.prescriptions.PrescriptionTable;
import health.corridor.clinic.prescriptions.dose.Dosage;
import health.corridor.clinic.prescriptions.dose.DoseUnit;
import health.corridor.clinic.prescriptions.dose.Frequency;
import health.corridor.clinic.prescriptions.dose.Route;
import health.corridor.clinic.prescriptions.formulary.Drug;
import health.corridor.clinic.prescriptions.formulary.DrugClass;
import health.corridor.clinic.prescriptions.formulary.Formulary;
import health.corridor.clinic.prescriptions.formulary.FormularyTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The research table of medicines: a row for each stretch of days under the same directions. */
final class MedicineTable {
    /** The clinic's own entries in the formulary are typed text, and so are not among them. */
    private static final List<String> INGREDIENTS = Formulary.starter().search("").stream()
            .flatMap(entry -> entry.ingredients().stream())
            .distinct()
            .sorted()
            .toList();

    /** Read once for the export: it takes longer to build than a patient takes to read. */
    private @Nullable Formulary formulary;

    private MedicineTable() {}

    private record Stretch(int number, boolean outside, DosePeriod period) {
        Drug drug() {
            return period.order().drug();
        }
    }

    static ResearchTable<?> table() {
        return new ResearchTable<Stretch>("medicines", new MedicineTable()::stretches)
                .number("medicine_number", Stretch::number)
                .day("first_day", row -> row.period().from())
                .day("last_day", row -> row.period().lastDay())
                .flag("held", row -> row.period().held())
                .flag("prescribed_elsewhere", Stretch::outside)
                .listed(
                        "ingredients",
                        Variable.Kind.CATEGORIES,
                        INGREDIENTS,
                        row -> row.drug().ingredients())
                .flag(
                        "ingredients_complete",
                        row -> row.drug().recognised()
                                && INGREDIENTS.containsAll(row.drug().ingredients()))
                .listed(
                        "classes",
                        Variable.Kind.CATEGORIES,
                        ResearchTable.words(List.of(DrugClass.values())),
                        row -> ResearchTable.words(row.drug().classes()))
                .constant(
                        "for_symptom",
                        Symptom.class,
                        row -> row.period().order().symptom())
                .number("dose", ofDosage(Dosage::amount))
                .constant("unit", DoseUnit.class, ofDosage(Dosage::unit))
                .number("strength_mg", ofDosage(Dosage::strengthMg))
                .constant("route", Route.class, ofDosage(Dosage::route))
                .constant("frequency", Frequency.class, ofDosage(Dosage::frequency))
                .flag("as_needed", ofDosage(Dosage::asNeeded))
                .number("most_doses_a_day", ofDosage(Dosage::mostDosesADay))
                .number("morphine_mg_a_day", MedicineTable::morphineMg);
    }

    private static <V> ResearchTable.Value<Stretch, V> ofDosage(ResearchTable.Value<Dosage, V> value) {
        return row -> {
            Dosage dosage = row.period().order().dosage();
            return dosage == null ? null : value.of(dosage);
        };
    }

    private static @Nullable BigDecimal morphineMg(Stretch row) {
        return OpioidDose.isOpioid(row.drug()) && !row.period().held()
                ? OpioidDose.of(row.period().order()).morphineMg()
                : null;
    }

    private List<Stretch> stretches(Work work, Subject subject) {
        if (formulary == null) {
            formulary = FormularyTable.of(work);
        }
        List<Stretch> stretches = new ArrayList<>();
        int number = 0;
        for (Prescription one : PrescriptionTable.of(work, subject.patient().id(), formulary)) {
            List<DosePeriod> begun = one.periods().stream()
                    .filter(period -> !period.from().isAfter(subject.horizon()))
                    .toList();
            number += begun.isEmpty() ? 0 : 1;
            for (DosePeriod period : begun) {
                stretches.add(new Stretch(number, one.outside(), period));
            }
        }
        return stretches;
    }
}
