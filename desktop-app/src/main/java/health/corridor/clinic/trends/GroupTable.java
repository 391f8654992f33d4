package health.corridor.clinic.trends;

import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.text.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** The SQL of saved groups. Other features may read through it inside their own use cases. */
public final class GroupTable {
    private GroupTable() {}

    /** The groups by name. A member whose record was merged away is there as the record that was kept. */
    public static List<Group> all(Handle sql) {
        Map<UUID, List<PatientId>> members = sql.select("""
                        SELECT m.group_id, COALESCE(r.patient_id, m.patient_id) FROM patient_group_member m
                        LEFT JOIN retired_patient r ON r.id = m.patient_id ORDER BY m.place""")
                .map((row, context) ->
                        Map.entry(row.getObject(1, UUID.class), new PatientId(row.getObject(2, UUID.class))))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        return sql.select("SELECT * FROM patient_group ORDER BY name_key")
                .map((row, context) -> group(row, members))
                .list();
    }

    /** Stores version 1, or the version after the one in the table. */
    static void save(Work work, Group group) {
        Handle sql = work.sql();
        String key = PatientTable.fold(group.name());
        if (sql.select("SELECT id FROM patient_group WHERE name_key = ? AND id <> ?", key, group.id())
                .mapTo(UUID.class)
                .findOne()
                .isPresent()) {
            throw InvalidForm.at("name", "compare.nameTaken", group.name());
        }
        if (group.version() > 1) {
            remove(work, group.id(), group.version() - 1);
        }
        work.touches(group.id());
        Selection selection = group.selection();
        sql.execute(
                "INSERT INTO patient_group VALUES (?, ?, ?, ?, ?, ?, ?)",
                group.id(),
                group.version(),
                group.name(),
                key,
                selection.measure().constant().name(),
                selection.alignment().anchor(),
                selection.alignment().treatment());
        for (int place = 0; place < selection.patients().size(); place++) {
            sql.execute(
                    "INSERT INTO patient_group_member VALUES (?, ?, ?)",
                    group.id(),
                    place,
                    selection.patients().get(place).value());
        }
    }

    /** Removes the group, unless someone has changed it since it was read. */
    static void remove(Work work, UUID group, int version) {
        work.touches(group);
        work.sql().execute("DELETE FROM patient_group_member WHERE group_id = ?", group);
        if (work.sql().execute("DELETE FROM patient_group WHERE id = ? AND version = ?", group, version) == 0) {
            throw new Refusal("compare.groupChanged");
        }
    }

    private static Group group(ResultSet row, Map<UUID, List<PatientId>> members) throws SQLException {
        UUID id = row.getObject("id", UUID.class);
        return new Group(
                id,
                row.getInt("version"),
                row.getString("name"),
                new Selection(
                        members.getOrDefault(id, List.of()),
                        Measure.named(row.getString("measure")),
                        new Alignment(Alignment.Anchor.valueOf(row.getString("anchor")), row.getString("treatment"))));
    }
}
