package health.corridor.clinic.access;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.Progress;
import health.corridor.store.Keyring;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The steps on keys that several use cases share. None may run inside a transaction. */
final class KeyWork {
    private final Session session;
    private final Gate gate;
    private final Retries retries;

    KeyWork(Session session, Gate gate) {
        this.session = session;
        this.gate = gate;
        this.retries = new Retries(session.vault().folder(), gate.timing().wall());
    }

    /** The user names that hold a key. */
    Predicate<String> holders() {
        Keyring keyring = Keyring.read(session.vault().folder());
        return userName -> keyring.holds(Accounts.holder(userName));
    }

    /** Has the actor prove who they are, in a field of this name, before an action that their roles allow. */
    void prove(Action action, String field, char[] password) {
        gate.check(action);
        if (password.length == 0) {
            throw InvalidForm.at(field, "form.required");
        }
        String userName = gate.actor().userName();
        try {
            retries.attempt(
                    Retries.counter(userName),
                    field,
                    "access.notYourPassword",
                    () -> Optional.of(userName).filter(name -> session.matches(name, password)));
        } catch (InvalidForm wrong) {
            gate.wrongPassword(action);
            throw wrong;
        }
    }

    /** Sets a password, and ends any wait that guesses at the old one have earned. */
    void setPassword(String userName, char[] password) {
        session.setPassword(userName, password);
        retries.forgive(Retries.counter(userName));
    }

    /** The same for one that the actor chose. It stops being temporary only once the earlier one is gone. */
    void setOwnPassword(char[] password) {
        DemoUser.protect(session, gate.actor().userName());
        gate.run(Action.CHANGE_PASSWORD, work -> {});
        setPassword(gate.actor().userName(), password);
        gate.carryOn(
                Action.CHANGE_PASSWORD, sql -> StaffTable.move(sql, gate.actor(), Standing.TEMPORARY, Standing.ACTIVE));
    }

    /** Whether a removal is waiting for its new key. */
    boolean rotationDue() {
        return members().stream().anyMatch(member -> member.standing() == Standing.LEAVING);
    }

    /** Puts the database under a key that only present members get, which finishes every removal. Safe to repeat. */
    void rotate(Progress progress) {
        List<Member> members = members();
        List<Member> leaving = members.stream()
                .filter(member -> member.standing() == Standing.LEAVING)
                .toList();
        leaving.forEach(member -> session.revoke(member.userName()));
        session.rotateKey(
                members.stream()
                        .filter(member -> !member.standing().gone())
                        .map(Member::userName)
                        .collect(Collectors.toSet()),
                progress);
        gate.run(
                Action.ROTATE_KEY,
                work -> leaving.forEach(
                        member -> StaffTable.move(work.sql(), member.actor(), Standing.LEAVING, Standing.REMOVED)));
    }

    private List<Member> members() {
        Predicate<String> holders = holders();
        return gate.glance(Action.ROTATE_KEY, work -> StaffTable.members(work.sql(), holders));
    }
}
