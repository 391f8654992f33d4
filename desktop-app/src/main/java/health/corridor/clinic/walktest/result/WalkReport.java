package health.corridor.clinic.walktest.result;

import health.corridor.clinic.patients.Patient;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A saved test among the patient's others: all that its report is made from. */
public record WalkReport(String clinicName, Patient patient, WalkTest test, List<WalkTest> history) {
    /** The visit that the test belongs to; empty when the test has no result. */
    public Optional<Visit> visit() {
        return visits().filter(visit -> test.result().isPresent() && visit.day().equals(day()))
                .findFirst();
    }

    /** The last visit before this test's day. */
    public Optional<Visit> previousVisit() {
        return visits().filter(visit -> visit.day().isBefore(day())).reduce((earlier, later) -> later);
    }

    /** The change from the previous visit's best result to this visit's. */
    public Optional<Double> change() {
        return visit().flatMap(now ->
                previousVisit().map(before -> test.protocol().rounded(now.result() - before.result())));
    }

    /** Whether the standard still asks for a second test on this day. */
    public boolean secondTestDue() {
        return test.protocol().twoTests()
                && !test.setup().secondTestWaived()
                && !test.wentBadly()
                && visit().filter(visit -> visit.tests().size() == 1).isPresent();
    }

    /** The prediction for this patient on this day. */
    public Prediction prediction() {
        return Prediction.of(test, patient.details());
    }

    private Stream<Visit> visits() {
        return Visit.all(history, test.protocol()).stream();
    }

    private LocalDate day() {
        return test.start().at().toLocalDate();
    }
}
