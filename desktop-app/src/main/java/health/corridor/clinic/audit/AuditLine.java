package health.corridor.clinic.audit;

import health.corridor.clinic.core.AuditEntry;
import health.corridor.clinic.core.Emergency;
import health.corridor.text.Formats;
import health.corridor.text.Messages;

/**
 * An entry as an administrator reads it.
 *
 * @param number its place in the log, from 1
 * @param recordNumber the patient's present one; empty when the entry names nobody
 * @param simulated whether that patient is made up
 * @param member the user name of the member of staff whose key begins the detail; otherwise empty
 */
public record AuditLine(long number, AuditEntry entry, String recordNumber, boolean simulated, String member) {
    static final int KEY_LENGTH = 36;

    /** The kind of its deed. */
    public Kind kind() {
        return Deeds.kind(entry.deed());
    }

    /** The deed in plain words. */
    public String what() {
        return Deeds.words(entry.deed());
    }

    /** Whether it was made under emergency access. */
    public boolean inEmergency() {
        return entry.detail().equals(Emergency.FLAG) || entry.detail().startsWith(Emergency.FLAG + " ");
    }

    /** Why someone should look at it; empty for ordinary work. */
    public String flag() {
        if (inEmergency() || entry.deed().contains(Emergency.FLAG)) {
            return Messages.text("audit.flag.emergency");
        }
        return kind() == Kind.EMERGENCY ? Messages.text("audit.flag.recovery") : "";
    }

    /** The detail without the flag, and in words where it is a user, a deed that was denied or the time before a jump. */
    public String detail() {
        String detail = inEmergency()
                ? entry.detail().substring(Emergency.FLAG.length()).strip()
                : entry.detail();
        if (!member.isEmpty()) {
            return member + detail.substring(KEY_LENGTH);
        }
        if (entry.deed().equals("DENIED")) {
            return Deeds.words(detail);
        }
        return ClockWatch.timeBefore(entry)
                .map(before -> Messages.text("clock.before", Formats.dateTime(before)))
                .orElse(detail);
    }
}
