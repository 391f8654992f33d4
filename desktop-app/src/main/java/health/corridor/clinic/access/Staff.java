package health.corridor.clinic.access;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Role;
import java.util.List;

/** The use cases of an administrator. */
public final class Staff {
    private final Session session;
    private final Gate gate;

    /** The use cases, for whoever is signed in. */
    public Staff(Session session) {
        this.session = session;
        this.gate = session.gate();
    }

    /** Everyone who can sign in. */
    public List<Actor> all() {
        return gate.perform(Action.VIEW_STAFF, work -> StaffTable.all(work.sql()));
    }

    /** Adds a member from the fields {@code userName}, {@code fullName} and {@code roles}. */
    public Actor add(Form typed, char[] password) {
        Actor added = gate.perform(Action.ADD_STAFF, work -> {
            FormReader form = new FormReader(typed);
            Actor member = Accounts.newMember(form, form.choices("roles", Role.class), password);
            if (member.roles().isEmpty()) {
                form.reject("roles", "form.choose");
            }
            if (StaffTable.find(work.sql(), member.userName()).isPresent()) {
                form.reject("userName", "access.userNameTaken");
            }
            form.check();
            StaffTable.insert(work.sql(), member);
            work.touches(member.id());
            return member;
        });
        // After the commit, so that nobody ever holds a key without an audit entry to say so.
        session.setPassword(added.userName(), password);
        return added;
    }

    /** Checks the audit log, and returns how many entries it had. */
    public long verifyAudit() {
        return gate.verifyAudit();
    }
}
