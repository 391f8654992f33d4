package health.corridor.clinic.access;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Role;
import health.corridor.testing.TestClinic;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** For tests whose users take turns at one clinic, as they do at a workstation: one is signed in at a time. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class TakingTurns {
    static final char[] FIRST = TestClinic.PASSWORD.toCharArray();

    String recoveryKey;
    private FrontDoor door;
    private Session owner;

    @BeforeAll
    void setUpAClinic(@TempDir Path folder) {
        door = FrontDoor.openForDemo(folder, TestClinic.timing());
        recoveryKey = door.setUp(TestClinic.OWNER, FIRST);
    }

    @AfterAll
    void leaveTheFolder() {
        door().close();
    }

    /** The door, with nobody inside. */
    FrontDoor door() {
        if (owner != null) {
            owner.close();
            owner = null;
        }
        return door;
    }

    /** The session of the first user, who holds every role. */
    Session ownersSession() {
        if (owner == null) {
            owner = door.signIn(TestClinic.USER, FIRST);
        }
        return owner;
    }

    Clinic owner() {
        return Clinic.of(ownersSession());
    }

    Member add(String userName, Role... roles) {
        owner().staff()
                .add(TestClinic.form("userName", userName, "fullName", userName, "roles", List.of(roles)), FIRST);
        return member(userName);
    }

    Member member(String userName) {
        return owner().staff().members().stream()
                .filter(member -> member.answersTo(userName))
                .findFirst()
                .orElseThrow();
    }

    /** The deeds of a user's audit entries whose detail starts so, in order. */
    List<String> deeds(String userName, String detail) {
        return ownersSession()
                .gate()
                .glance(
                        Action.VERIFY_AUDIT,
                        work -> work.sql()
                                .select(
                                        "SELECT deed FROM audit_entry WHERE actor = ? AND detail LIKE ? ORDER BY seq",
                                        userName,
                                        detail + "%")
                                .mapTo(String.class)
                                .list());
    }
}
