package health.corridor.clinic.symptoms;

import health.corridor.analytics.scores.EsasScores;
import health.corridor.analytics.scores.Symptom;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.text.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.Stream;

/** The SQL of assessments. Other features may use it inside their own use cases. */
public final class AssessmentTable {
    private static final List<Symptom> SYMPTOMS = List.of(Symptom.values());

    /** Read and written by position, which matters at a million rows. The scores come last. */
    private static final List<String> COLUMNS = Stream.concat(
                    Stream.of(
                            "id",
                            "patient_id",
                            "version",
                            "observed_at",
                            "other_problem",
                            "respondent",
                            "in_error",
                            "source",
                            "reason",
                            "entered_at",
                            "entered_by"),
                    SYMPTOMS.stream().map(Symptom::column))
            .toList();

    private static final int FIRST_SCORE = COLUMNS.size() - SYMPTOMS.size() + 1;
    private static final String NAMES = String.join(", ", COLUMNS);
    private static final String VALUES = " (" + NAMES + ") VALUES (?" + ", ?".repeat(COLUMNS.size() - 1) + ")";

    private AssessmentTable() {}

    /** The assessments that count: oldest first, and none that was entered in error. */
    public static List<Assessment> standing(Work work, PatientId patient) {
        return all(work, patient).stream()
                .filter(assessment -> !assessment.inError())
                .toList();
    }

    /** The newest revision of each of a patient's assessments, oldest first. */
    public static List<Assessment> all(Work work, PatientId patient) {
        return select(work, "assessment", patient).stream()
                .sorted(Assessment.AS_OBSERVED)
                .toList();
    }

    /** The revisions that an amendment or a mark of error has replaced, in their order. */
    public static List<Assessment> replaced(Work work, PatientId patient) {
        return select(work, "assessment_revision", patient).stream()
                .sorted(Comparator.comparing(Assessment::version))
                .toList();
    }

    /** Adds first revisions. The caller then reports each patient to {@link Work#changed}. */
    public static void insert(Work work, Collection<Assessment> assessments) {
        try (var statement = work.sql().getConnection().prepareStatement("INSERT INTO assessment" + VALUES)) {
            for (Assessment assessment : assessments) {
                bind(statement, assessment);
                statement.addBatch();
            }
            statement.executeBatch();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Marks an assessment as in error because a merge has brought in its twin. */
    public static void setAside(Work work, Assessment twin, String reason) {
        revise(work, twin.next(work, twin.answers(), true, reason));
    }

    /** Takes the mark of {@link #setAside} off again. Nothing can have followed it, since a mark of error is final. */
    public static void bringBack(Work work, PatientId patient, UUID id, int version) {
        String earlier = " FROM assessment_revision WHERE patient_id = ? AND id = ? AND version = ?";
        Object[] key = {patient.value(), id, version};
        work.sql().execute("DELETE FROM assessment WHERE id = ?", id);
        if (work.sql().execute("INSERT INTO assessment (" + NAMES + ") SELECT " + NAMES + earlier, key) != 1) {
            throw new IllegalStateException("The revision before a merge is missing");
        }
        work.sql().execute("DELETE" + earlier, key);
    }

    /** Keeps the stored revision for good and puts the next in its place, unless someone else got there first. */
    static void revise(Work work, Assessment next) {
        String stored = " FROM assessment WHERE id = ? AND patient_id = ? AND version = ? AND NOT in_error";
        Object[] key = {next.id(), next.patient().value(), next.version() - 1};
        if (work.sql()
                .select("SELECT id" + stored + " FOR UPDATE", key)
                .mapTo(UUID.class)
                .findOne()
                .isEmpty()) {
            throw new Refusal("record.changed");
        }
        work.sql().execute("INSERT INTO assessment_revision (" + NAMES + ") SELECT " + NAMES + stored, key);
        work.sql().execute("DELETE" + stored, key);
        insert(work, List.of(next));
    }

    private static List<Assessment> select(Work work, String table, PatientId patient) {
        return work.sql()
                .select("SELECT " + NAMES + " FROM " + table + " WHERE patient_id = ?", patient.value())
                .map((row, context) -> read(row, patient))
                .list();
    }

    private static void bind(java.sql.PreparedStatement statement, Assessment assessment) throws SQLException {
        Answers answers = assessment.answers();
        Respondent respondent = answers.respondent();
        statement.setObject(1, assessment.id());
        statement.setObject(2, assessment.patient().value());
        statement.setInt(3, assessment.version());
        statement.setObject(4, answers.observedAt());
        statement.setString(5, answers.otherProblem());
        statement.setString(6, respondent == null ? null : respondent.name());
        statement.setBoolean(7, assessment.inError());
        statement.setString(8, assessment.source().name());
        statement.setString(9, assessment.reason());
        statement.setObject(10, assessment.enteredAt());
        statement.setObject(11, assessment.enteredBy());
        for (Symptom symptom : SYMPTOMS) {
            OptionalInt score = answers.scores().get(symptom);
            statement.setObject(
                    FIRST_SCORE + symptom.ordinal(),
                    score.isPresent() ? Short.valueOf((short) score.getAsInt()) : null);
        }
    }

    private static Assessment read(ResultSet row, PatientId patient) throws SQLException {
        EsasScores scores = EsasScores.NONE;
        for (Symptom symptom : SYMPTOMS) {
            int score = row.getInt(FIRST_SCORE + symptom.ordinal());
            scores = row.wasNull() ? scores : scores.with(symptom, score);
        }
        String respondent = row.getString(6);
        return new Assessment(
                row.getObject(1, UUID.class),
                patient,
                row.getInt(3),
                new Answers(
                        row.getObject(4, OffsetDateTime.class),
                        scores,
                        row.getString(5),
                        respondent == null ? null : Respondent.valueOf(respondent)),
                row.getBoolean(7),
                Assessment.Source.valueOf(row.getString(8)),
                row.getString(9),
                row.getObject(10, OffsetDateTime.class),
                row.getObject(11, UUID.class));
    }
}
