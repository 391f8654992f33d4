package health.corridor.clinic.research;

import health.corridor.clinic.core.Numbers;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.Patient;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A patient under a code, with the day from which their days are counted. No date leaves this record but as a count.
 *
 * @param horizon today, or the day of the last entry if that is later, as it can be east of the clinic
 */
record Subject(String code, Patient patient, LocalDate dayZero, LocalDate today, LocalDate horizon) {
    /** Safe Harbor pools all ages above this. */
    static final int OLDEST_AGE = 89;

    /** Day 0 is the first assessment, visit, measurement or walk test; with none, the day on which the record was made. */
    static Subject of(Work work, String code, Patient patient) {
        PatientId id = patient.id();
        List<LocalDate> days = work.sql()
                .createQuery("""
                        SELECT observed_at FROM assessment WHERE patient_id = :id AND NOT in_error
                        UNION ALL SELECT starts_at FROM appointment WHERE patient_id = :id AND attendance = 'ATTENDED'
                        UNION ALL SELECT observed_at FROM measurement WHERE patient_id = :id AND NOT in_error
                        UNION ALL SELECT started_at FROM walk_test WHERE patient_id = :id AND stage = 'SAVED'""")
                .bind("id", id.value())
                .map((row, context) -> work.timing().day(row.getObject(1, OffsetDateTime.class)))
                .list();
        LocalDate horizon = Stream.concat(Stream.of(work.now().toLocalDate()), days.stream())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        LocalDate dayZero = days.stream()
                .filter(day -> within(day, horizon))
                .min(Comparator.naturalOrder())
                .orElseGet(() -> registered(work, id));
        return new Subject(code, patient, dayZero, work.now().toLocalDate(), horizon);
    }

    /** Null for a day still to come, and for one so long ago that it would prove an age above 89. */
    @Nullable
    Long day(@Nullable LocalDate date) {
        return date == null || !within(date, horizon) ? null : Long.valueOf(ChronoUnit.DAYS.between(dayZero, date));
    }

    /**
     * Judged by today, since an age of 85 with five years of entries, or with a year long past, tells of 90 too.
     * Null without a birth date, and when today and an entry dated after it disagree, as one of the clocks was wrong.
     */
    @Nullable
    Boolean pooled() {
        return patient.details().birthDate() == null || oldOn(today) != oldOn(horizon)
                ? null
                : Boolean.valueOf(oldOn(today));
    }

    @Nullable
    Integer ageAtDayZero() {
        return oldOn(horizon) || patient.details().bornAfter(dayZero)
                ? null
                : Numbers.orNull(patient.details().ageOn(dayZero));
    }

    @Nullable
    Integer yearOfDayZero() {
        return oldOn(horizon) ? null : Integer.valueOf(dayZero.getYear());
    }

    private boolean oldOn(LocalDate day) {
        return patient.details().ageOn(day).orElse(0) > OLDEST_AGE;
    }

    private static boolean within(LocalDate day, LocalDate horizon) {
        return !day.isAfter(horizon) && !day.isBefore(horizon.minusYears(OLDEST_AGE));
    }

    private static LocalDate registered(Work work, PatientId id) {
        return work.sql()
                .select("SELECT entered_at FROM patient_revision WHERE patient_id = ? AND version = 1", id.value())
                .map((row, context) -> work.timing().day(row.getObject(1, OffsetDateTime.class)))
                .one();
    }
}
