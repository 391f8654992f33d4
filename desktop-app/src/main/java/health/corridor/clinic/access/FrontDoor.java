package health.corridor.clinic.access;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.AuditChain;
import health.corridor.clinic.core.AuditEntry;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.Progress;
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
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** What can be done to a data folder before anyone is signed in. It owns the folder until it is closed. */
public final class FrontDoor implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(FrontDoor.class.getName());

    /** Marks a database as the leftover of a set-up that was cut short, and not a clinic that has lost its keys. */
    private static final String SETTING_UP = "setting-up";

    private final DataFolder folder;
    private final Timing timing;
    private final PasswordCost cost;
    private final FailedSignIns failures;
    private final Retries retries;
    private @Nullable Vault last;

    private FrontDoor(Path path, Timing timing, PasswordCost cost) {
        this.folder = DataFolder.open(path);
        this.timing = timing;
        this.cost = cost;
        this.failures = new FailedSignIns(folder);
        this.retries = new Retries(folder, timing.wall());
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

    /**
     * Opens the records as one member of staff.
     *
     * @throws PasswordDue if the password is a temporary one
     */
    public Session signIn(String typedName, char[] password) {
        String userName = Accounts.userName(typedName);
        return enter(unlock(userName, password), userName, Way.SIGN_IN);
    }

    /** Replaces a password, temporary or not, and signs its owner in. */
    public Session replacePassword(String typedName, char[] current, char[] password) {
        String userName = Accounts.userName(typedName);
        Secrets secrets = unlock(userName, current);
        Accounts.checkReplacement(userName, current, password);
        return withPassword(enter(secrets, userName, Way.NEW_PASSWORD), password);
    }

    /** Gives a user a new password and signs them in, from the fields {@code userName} and {@code recoveryKey}. */
    public Session recover(Form typed, char[] newPassword) {
        FormReader form = new FormReader(typed);
        String userName = Accounts.userName(form.requiredText("userName"));
        char[] recoveryKey = RecoveryKey.asPassword(form.requiredText("recoveryKey"));
        Accounts.checkNewPassword(form, userName, newPassword);
        form.check();

        Keyring keyring = keyring();
        Secrets secrets = retries.attempt(
                Retries.RECOVERY,
                "recoveryKey",
                "access.wrongRecoveryKey",
                () -> keyring.unlock(Keyring.RECOVERY, recoveryKey).or(() -> failed(keyring, userName)));
        return withPassword(enter(secrets, userName, Way.RECOVERY), newPassword);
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

    private Secrets unlock(String userName, char[] password) {
        Keyring keyring = keyring();
        String holder = Accounts.holder(userName);
        return retries.attempt(Retries.counter(userName), "password", "access.wrongPassword", () -> {
            if (!keyring.holds(holder)) {
                // As slow as a real check, or the delay would tell which names exist. Nothing is saved.
                Keyring.empty(folder).put(holder, password, cost, Secrets.random());
            }
            return keyring.unlock(holder, password).or(() -> failed(keyring, userName));
        });
    }

    private Session enter(Secrets secrets, String userName, Way way) {
        Vault vault = vault(secrets);
        try {
            Member member = vault.database().transact(sql -> member(sql, userName));
            String clinicName = vault.database()
                    .transact(sql -> sql.select("SELECT name FROM clinic")
                            .mapTo(String.class)
                            .one());
            Session session = new Session(clinicName, member.actor(), vault, cost, timing);
            finishRemovals(session);
            admit(member, way);
            AuditChain audit = new AuditChain(secrets.auditKey());
            vault.database().run(sql -> {
                failures.waiting(timing.now()).forEach(failure -> audit.append(sql, failure));
                audit.append(sql, entry(member.actor(), way == Way.RECOVERY ? "RECOVER" : "SIGN_IN"));
            });
            failures.clear();
            folder.delete(SETTING_UP); // a kill or a restore may have left it
            return session;
        } catch (RuntimeException e) {
            vault.close();
            throw e;
        }
    }

    /** The file can be open only once, so sessions that overlap share it. */
    private synchronized Vault vault(Secrets secrets) {
        if (last == null || !last.share(secrets)) {
            last = Vault.open(folder, secrets, timing.now());
        }
        return last;
    }

    /** Only the recovery key gets this far with an unknown name, and its holder may be told the names. */
    private static Member member(Handle sql, String userName) {
        return StaffTable.member(sql, userName, anyone -> true)
                .orElseThrow(() -> InvalidForm.at(
                        "userName",
                        "access.noSuchUser",
                        StaffTable.all(sql).stream().map(Actor::userName).collect(Collectors.joining(", "))));
    }

    private void admit(Member member, Way way) {
        if (member.standing().gone()) {
            failures.add(timing.now(), member.userName());
            throw way == Way.RECOVERY
                    ? InvalidForm.at("userName", "staff.wasRemoved", member.userName())
                    : InvalidForm.at("password", "access.wrongPassword");
        }
        if (member.standing() == Standing.TEMPORARY && way == Way.SIGN_IN) {
            throw new PasswordDue();
        }
    }

    private static void finishRemovals(Session session) {
        KeyWork keys = new KeyWork(session, session.gate().asKeeper());
        if (keys.rotationDue()) {
            try {
                keys.rotate(Progress.NONE);
            } catch (Refusal cannotNow) {
                // A disk with no room for the copy must not shut everyone out. The list of staff shows what is left.
                LOG.warning("A removal is still waiting for its new key");
            }
        }
    }

    private static Session withPassword(Session session, char[] password) {
        try {
            new KeyWork(session, session.gate()).setOwnPassword(password);
            return session;
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
    }

    private Optional<Secrets> failed(Keyring keyring, String userName) {
        failures.add(timing.now(), keyring.holds(Accounts.holder(userName)) ? userName : "");
        return Optional.empty();
    }

    private AuditEntry entry(Actor actor, String deed) {
        return new AuditEntry(timing.now(), actor.userName(), deed, null, "");
    }

    @Override
    public void close() {
        folder.close();
    }

    private enum Way {
        SIGN_IN,
        NEW_PASSWORD,
        RECOVERY
    }
}
