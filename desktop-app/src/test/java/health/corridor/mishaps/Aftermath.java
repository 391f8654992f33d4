package health.corridor.mishaps;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Restorer;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.backup.Backups;
import health.corridor.clinic.core.Progress;
import health.corridor.store.StoredRows;
import health.corridor.testing.Folders;
import health.corridor.text.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** What must hold after a {@link Victim} has been killed, given the lines that it printed. */
record Aftermath(Path home, List<String> said) {
    /** Whether the kill came between the beginning and the end of a round. */
    boolean inside() {
        return after("begin").size() > after("end").size();
    }

    int acknowledged() {
        return said.size() - after("begin").size();
    }

    void check(Kills.Work work) throws IOException {
        if (work == Kills.Work.UPGRADE) {
            checkUpgrades();
            return;
        }
        opens(home.resolve("clinic"), session -> {
            assertPatients(session, after("patient"));
            checkWalks(session);
            if (work == Kills.Work.IMPORT) {
                checkImports(session);
            }
        });
        if (work == Kills.Work.BACKUP) {
            checkBackups();
        }
    }

    private void checkWalks(Session session) {
        after("walked").stream()
                .map(line -> line.split(" "))
                .collect(Collectors.toMap(parts -> UUID.fromString(parts[0]), parts -> parts, (earlier, last) -> last))
                .forEach((test, last) -> {
                    double untilS = Double.parseDouble(last[1]);
                    assertThat(Chores.count(session, "walk_test WHERE id = ? AND saved_until_s >= ?", test, untilS))
                            .isOne();
                    assertThat(Chores.count(session, "walk_event WHERE test_id = ?", test))
                            .isGreaterThanOrEqualTo(Integer.parseInt(last[2]));
                    Chores.assertSamples(session, test, untilS);
                });
        for (String test : after("saved")) {
            assertThat(Clinic.of(session).walkTests().report(UUID.fromString(test)))
                    .isNotNull();
        }
    }

    private void checkImports(Session session) {
        for (String tag : after("begin")) {
            int rows = Chores.importedRows(session, tag);
            if (rows > 0 || after("end").contains(tag)) {
                assertThat(rows).isEqualTo(Chores.IMPORTED_ROWS);
            } else {
                assertThat(Chores.count(session, "patient WHERE record_number LIKE ?", tag + "-%"))
                        .isZero();
            }
        }
    }

    /** A file with a backup's name must restore. One that was being written may be refused instead. */
    private void checkBackups() throws IOException {
        List<String> ended = after("end");
        List<String> before = ended.isEmpty()
                ? List.of()
                : new Aftermath(home, said.subList(0, said.indexOf("begin " + ended.get(ended.size() - 1))))
                        .after("patient");
        List<Path> restored = new ArrayList<>();
        for (Path file : Folders.walk(home.resolve("copies"))) {
            Path folder = home.resolve("restored");
            try (FrontDoor door = Chores.door(folder)) {
                door.restorer().restore(file, Chores.claim(), false, Progress.NONE);
                restored.add(file);
            } catch (Refusal unfinished) {
                assertThat(file.toString()).doesNotEndWith(Backups.EXTENSION);
            }
            if (restored.contains(file)) {
                opens(folder, session -> assertPatients(session, before));
            }
            Folders.delete(folder);
        }
        assertThat(restored).hasSizeGreaterThanOrEqualTo(Math.min(1, ended.size()));
    }

    private void checkUpgrades() throws IOException {
        Path untouched = Folders.copy(home.resolve("earlier"), home.resolve("untouched"));
        Chores.signInOnce(untouched);
        Map<String, Long> expected = lasting(untouched);
        Folders.delete(untouched);
        List<String> begun = after("begin");
        Path folder = home.resolve(begun.get(begun.size() - 1));
        opens(folder, session -> {});
        assertThat(lasting(folder)).isEqualTo(expected);
        List<Path> backups = Folders.walk(folder).stream()
                .filter(file -> file.toString().endsWith(Backups.EXTENSION))
                .toList();
        assertThat(backups).isNotEmpty().allSatisfy(file -> Restorer.check(file, Chores.claim(), Progress.NONE));
    }

    /** The rows that signing in does not change. */
    private static Map<String, Long> lasting(Path folder) {
        Map<String, Long> hashes = StoredRows.open(folder, StoredRows::hashes);
        hashes.keySet().removeIf(table -> table.toLowerCase(Locale.ROOT).startsWith("audit"));
        return hashes;
    }

    /** Signs in, reads every row and verifies the audit log. */
    private static void opens(Path folder, Consumer<Session> checks) {
        try (FrontDoor door = Chores.door(folder);
                Session session = Chores.signIn(door)) {
            assertThat(StoredRows.hashes(session.vault().database())).isNotEmpty();
            assertThat(Clinic.of(session).staff().verifyAudit()).isPositive();
            checks.accept(session);
        }
    }

    private static void assertPatients(Session session, List<String> ids) {
        for (String id : ids) {
            assertThat(Chores.count(session, "patient WHERE id = ?", UUID.fromString(id)))
                    .isOne();
        }
    }

    private List<String> after(String word) {
        return said.stream()
                .filter(line -> line.startsWith(word + " "))
                .map(line -> line.substring(word.length() + 1))
                .toList();
    }
}
