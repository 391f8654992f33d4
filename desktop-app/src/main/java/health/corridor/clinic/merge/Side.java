package health.corridor.clinic.merge;

import health.corridor.clinic.access.StaffTable;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.prescriptions.OpioidTotal;
import health.corridor.clinic.prescriptions.Prescription;
import health.corridor.clinic.prescriptions.PrescriptionState;
import health.corridor.text.Messages;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * One record, as it is or would be, for showing beside another.
 *
 * @param doctor the name of the doctor in charge; empty when there is none
 * @param medicines the current ones, each in a line
 * @param opioids today's total in words
 * @param entries how many there are of each kind, those in error too
 */
public record Side(
        Patient patient, String doctor, List<String> medicines, String opioids, SortedMap<Holding, Long> entries) {

    static Side of(Work work, Patient patient, List<Prescription> prescriptions, List<Item> items) {
        UUID doctor = patient.details().doctor();
        return new Side(
                patient,
                doctor == null ? "" : StaffTable.names(work.sql()).getOrDefault(doctor, ""),
                prescriptions.stream()
                        .filter(one -> one.state().current())
                        .map(one -> Messages.text(
                                one.state() == PrescriptionState.ACTIVE ? "merge.medicine" : "merge.medicineNotNow",
                                one.drugName(),
                                one.directions(),
                                Messages.name(one.state())))
                        .toList(),
                OpioidTotal.today(prescriptions).inWords(),
                items.stream()
                        .filter(Item::entered)
                        .collect(Collectors.groupingBy(Item::holding, TreeMap::new, Collectors.counting())));
    }

    /** The record number. */
    public String number() {
        return patient.details().recordNumber();
    }
}
