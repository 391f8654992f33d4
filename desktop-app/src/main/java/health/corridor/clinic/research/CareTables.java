package health.corridor.clinic.research;

import health.corridor.analytics.scores.Symptom;
import health.corridor.clinic.core.Numbers;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.Measurement;
import health.corridor.clinic.patients.MeasurementTable;
import health.corridor.clinic.patients.PatientStatus;
import health.corridor.clinic.patients.Sex;
import health.corridor.clinic.symptoms.Answers;
import health.corridor.clinic.symptoms.Assessment;
import health.corridor.clinic.symptoms.AssessmentTable;
import health.corridor.clinic.symptoms.Respondent;
import health.corridor.clinic.visits.Appointment;
import health.corridor.clinic.visits.Attendance;
import health.corridor.clinic.visits.CareEvent;
import health.corridor.clinic.visits.EventKind;
import health.corridor.clinic.visits.VisitTable;
import health.corridor.text.Messages;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The research tables of people, their symptoms and their visits. */
final class CareTables {
    private CareTables() {}

    /**
     * An entry on the patient's local day.
     *
     * @param series stands in for a name that someone typed: 1 for the patient's first such name, 2 for the next
     */
    private record Dated<T>(
            LocalDate day, T entry, @Nullable Integer series) {}

    static ResearchTable<?> people() {
        return new ResearchTable<Subject>("people", (work, subject) -> List.of(subject))
                .constant(
                        "sex", Sex.class, subject -> subject.patient().details().sex())
                .number("age_at_day_0", Subject::ageAtDayZero)
                .flag("age_90_or_over", Subject::pooled)
                .number("year_of_day_0", Subject::yearOfDayZero)
                .constant(
                        "status",
                        PatientStatus.class,
                        subject -> subject.patient().details().status());
    }

    static ResearchTable<?> measurements() {
        return new ResearchTable<Dated<Measurement>>(
                        "measurements",
                        (work, subject) -> dated(
                                work,
                                MeasurementTable.of(work, subject.patient().id()).stream()
                                        .filter(one -> !one.inError()),
                                Measurement::observedAt,
                                one -> ""))
                .day("day", Dated::day)
                .number("height_cm", row -> row.entry().heightCm())
                .number("weight_kg", row -> row.entry().weightKg());
    }

    static ResearchTable<?> assessments() {
        ResearchTable<Dated<Answers>> table = new ResearchTable<>(
                "assessments",
                (work, subject) -> dated(
                        work,
                        AssessmentTable.standing(work, subject.patient().id()).stream()
                                .map(Assessment::answers),
                        Answers::observedAt,
                        Answers::otherProblem));
        table.day("day", Dated::day)
                .constant("respondent", Respondent.class, row -> row.entry().respondent());
        for (Symptom symptom : Symptom.values()) {
            table.number(
                    symptom.column(),
                    Messages.text("research.score", Messages.name(symptom)),
                    row -> Numbers.orNull(row.entry().scores().get(symptom)));
        }
        return table.number("other_problem_number", Dated::series);
    }

    static ResearchTable<?> appointments() {
        return new ResearchTable<Dated<Appointment>>(
                        "appointments",
                        (work, subject) -> dated(
                                work,
                                VisitTable.appointments(work, subject.patient().id()).stream()
                                        .filter(one -> one.attendance() == Attendance.ATTENDED
                                                || one.attendance() == Attendance.MISSED),
                                Appointment::at,
                                one -> ""))
                .day("day", Dated::day)
                .flag("attended", row -> row.entry().attendance() == Attendance.ATTENDED);
    }

    static ResearchTable<?> events() {
        return new ResearchTable<Dated<CareEvent>>(
                        "events",
                        (work, subject) -> dated(
                                work,
                                VisitTable.diary(work, subject.patient().id()).events().stream(),
                                CareEvent::at,
                                CareEvent::name))
                .day("day", Dated::day)
                .constant("event", EventKind.class, row -> row.entry().kind())
                .number("course_number", Dated::series);
    }

    private static <T> List<Dated<T>> dated(
            Work work, Stream<T> entries, Function<T, OffsetDateTime> time, Function<T, String> typedName) {
        Map<String, Integer> series = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<Dated<T>> dated = new ArrayList<>();
        for (T entry : entries.sorted(Comparator.comparing(time, OffsetDateTime.timeLineOrder()))
                .toList()) {
            String name = typedName.apply(entry);
            if (!name.isEmpty()) {
                series.putIfAbsent(name, series.size() + 1);
            }
            dated.add(new Dated<>(work.timing().day(time.apply(entry)), entry, series.get(name)));
        }
        return dated;
    }
}
