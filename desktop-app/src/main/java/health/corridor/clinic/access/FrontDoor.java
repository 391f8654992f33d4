package health.corridor.clinic.access;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.AuditChain;
import health.corridor.clinic.core.AuditEntry;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.Role;
import health.corridor.clinic.core.Timing;
import health.corridor.store.DataFolder;
import health.corridor.store.Database;
import health.corridor.store.Keyring;
import health.corridor.store.PasswordCost;
import health.corridor.store.RecoveryKey;
import health.corridor.store.Secrets;
import health.corridor.store.Vault;
import health.corridor.text.Refusal;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/** What can be done to a data folder before anyone is signed in. It owns the folder until it is closed. */
public final class FrontDoor implements AutoCloseable {
    /** Marks a database as the leftover of a set-up that was cut short, and not a clinic that has lost its keys. */
    private static final String SETTING_UP = "setting-up";

    private final DataFolder folder;
    private final Timing timing;
    private final PasswordCost cost;
    private final FailedSignIns failures;

    private FrontDoor(Path path, Timing timing, PasswordCost cost) {
        this.folder = DataFolder.open(path);
        this.timing = timing;
        this.cost = cost;
        this.failures = new FailedSignIns(folder);
    }

    /** Takes a clinic's folder. */
    public static FrontDoor open(Path folder, Timing timing) {
        return new FrontDoor(folder, timing, PasswordCost.STANDARD);
    }

    /** Takes the folder of a clinic with nothing to protect, whose new passwords are quick to check. */
    public static FrontDoor openForDemo(Path folder, Timing timing) {
        return new FrontDoor(folder, timing, PasswordCost.NONE);
    }

    /** Whether there is a clinic to sign in to. */
    public boolean hasClinic() {
        if (!Keyring.existsIn(folder) && Database.existsIn(folder) && !folder.has(SETTING_UP)) {
            throw new Refusal("folder.keysMissing", folder.path());
        }
        return Keyring.existsIn(folder);
    }

    /**
     * Makes a clinic whose first user holds every role, from the fields {@code clinicName}, {@code userName} and
     * {@code fullName}.
     *
     * @return the recovery key, which is never shown again
     */
    public String setUp(Form typed, char[] password) {
        if (hasClinic()) {
            throw new Refusal("access.alreadySetUp", folder.path());
        }
        FormReader form = new FormReader(typed);
        String clinicName = form.requiredText("clinicName");
        Actor first = Accounts.newMember(form, List.of(Role.values()), password);
        form.check();

        Secrets secrets = Secrets.random();
        folder.write(SETTING_UP, "");
        Database.discard(folder);
        try (Database database = Database.create(folder, secrets)) {
            database.run(sql -> {
                sql.execute("INSERT INTO clinic VALUES (?, ?)", UUID.randomUUID(), clinicName);
                StaffTable.insert(sql, first);
                AuditChain audit = new AuditChain(secrets.auditKey());
                audit.begin(sql);
                audit.append(sql, entry(first, "SET_UP"));
            });
        }
        String recoveryKey = RecoveryKey.random();
        Keyring keyring = Keyring.empty(folder);
        keyring.put(Accounts.holder(first.userName()), password, cost, secrets);
        keyring.put(Keyring.RECOVERY, RecoveryKey.asPassword(recoveryKey), PasswordCost.NONE, secrets);
        keyring.save();
        folder.delete(SETTING_UP);
        return recoveryKey;
    }

    /** Opens the records as one member of staff. */
    public Session signIn(String typedName, char[] password) {
        Keyring keyring = keyring();
        String userName = Accounts.userName(typedName);
        Secrets secrets = keyring.unlock(Accounts.holder(userName), password)
                .orElseThrow(() -> failed(keyring, userName, "password", "access.wrongPassword"));
        return enter(secrets, userName, "SIGN_IN");
    }

    /** Gives a user a new password and signs them in, from the fields {@code userName} and {@code recoveryKey}. */
    public Session recover(Form typed, char[] newPassword) {
        FormReader form = new FormReader(typed);
        String userName = Accounts.userName(form.requiredText("userName"));
        char[] recoveryKey = RecoveryKey.asPassword(form.requiredText("recoveryKey"));
        Accounts.checkPassword(form, newPassword);
        form.check();

        Keyring keyring = keyring();
        Secrets secrets = keyring.unlock(Keyring.RECOVERY, recoveryKey)
                .orElseThrow(() -> failed(keyring, userName, "recoveryKey", "access.wrongRecoveryKey"));
        Session session = enter(secrets, userName, "RECOVER");
        try {
            session.setPassword(userName, newPassword);
            return session;
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
    }

    /** The way to fill the folder from a backup. Nobody may be signed in. */
    public Restorer restorer() {
        return new Restorer(folder, timing);
    }

    private Keyring keyring() {
        if (!hasClinic()) {
            throw new Refusal("access.noClinic", folder.path());
        }
        return Keyring.read(folder);
    }

    private Session enter(Secrets secrets, String userName, String deed) {
        Vault vault = Vault.open(folder, secrets, timing.now());
        AuditChain audit = new AuditChain(secrets.auditKey());
        try {
            Session session = vault.database().transact(sql -> {
                Actor actor = StaffTable.find(sql, userName)
                        .orElseThrow(() -> InvalidForm.at(
                                "userName",
                                "access.noSuchUser",
                                StaffTable.all(sql).stream()
                                        .map(Actor::userName)
                                        .collect(Collectors.joining(", "))));
                String clinicName = sql.select("SELECT name FROM clinic")
                        .mapTo(String.class)
                        .one();
                failures.waiting(timing.now()).forEach(failure -> audit.append(sql, failure));
                audit.append(sql, entry(actor, deed));
                return new Session(clinicName, actor, vault, cost, timing);
            });
            failures.clear();
            return session;
        } catch (RuntimeException e) {
            vault.close();
            throw e;
        }
    }

    private InvalidForm failed(Keyring keyring, String userName, String field, String key) {
        failures.add(timing.now(), keyring.holds(Accounts.holder(userName)) ? userName : "");
        return InvalidForm.at(field, key);
    }

    private AuditEntry entry(Actor actor, String deed) {
        return new AuditEntry(timing.now(), actor.userName(), deed, null, "");
    }

    @Override
    public void close() {
        folder.close();
    }
}
