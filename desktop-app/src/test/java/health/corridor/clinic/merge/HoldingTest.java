package health.corridor.clinic.merge;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.testing.TestClinic;
import health.corridor.text.Messages;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Walks the schema, so that a new table cannot be left out of a merge or of a patient's whole record. */
class HoldingTest {
    /** Names of columns that hold a patient's key, with a foreign key or without. */
    private static final String PATIENT_KEY = "patient(_id)?|.*_patient(_id)?|scope";

    @Test
    void everyTableThatRefersToAPatientIsListed(@TempDir Path folder) {
        try (TestClinic records = new TestClinic(folder)) {
            Set<String> referring = records.sql(HoldingTest::referring);

            assertThat(Stream.of(Holding.values()).map(Holding::table)).containsExactlyInAnyOrderElementsOf(referring);
        }
    }

    @Test
    void everyListedTableHasItsWords() {
        assertThat(Holding.values())
                .allSatisfy(holding -> assertThat(Messages.name(holding)).isNotBlank());
        assertThat(Holding.moved())
                .filteredOn(holding -> new Item(holding, new UUID(0, 0), 0, null, "").entered())
                .allSatisfy(holding -> assertThat(Messages.bundle().keySet())
                        .contains("merge.one." + holding, "merge.many." + holding));
    }

    private static Set<String> referring(Handle sql) {
        Set<String> found = new TreeSet<>(Set.of("patient"));
        pairs(
                        sql,
                        "SELECT table_name, column_name FROM information_schema.columns WHERE LOWER(table_schema) = 'public'")
                .stream()
                .filter(column -> column.getValue().matches(PATIENT_KEY))
                .forEach(column -> found.add(column.getKey()));
        List<Map.Entry<String, String>> references = pairs(sql, """
                SELECT child.table_name, parent.table_name FROM information_schema.referential_constraints r
                JOIN information_schema.table_constraints child ON child.constraint_name = r.constraint_name
                JOIN information_schema.table_constraints parent ON parent.constraint_name = r.unique_constraint_name""");
        for (int before = 0; before < found.size(); ) {
            before = found.size();
            references.stream().filter(key -> found.contains(key.getValue())).forEach(key -> found.add(key.getKey()));
        }
        return found;
    }

    private static List<Map.Entry<String, String>> pairs(Handle sql, String query) {
        return sql.select(query)
                .map((row, context) -> Map.entry(
                        row.getString(1).toLowerCase(Locale.ROOT),
                        row.getString(2).toLowerCase(Locale.ROOT)))
                .list();
    }
}
