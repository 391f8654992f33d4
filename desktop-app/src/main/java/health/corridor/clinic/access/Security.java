package health.corridor.clinic.access;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Progress;

/** An administrator's use cases on the lock and the keys. */
public final class Security {
    private final Session session;
    private final Gate gate;
    private final KeyWork keys;

    /** The use cases, for the gate's actor. */
    public Security(Session session, Gate gate) {
        this.session = session;
        this.gate = gate;
        this.keys = new KeyWork(session, gate);
    }

    /** The setting as it stands. */
    public IdleTime idleTime() {
        return gate.glance(Action.VIEW_SECURITY, work -> IdleTime.read(work.sql()));
    }

    /** Changes it to the field {@code minutes}. */
    public IdleTime setIdleTime(IdleTime setting, Form typed) {
        return gate.perform(Action.SET_IDLE_TIME, work -> {
            FormReader form = new FormReader(typed);
            form.requiredText("minutes");
            Integer minutes = form.whole("minutes", 1, IdleTime.MOST_MINUTES);
            form.check();
            return setting.changeTo(work.sql(), requireNonNull(minutes));
        });
    }

    /** Puts the records under a new key, given the actor's own password. Nobody's password changes. */
    public void rotateKey(char[] password, Progress progress) {
        keys.prove(Action.ROTATE_KEY, "password", password);
        keys.rotate(progress);
    }

    /** Replaces the recovery key, given the actor's own password. The new one is never shown again. */
    public String renewRecoveryKey(char[] password) {
        keys.prove(Action.RENEW_RECOVERY_KEY, "password", password);
        gate.run(Action.RENEW_RECOVERY_KEY, work -> {});
        return session.renewRecoveryKey();
    }
}
