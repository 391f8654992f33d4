package health.corridor.clinic.access;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import java.time.Duration;

/** What every member of staff may do about their own sign-in. */
public final class Account {
    private final Gate gate;
    private final KeyWork keys;

    /** The use cases, for the gate's actor. */
    public Account(Session session, Gate gate) {
        this.gate = gate;
        this.keys = new KeyWork(session, gate);
    }

    /** Replaces the password. Faults are told of the fields {@code current} and {@code password}. */
    public void changePassword(char[] current, char[] password) {
        keys.prove(Action.CHANGE_PASSWORD, "current", current);
        Accounts.checkReplacement(gate.actor().userName(), current, password);
        keys.setOwnPassword(password);
    }

    /** How long the window may stand idle before it locks. */
    public Duration idleTime() {
        return gate.glance(
                Action.LOCK,
                work -> Duration.ofMinutes(IdleTime.read(work.sql()).minutes()));
    }

    /** Records that the window has locked. */
    public void lock() {
        gate.run(Action.LOCK, work -> {});
    }

    /** Checks the password that unlocks the window, and records the outcome. */
    public void unlock(char[] password) {
        keys.prove(Action.UNLOCK, "password", password);
        gate.run(Action.UNLOCK, work -> {});
    }

    /** Records that the user has left the window. */
    public void signOut() {
        gate.run(Action.SIGN_OUT, work -> {});
    }
}
