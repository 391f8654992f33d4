package health.corridor.mishaps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import health.corridor.app.LogsInTests;
import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.demo.SteppedWalk;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.walktest.log.StopReason;
import health.corridor.exchange.patients.PatientFile;
import health.corridor.exchange.pdf.WalkPdf;
import health.corridor.testing.TestClinic;
import health.corridor.text.Failures;
import health.corridor.text.Refusal;
import java.nio.file.Path;
import java.util.Scanner;
import java.util.UUID;

/**
 * A day's work on one named patient, in {@code DIR} and with the workbook {@code FILE}. It prints a word and waits for a
 * line whenever there is something to search, and is killed at the last.
 */
final class NamedDay {
    static final String[] NAMES = {"Zéphyrine", "Quillfeather"};
    static final String NAME = String.join(" ", NAMES);

    private NamedDay() {}

    public static void main(String[] args) {
        Path folder = Path.of(args[0], "clinic");
        Path backup = Path.of(args[0], "copy.corridor-backup");
        LogsInTests.keepIn(folder);
        TestClinic records = new TestClinic(folder);
        FrontDoor door = records.door;
        Patient patient = records.addPractice(TestClinic.form("fullName", NAME));
        SteppedWalk walk = Chores.startWalk(records.session, patient);
        walk.at(Chores.WALK_S).stop(StopReason.OTHER);
        UUID test = walk.save(TestClinic.form("partialM", 20)).test().id();
        WalkPdf.bytes(records.clinic.walkTests().reportToPrint(test));
        Chores.store(records.session, new PatientFile(), Path.of(args[1]));
        records.clinic.patients().search(NAME);
        Throwable quoting = catchThrowable(() -> records.sql(sql -> sql.execute("SELECT CAST(? AS INTEGER)", NAME)));
        System.err.println(Failures.sentence(quoting));
        spill(records.session);
        records.clinic.backups().write(backup, Progress.NONE);
        Chores.rotateKey(records.session);
        records.session.close();

        assertThatThrownBy(() -> door.signIn(NAME, NAME.toCharArray())).isInstanceOf(Refusal.class);
        pause("failed");
        door.restorer().restore(backup, Chores.claim(), true, Progress.NONE);
        Session session = Chores.signIn(door);
        Clinic.of(session).patients().search(NAME);
        Chores.startWalk(session, patient).at(5);
        pause("walking");
    }

    /** H2 sorts a long result in a temporary file, which lasts while the result is being read. */
    private static void spill(Session session) {
        session.gate().carryOn(Action.VERIFY_AUDIT, sql -> {
            sql.execute("SET MAX_MEMORY_ROWS 100");
            sql.select("SELECT REPEAT(full_name, 100), X FROM patient, SYSTEM_RANGE(1, 3000) ORDER BY X DESC")
                    .mapTo(String.class)
                    .useIterator(rows -> {
                        rows.next();
                        pause("spilled");
                    });
        });
    }

    private static void pause(String word) {
        System.out.println(word);
        new Scanner(System.in, UTF_8).nextLine();
    }
}
