package health.corridor.clinic.access;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.AuditChain;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Timing;
import health.corridor.store.Keyring;
import health.corridor.store.PasswordCost;
import health.corridor.store.RecoveryKey;
import health.corridor.store.Vault;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/** The records, open for one member of staff. The database is locked when its last session closes. */
public final class Session implements AutoCloseable {
    private final String clinicName;
    private final Actor actor;
    private final Vault vault;
    private final PasswordCost cost;
    private final Timing timing;
    private final AtomicBoolean closed = new AtomicBoolean();

    Session(String clinicName, Actor actor, Vault vault, PasswordCost cost, Timing timing) {
        this.clinicName = clinicName;
        this.actor = actor;
        this.vault = vault;
        this.cost = cost;
        this.timing = timing;
    }

    /** The name that reports carry. */
    public String clinicName() {
        return clinicName;
    }

    /** The gate through which this member's use cases reach the records. */
    public Gate gate() {
        return gate(timing);
    }

    /** The same gate on other clocks, with which the demo acts out its past. */
    public Gate gate(Timing clocks) {
        return new Gate(vault.database(), new AuditChain(vault.auditKey()), actor, clocks);
    }

    /** The unlocked folder, for the use cases that copy it. */
    public Vault vault() {
        return vault;
    }

    void setPassword(String userName, char[] password) {
        vault.put(Accounts.holder(userName), password, cost);
    }

    boolean matches(String userName, char[] password) {
        return vault.opens(Accounts.holder(userName), password);
    }

    void revoke(String userName) {
        vault.revoke(Accounts.holder(userName));
    }

    void rotateKey(Set<String> userNames, Progress progress) {
        vault.rotate(userNames.stream().map(Accounts::holder).collect(Collectors.toSet()), progress::report);
    }

    String renewRecoveryKey() {
        String key = RecoveryKey.random();
        vault.put(Keyring.RECOVERY, RecoveryKey.asPassword(key), PasswordCost.NONE);
        return key;
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            vault.close();
        }
    }
}
