package health.corridor.ui.merge;

import health.corridor.clinic.merge.Side;
import health.corridor.clinic.patients.PatientDetails;
import health.corridor.text.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One line of a comparison of records: what it is about, and what each record says. */
record Fact(String label, List<String> values) {

    static List<Fact> of(List<Side> sides) {
        Map<String, Function<Side, String>> lines = new LinkedHashMap<>();
        lines.put("field.fullName", side -> details(side).fullName());
        lines.put("field.birthDate", side -> details(side).bornInWords());
        lines.put("field.sex", side -> Messages.name(details(side).sex()));
        lines.put(
                "field.status",
                side -> Messages.text(
                        side.patient().simulated() ? "patients.simulated" : "patients.real",
                        Messages.name(details(side).status())));
        lines.put("record.allergies", side -> allergies(details(side)));
        lines.put("report.diagnoses", side -> listed(details(side).diagnoses()));
        lines.put("field.doctor", side -> side.doctor().isEmpty() ? Messages.text("field.noDoctor") : side.doctor());
        lines.put("merge.medicines", side -> listed(side.medicines()));
        lines.put("merge.opioids", Side::opioids);
        return lines.entrySet().stream()
                .map(line -> new Fact(
                        Messages.text(line.getKey()),
                        sides.stream().map(line.getValue()).toList()))
                .toList();
    }

    /** Two records always differ in this, so it is no difference to point out. */
    static Fact entries(List<Side> sides) {
        return new Fact(
                Messages.text("merge.entries"),
                sides.stream()
                        .map(side -> listed(side.entries().entrySet().stream()
                                .map(kind -> Messages.text("merge.many." + kind.getKey(), kind.getValue()))
                                .toList()))
                        .toList());
    }

    /** Whether the first two records disagree. The third is the two together. */
    boolean differs() {
        return !values.get(0).equals(values.get(1));
    }

    private static PatientDetails details(Side side) {
        return side.patient().details();
    }

    private static String allergies(PatientDetails details) {
        List<String> known = details.allergies();
        return known == null || known.isEmpty() ? details.allergiesInWords() : listed(known);
    }

    private static String listed(List<String> lines) {
        String bullet = lines.size() > 1 ? "• " : "";
        return lines.isEmpty() ? Messages.text("record.noDiagnoses") : bullet + String.join("\n" + bullet, lines);
    }
}
