package health.corridor.clinic.studio;

import health.corridor.clinic.core.Work;
import health.corridor.text.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** The SQL of participants and their consent. */
final class ParticipantTable {
    private ParticipantTable() {}

    static List<Participant> of(Handle sql, UUID study) {
        return where(sql, "p.study_id", study);
    }

    static Participant get(Handle sql, UUID id) {
        return where(sql, "p.id", id).stream().findFirst().orElseThrow(() -> new Refusal("studio.noParticipant"));
    }

    /** Holds off any change of consent until the transaction ends. */
    static Participant lock(Handle sql, UUID id) {
        sql.select("SELECT id FROM participant WHERE id = ? FOR UPDATE", id)
                .mapTo(UUID.class)
                .findOne();
        return get(sql, id);
    }

    /** The same, and refuses one who has not consented. */
    static Participant consenting(Handle sql, UUID id) {
        Participant participant = lock(sql, id);
        if (!participant.consented()) {
            throw new Refusal(
                    participant.history().isEmpty() ? "studio.noConsent" : "studio.withdrawn", participant.code());
        }
        return participant;
    }

    static boolean taken(Handle sql, UUID study, String code) {
        return sql.select("SELECT 1 FROM participant WHERE study_id = ? AND code_key = ?", study, Codes.key(code))
                .mapTo(Integer.class)
                .findOne()
                .isPresent();
    }

    static Participant insert(Handle sql, UUID study, String code) {
        UUID id = UUID.randomUUID();
        sql.execute("INSERT INTO participant VALUES (?, ?, ?, ?, FALSE)", id, study, code, Codes.key(code));
        return new Participant(id, study, code, List.of());
    }

    static Participant decide(Work work, Participant participant, boolean given, LocalDate on, String basis) {
        Handle sql = work.sql();
        sql.execute(
                "INSERT INTO consent VALUES (?, ?, ?, ?, ?, ?, ?)",
                participant.id(),
                participant.history().size(),
                given,
                on,
                basis,
                work.now(),
                work.actor().id());
        sql.execute("UPDATE participant SET consented = ? WHERE id = ?", given, participant.id());
        return get(sql, participant.id());
    }

    private static List<Participant> where(Handle sql, String column, UUID value) {
        Map<UUID, List<Consent>> histories = new HashMap<>();
        sql.select(
                        "SELECT c.*, s.full_name FROM participant p JOIN consent c ON c.participant_id = p.id"
                                + " JOIN staff s ON s.id = c.entered_by WHERE " + column + " = ? ORDER BY c.seq",
                        value)
                .map((row, context) -> Map.entry(row.getObject("participant_id", UUID.class), consent(row)))
                .forEach(entry -> histories
                        .computeIfAbsent(entry.getKey(), id -> new ArrayList<>())
                        .add(entry.getValue()));
        return sql
                .select("SELECT * FROM participant p WHERE " + column + " = ?", value)
                .map((row, context) -> {
                    UUID id = row.getObject("id", UUID.class);
                    return new Participant(
                            id,
                            row.getObject("study_id", UUID.class),
                            row.getString("code"),
                            histories.getOrDefault(id, List.of()));
                })
                .list()
                .stream()
                .sorted(Comparator.comparing(Participant::code, Codes.ORDER))
                .toList();
    }

    private static Consent consent(ResultSet row) throws SQLException {
        return new Consent(
                row.getBoolean("given"),
                row.getObject("decided_on", LocalDate.class),
                row.getString("basis"),
                row.getObject("entered_at", OffsetDateTime.class),
                row.getString("full_name"));
    }
}
