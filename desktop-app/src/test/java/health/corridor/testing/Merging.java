package health.corridor.testing;

import static health.corridor.testing.TestClinic.form;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.merge.Merge;
import health.corridor.clinic.patients.Patient;

/** Merges and undos as a doctor does them: looks first, and then confirms. */
public final class Merging {
    private Merging() {}

    public static Merge merge(Clinic clinic, Patient kept, Patient other) {
        String seen = clinic.merges().preview(kept.id(), other.id()).seen();
        return clinic.merges().merge(kept.id(), other.id(), confirmed(seen));
    }

    public static void undo(Clinic clinic, Merge merge) {
        clinic.merges()
                .undo(
                        merge.id(),
                        confirmed(clinic.merges().previewUndo(merge.id()).seen()));
    }

    public static Form confirmed(String seen) {
        return form("seen", seen, "reason", "Checked with the family", "understood", true);
    }
}
