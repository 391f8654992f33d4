package health.corridor.clinic.access;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Role;
import health.corridor.text.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** An administrator's use cases on the members of staff. */
public final class Staff {
    private final Session session;
    private final Gate gate;
    private final KeyWork keys;

    /** The use cases, for the gate's actor. */
    public Staff(Session session, Gate gate) {
        this.session = session;
        this.gate = gate;
        this.keys = new KeyWork(session, gate);
    }

    /** Everyone who has not been removed. */
    public List<Actor> all() {
        return gate.perform(Action.VIEW_STAFF, work -> StaffTable.all(work.sql()));
    }

    /** Everyone there has ever been, those who were removed last. */
    public List<Member> members() {
        Predicate<String> holders = keys.holders();
        return gate.perform(
                Action.VIEW_STAFF,
                work -> StaffTable.members(work.sql(), holders).stream()
                        .sorted(Comparator.comparing(member -> member.standing().gone()))
                        .toList());
    }

    /**
     * Adds a member from the fields {@code userName}, {@code fullName} and {@code roles}. With {@code temporary}
     * ticked, they must replace the password when they first sign in.
     */
    public Actor add(Form typed, char[] password) {
        Actor added = gate.perform(Action.ADD_STAFF, work -> {
            FormReader form = new FormReader(typed);
            Actor member = Accounts.newMember(form, roles(form), password);
            Accounts.checkNewPassword(form, member.userName(), password);
            StaffTable.member(work.sql(), member.userName(), keys.holders())
                    .ifPresent(holder -> form.reject(
                            "userName",
                            holder.standing().gone()
                                    ? "staff.nameOfRemoved"
                                    : holder.hasPassword() ? "access.userNameTaken" : "staff.nameWithoutPassword"));
            form.check();
            StaffTable.insert(work.sql(), member);
            StaffTable.save(work.sql(), member, 0, form.ticked("temporary") ? Standing.TEMPORARY : Standing.ACTIVE);
            work.touches(member.id());
            return member;
        });
        // After the commit, so that nobody ever holds a key without an audit entry to say so.
        keys.setPassword(added.userName(), password);
        return added;
    }

    /** Saves the fields {@code fullName} and {@code roles}. They apply from the member's next sign-in. */
    public Actor edit(Member member, Form typed) {
        gate.check(Action.EDIT_STAFF);
        FormReader form = new FormReader(typed);
        Actor edited = new Actor(member.actor().id(), member.userName(), form.requiredText("fullName"), roles(form));
        form.check();
        requirePresent(member);
        change(Action.EDIT_STAFF, member, edited, member.standing());
        return edited;
    }

    /** Gives someone else a temporary password. It also repairs a member who has none. */
    public void resetPassword(Member member, char[] password) {
        gate.check(Action.RESET_PASSWORD);
        requirePresent(member);
        requireOther(member, "staff.ownPassword");
        admit(Action.RESET_PASSWORD, member, password);
    }

    /**
     * Removes someone else, takes their key away and puts the records under a new one. Once this has begun they cannot
     * sign in; if the rest is cancelled or cut short, the next sign-in finishes it.
     */
    public void remove(Member member, Progress progress) {
        gate.check(Action.REMOVE_STAFF);
        requirePresent(member);
        requireOther(member, "staff.removeSelf");
        change(Action.REMOVE_STAFF, member, member.actor(), Standing.LEAVING);
        keys.rotate(progress);
    }

    /** Takes a removed member back, with the roles that they had and a temporary password. */
    public void reinstate(Member member, char[] password) {
        gate.check(Action.REINSTATE_STAFF);
        if (!member.standing().gone()) {
            throw new Refusal("staff.notRemoved", member.userName());
        }
        admit(Action.REINSTATE_STAFF, member, password);
    }

    /** Checks the audit log, and returns how many entries it had. */
    public long verifyAudit() {
        return gate.verifyAudit();
    }

    private void admit(Action action, Member member, char[] password) {
        FormReader form = new FormReader(Form.EMPTY);
        Accounts.checkNewPassword(form, member.userName(), password);
        form.check();
        change(action, member, member.actor(), Standing.TEMPORARY);
        keys.setPassword(member.userName(), password);
    }

    /** The audit entry names the roles too, since the row keeps only the newest. */
    private void change(Action action, Member member, Actor changed, Standing standing) {
        DemoUser.protect(session, member.userName());
        Predicate<String> holders = keys.holders();
        gate.run(action, changed.id() + " " + changed.roles(), work -> {
            StaffTable.save(work.sql(), changed, member.version(), standing);
            if (StaffTable.members(work.sql(), holders).stream().noneMatch(Member::administers)) {
                throw InvalidForm.at("roles", "staff.lastAdministrator");
            }
        });
    }

    private static void requirePresent(Member member) {
        if (member.standing().gone()) {
            throw new Refusal("staff.wasRemoved", member.userName());
        }
    }

    private void requireOther(Member member, String key) {
        if (member.actor().id().equals(gate.actor().id())) {
            throw new Refusal(key);
        }
    }

    private static Set<Role> roles(FormReader form) {
        List<Role> roles = form.choices("roles", Role.class);
        if (roles.isEmpty()) {
            form.reject("roles", "staff.chooseRole");
        }
        return Set.copyOf(roles);
    }
}
