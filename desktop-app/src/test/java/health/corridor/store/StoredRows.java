package health.corridor.store;

import health.corridor.testing.TestClinic;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** A folder's database in whatever format it has, with no sign-in and no upgrade. */
public final class StoredRows {
    private StoredRows() {}

    /** Copies the stored folder of an earlier format. */
    public static void copyFixture(int format, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (String name : List.of(Keyring.FILE, Database.FILE)) {
            try (InputStream stored =
                    StoredRows.class.getResourceAsStream("/health/corridor/clinic/format-" + format + "/" + name)) {
                Files.copy(stored, folder.resolve(name));
            }
        }
    }

    public static <T> T open(Path path, Function<Database, T> work) {
        try (DataFolder folder = DataFolder.open(path);
                Database database = Database.open(
                        folder,
                        Keyring.read(folder)
                                .unlock("user." + TestClinic.USER, TestClinic.PASSWORD.toCharArray())
                                .orElseThrow())) {
            return work.apply(database);
        }
    }

    /** For each table that has rows, a hash of all their values. */
    public static Map<String, Long> hashes(Database database) {
        Map<String, Long> hashes = new TreeMap<>();
        database.connected(connection -> {
            for (String table : Schema.tables(connection)) {
                try (Statement statement = connection.createStatement();
                        ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
                    Object[] values = new Object[rows.getMetaData().getColumnCount()];
                    while (rows.next()) {
                        for (int i = 0; i < values.length; i++) {
                            values[i] = rows.getObject(i + 1);
                        }
                        hashes.merge(table, (long) Arrays.deepHashCode(values), Long::sum);
                    }
                }
            }
        });
        return hashes;
    }
}
