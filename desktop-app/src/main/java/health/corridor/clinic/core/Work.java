package health.corridor.clinic.core;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** A use case in progress: its transaction, its actor and time, and what its audit entry will name. */
public final class Work {
    private static final int MOST_LISTED_BY_NAME = 10;

    /** Leaves room in the column for the mark of emergency access. */
    private static final int LONGEST_NOTE = 180;

    private final Handle sql;
    private final Actor actor;
    private final Timing timing;
    private final Watcher watcher;
    private final OffsetDateTime now;
    private List<PatientId> patients = List.of();
    private String detail = "";

    Work(Handle sql, Actor actor, Timing timing, Watcher watcher) {
        this.sql = sql;
        this.actor = actor;
        this.timing = timing;
        this.watcher = watcher;
        this.now = timing.now();
    }

    /** The open transaction. */
    public Handle sql() {
        return sql;
    }

    /** Who is acting. */
    public Actor actor() {
        return actor;
    }

    /** When the use case began. */
    public OffsetDateTime now() {
        return now;
    }

    /** The clinic's clocks. */
    public Timing timing() {
        return timing;
    }

    /** Has the patient's alerts and place on the worklist reviewed, now and in this transaction. */
    public void changed(PatientId id) {
        watcher.changed(this, id);
    }

    /** Names the patient in the audit entry. */
    public void concerns(PatientId id) {
        patients = List.of(id);
    }

    /** Gives each of several patients an audit entry of their own. */
    public void concernsEach(List<PatientId> ids) {
        patients = List.copyOf(ids);
    }

    /** Names a record in the audit entry. */
    public void touches(UUID record) {
        detail = record.toString();
    }

    /**
     * Notes how many patients a list showed, and names them if they are few. Naming all of a long list, at every key of
     * a search, would bury what was done to each patient.
     */
    public void lists(Stream<PatientId> shown) {
        List<PatientId> each = shown.distinct().toList();
        patients = each.size() <= MOST_LISTED_BY_NAME ? each : List.of();
        detail = "patients listed: " + each.size();
    }

    /** Gives the audit entry facts that identify no patient, cut to the length that it can hold. */
    public void notes(String facts) {
        detail = facts.substring(0, Math.min(facts.length(), LONGEST_NOTE));
    }

    List<AuditEntry> entries(Action action) {
        return patients.isEmpty()
                ? List.of(entry(action, null))
                : patients.stream().map(patient -> entry(action, patient)).toList();
    }

    private AuditEntry entry(Action action, @Nullable PatientId patient) {
        return new AuditEntry(now, actor.userName(), action.name(), patient, detail);
    }
}
