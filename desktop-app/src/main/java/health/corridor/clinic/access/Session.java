package health.corridor.clinic.access;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.AuditChain;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Timing;
import health.corridor.store.Database;
import health.corridor.store.Keyring;
import health.corridor.store.PasswordCost;
import health.corridor.store.Secrets;

/** The records, open for one member of staff. Closing it signs them out and locks the database. */
public final class Session implements AutoCloseable {
    private final String clinicName;
    private final Actor actor;
    private final Database database;
    private final Keys keys;
    private final Timing timing;

    Session(String clinicName, Actor actor, Database database, Keys keys, Timing timing) {
        this.clinicName = clinicName;
        this.actor = actor;
        this.database = database;
        this.keys = keys;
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
        return new Gate(database, new AuditChain(keys.secrets().auditKey()), actor, clocks);
    }

    void setPassword(String userName, char[] password) {
        keys.ring().put(Accounts.holder(userName), password, keys.cost(), keys.secrets());
        keys.ring().save();
    }

    @Override
    public void close() {
        database.close();
    }

    record Keys(Keyring ring, Secrets secrets, PasswordCost cost) {}
}
