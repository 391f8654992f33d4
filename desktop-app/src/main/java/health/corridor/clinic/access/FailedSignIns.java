package health.corridor.clinic.access;

import health.corridor.clinic.core.AuditEntry;
import health.corridor.store.DataFolder;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Failed sign-ins, which wait in a file because the database is locked when they happen. */
final class FailedSignIns {
    private static final String FILE = "failed-sign-ins";
    private static final int MOST_CHARACTERS = 1 << 20;

    private final DataFolder folder;

    FailedSignIns(DataFolder folder) {
        this.folder = folder;
    }

    /** The user name must be a known one or empty: an unknown one may be a password typed in the wrong field. */
    void add(OffsetDateTime at, String userName) {
        String waiting = folder.read(FILE);
        if (waiting.length() < MOST_CHARACTERS) {
            folder.write(FILE, waiting + at + " " + userName + "\n");
        }
    }

    List<AuditEntry> waiting(OffsetDateTime now) {
        return folder.read(FILE).lines().map(line -> entry(line, now)).toList();
    }

    void clear() {
        folder.delete(FILE);
    }

    private static AuditEntry entry(String line, OffsetDateTime now) {
        Matcher parts = Pattern.compile("(\\S+) (\\S{0,64})").matcher(line);
        try {
            OffsetDateTime at = OffsetDateTime.parse(parts.matches() ? parts.group(1) : "");
            return new AuditEntry(at.truncatedTo(ChronoUnit.MILLIS), parts.group(2), "SIGN_IN_FAILED", null, "");
        } catch (DateTimeParseException damaged) {
            return new AuditEntry(now, "", "SIGN_IN_FAILED", null, "unreadable line");
        }
    }
}
