package health.corridor.ui;

import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.clinic.patients.Patient;
import health.corridor.testing.Orders;
import health.corridor.testing.Zips;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class MergeScreenTest extends ScreenTest {
    @Test
    void twoRecordsAreMergedExportedAndPartedAgain() throws TimeoutException, IOException {
        openSignedIn(records -> {
            Patient first = records.addPractice(form("noKnownAllergies", true, "diagnoses", "Lung cancer"));
            Patient second = records.addPractice(form("fullName", "Jurgen Mueller", "allergies", "Penicillin"));
            for (Patient one : List.of(first, second)) {
                records.assess(one, TODAY.minusDays(1), form("pain", 8));
                records.clinic.prescriptions().write(one.id(), Orders.MORPHINE);
            }
        });
        click("Jurgen Mueller");
        click("Merge with another record…");
        click("Jürgen Müller");
        see("T-2, kept");
        click("T-1");
        see("T-1, kept");
        see("both will count: 120 mg a day");
        click("Merge");
        see("Read them, then tick this.");
        checkLayout("merge");
        type("reason", "Same address and phone");
        click("I have read the warnings");
        click("Merge");
        see("Record T-2 has been merged into T-1.");
        see("Allergies: Penicillin");

        click("Export the whole record…");
        see("The whole record is in");
        assertThat(Zips.read(folder.resolve("report.zip"))).containsKey("index.html");
        type("weightKg", 70);
        click("Add");
        checkLayout("merged");
        click("Dark theme");
        click("Undo the merge…");
        click("Height or weight  ·  14 Mar 2026, 09:30  ·  70.0 kg");
        type("reason", "Two brothers");
        click("I have checked these entries");
        checkLayout("merge-undo-dark");
        click("Undo the merge");
        see("T-2 is a record of its own again");
        see("None yet. Add them above");

        click("Import and export");
        click("Export for research…");
        click("By record number");
        type("numbers", "T-2");
        click("Export…");
        see("People exported: 1.");
        checkLayout("research-dark");
        assertThat(Zips.table(Zips.read(folder.resolve("report.zip")), "measurements.csv"))
                .hasSize(1);
    }
}
