package health.corridor.clinic.access;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Emergency;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Gate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;

/** The use cases of emergency access. */
public final class Emergencies {
    /** The reason has to fit an audit entry's detail, after the flag. */
    private static final int LONGEST_REASON = 180;

    private static final int SHORTEST_REASON = 10;

    private final Gate gate;

    /** The use cases, for the gate's actor. */
    public Emergencies(Gate gate) {
        this.gate = gate;
    }

    /**
     * One time that emergency access was taken.
     *
     * @param endsAt when it was ended, or else when it lapses
     */
    public record Taken(String fullName, OffsetDateTime beganAt, OffsetDateTime endsAt, String reason) {}

    /** Begins it for the field {@code reason}, and gives the gate through which the records can then be read. */
    public Gate begin(Form typed) {
        gate.check(Action.EMERGENCY_ACCESS);
        FormReader form = new FormReader(typed);
        form.text("reason", LONGEST_REASON);
        String reason = form.requiredText("reason");
        if (reason.length() < SHORTEST_REASON) {
            form.reject("reason", "emergency.reasonShort");
        }
        form.check();
        return gate.inEmergency(
                reason,
                work -> work.sql()
                        .execute(
                                "INSERT INTO emergency_access VALUES (?, ?, ?, ?, ?)",
                                UUID.randomUUID(),
                                work.actor().id(),
                                work.now(),
                                work.now().plus(Emergency.LIMIT),
                                reason));
    }

    /** Ends the actor's emergency access. */
    public void end() {
        gate.emergency().ifPresent(Emergency::end);
        gate.run(
                Action.END_EMERGENCY,
                work -> work.sql()
                        .execute(
                                "UPDATE emergency_access SET ends_at = ? WHERE staff_id = ? AND ? BETWEEN began_at AND ends_at",
                                work.now(),
                                work.actor().id(),
                                work.now()));
    }

    /** Every time that it was taken, newest first. */
    public List<Taken> all() {
        return gate.perform(
                Action.VIEW_SECURITY,
                work -> work.sql()
                        .select(
                                "SELECT e.*, s.full_name FROM emergency_access e JOIN staff s ON s.id = e.staff_id ORDER BY e.began_at DESC")
                        .map((row, context) -> new Taken(
                                row.getString("full_name"),
                                row.getObject("began_at", OffsetDateTime.class),
                                row.getObject("ends_at", OffsetDateTime.class),
                                row.getString("reason")))
                        .list());
    }
}
