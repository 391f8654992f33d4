package health.corridor.exchange.report;

import static health.corridor.testing.TestClinic.SETUP;
import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;
import static health.corridor.testing.TestClinic.timing;
import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.demo.SteppedSource;
import health.corridor.clinic.demo.SteppedWalk;
import health.corridor.clinic.walktest.log.StopReason;
import health.corridor.clinic.walktest.result.WalkReport;
import health.corridor.drivers.source.Origin;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulation;
import health.corridor.drivers.source.Simulator;
import health.corridor.exchange.report.ReportContent.Figure;
import health.corridor.exchange.report.ReportContent.Row;
import health.corridor.testing.SharedClinic;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportContentTest extends SharedClinic {
    private static final int PREDICTED = 1;
    private static final int CHANGE = 2;
    private static final int SPO2 = 3;

    private ReportContent walk(ZonedDateTime when, int metres, Form setup, Form closing) {
        return ReportContent.of(records.counted(patient, when, metres, setup, closing));
    }

    @Test
    void thePredictionNamesItsEquationAndLowerLimit() {
        assertThat(walk(TODAY, 400, Form.EMPTY, Form.EMPTY).figures().get(PREDICTED))
                .isEqualTo(new Figure(
                        "Of predicted",
                        "70 %",
                        "Predicted 574 m (Enright & Sherrill 1998). Below the lower limit of normal, 421 m."));
        assertThat(walk(TODAY, 400, Form.EMPTY, form("equation", "CASANOVA_2011", "end.heartRate", 120))
                        .figures()
                        .get(PREDICTED)
                        .note())
                .isEqualTo("Predicted 576 m (Casanova 2011). No lower limit.");
    }

    @ParameterizedTest
    @CsvSource({
        "birthDate, 1 Jan 1930, age",
        "birthDate, 1 Jan 2010, age",
        "sex, OTHER, women and men",
        "weightKg, '', height and weight"
    })
    void aPredictionIsWithheldRatherThanGuessed(String field, String value, String why) {
        patient = records.addPractice(form(field, value));
        Figure predicted =
                walk(TODAY, 400, form(field, value), Form.EMPTY).figures().get(PREDICTED);
        assertThat(predicted.value()).isEqualTo("—");
        assertThat(predicted.note()).contains(why);
    }

    @ParameterizedTest
    @CsvSource({"429, +29 m, Less than the 30 m", "430, +30 m, Better", "370, –30 m, Worse", "400, 0 m, Less than"})
    void changeIsJudgedAgainstThirtyMetresFromTheLastVisitsBest(int metres, String change, String verdict) {
        walk(TODAY.minusDays(90), 100, Form.EMPTY, Form.EMPTY);
        walk(TODAY.minusDays(30), 400, Form.EMPTY, Form.EMPTY);
        walk(TODAY.minusDays(30).plusHours(1), 380, Form.EMPTY, Form.EMPTY);

        ReportContent content = walk(TODAY, metres, Form.EMPTY, Form.EMPTY);

        assertThat(content.figures().get(CHANGE).value()).isEqualTo(change);
        assertThat(content.figures().get(CHANGE).note()).contains(verdict);
        assertThat(content.warnings()).isEmpty();
    }

    @Test
    void aChangeOfCourseAidOrOxygenIsWarnedOf() {
        walk(TODAY.minusDays(30), 400, Form.EMPTY, Form.EMPTY);
        assertThat(walk(TODAY, 300, form("courseM", 20, "aid", "STICK", "oxygen", "NASAL", "oxygenFlow", 2), Form.EMPTY)
                        .warnings())
                .containsExactly(
                        "Not like for like with the previous visit: course (30 m, then 20 m); aid (No aid, then Stick); oxygen (Room air, then Nasal cannula, 2 L/min).");
    }

    @Test
    void theBetterOfTwoSpeaksForTheDay() {
        walk(TODAY, 420, Form.EMPTY, Form.EMPTY);
        ReportContent second = walk(TODAY.plusMinutes(20), 400, Form.EMPTY, Form.EMPTY);
        assertThat(second.walk()).contains(new Row("Better of two", "420 m, not this test (420 m, 400 m)"));
        assertThat(second.warnings()).containsExactly("This day's tests were less than 30 minutes apart.");
    }

    @Test
    void postExertionalMalaiseWarnsAndWaivesTheSecondTest() {
        ReportContent content = walk(TODAY, 300, form("malaise", "YES"), Form.EMPTY);
        assertThat(content.walk()).contains(new Row("Second test", "Waived because of post-exertional malaise"));
        assertThat(content.warnings()).singleElement().asString().contains("12 to 48 hours");
    }

    @ParameterizedTest
    @CsvSource({
        "96, '', —, desaturation is unknown",
        "'', 90, 90 %, desaturation is unknown",
        "96, 93, 93 %, may have been missed",
        "96, 92, 92 %, Desaturation: a drop"
    })
    void withoutAnOximeterNothingIsCalledNoDesaturation(String resting, String atEnd, String lowest, String finding) {
        Figure spo2 = walk(TODAY, 400, form("rest.spo2", resting), form("end.spo2", atEnd))
                .figures()
                .get(SPO2);
        assertThat(spo2.value()).isEqualTo(lowest);
        assertThat(spo2.note()).contains(finding).doesNotContain("No desaturation");
    }

    @ParameterizedTest
    @CsvSource({"120, No desaturation", "60, may have been missed"})
    void onlyAnOximeterThatWatchedThroughoutRulesDesaturationOut(int wornS, String finding) {
        SteppedWalk walk = records.start(
                patient,
                TODAY,
                Simulator.record(Scenario.seeded(1).withSpo2(96, 95), wornS),
                form("protocol", "two-minute"));
        walk.at(120);
        assertThat(ReportContent.of(walk.save(form("uncounted", true))).figures())
                .last()
                .extracting(Figure::note)
                .asString()
                .contains(finding);
    }

    @Test
    void aStopNamesItsReasonAndAStruckReadingIsLeftOut() {
        SteppedWalk walk = records.start(patient, TODAY, null, Form.EMPTY);
        walk.at(30).typeVitals(form("now.spo2", 69));
        walk.at(35).typeVitals(form("now.spo2", 96));
        walk.at(100).stop(StopReason.CHEST_PAIN);
        walk.at(105).typeVitals(form("now.spo2", 91));

        ReportContent content = ReportContent.of(walk.save(form("lengths", 3, "partialM", 0, "struck", 0)));

        assertThat(content.warnings()).containsExactly("Stopped early, at 1:40: Chest pain.");
        assertThat(content.figures().get(SPO2).value()).isEqualTo("91 %");
        assertThat(content.walk()).contains(new Row("Second test", "Not without a physician's review of this one"));
    }

    @Test
    void afterAnAlarmNoSecondTestIsUrged() {
        WalkReport report = records.counted(patient, TODAY, 300, Form.EMPTY, form("end.spo2", 78));
        assertThat(report.secondTestDue()).isFalse();
        assertThat(Cautions.beforeAnotherTest(report.test(), TODAY.plusHours(2).toOffsetDateTime()))
                .contains("Ask a physician");
    }

    @Test
    void aClockStartedBeforeThePatientAndADeadInsoleAreWarnedOf() {
        Simulation late = Simulator.record(Scenario.seeded(1).withRest(0, 25), 120);
        List<Signal> blocks = new ArrayList<>();
        late.recording()
                .play(block -> blocks.add(
                        block.placement() == Placement.LEFT_FOOT
                                ? block
                                : new Signal(
                                        block.placement(),
                                        block.layout(),
                                        block.timesS(),
                                        new float[block.layout().columnCount()][block.size()])));
        SteppedWalk walk = new SteppedWalk(
                records.session,
                timing().wall(),
                patient.id(),
                new SteppedSource("Simulator", Origin.SIMULATED, Recording.of(blocks), List.of()),
                SETUP.with("protocol", "two-minute"));
        walk.at(120);

        assertThat(ReportContent.of(walk.save(Form.EMPTY)).warnings())
                .satisfiesExactly(
                        first -> assertThat(first).containsPattern("no walking in the first 2\\d s"),
                        second -> assertThat(second).contains("no usable signal"));
    }
}
