package health.corridor.clinic.access;

import static health.corridor.testing.TestClinic.PATIENT;
import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.USER;
import static health.corridor.testing.TestClinic.form;
import static health.corridor.testing.TestClinic.refusedFields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.alerts.Alerts;
import health.corridor.clinic.alerts.Worklist;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Role;
import health.corridor.clinic.patients.Patient;
import health.corridor.store.DataFolder;
import health.corridor.store.Keyring;
import health.corridor.store.Secrets;
import health.corridor.store.Vault;
import health.corridor.testing.TestClinic;
import health.corridor.text.Refusal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaffTest extends TakingTurns {
    private static final char[] SECOND = "another good one".toCharArray();

    @Test
    void aResetPasswordOpensNothingUntilItsOwnerReplacesIt() {
        staff().resetPassword(add("reset", Role.CLINICIAN), SECOND);

        assertThat(refusedFields(() -> door().signIn("reset", FIRST))).containsExactly("password");
        assertThatThrownBy(() -> door().signIn("reset", SECOND))
                .isInstanceOf(PasswordDue.class)
                .hasMessageContaining("corridor password");
        assertThatThrownBy(() -> door().replacePassword("reset", SECOND, SECOND))
                .hasMessageContaining("differs");
        door().replacePassword("Reset", SECOND, FIRST).close();
        door().signIn("reset", FIRST).close();
        assertThat(deeds("reset", "")).contains("CHANGE_PASSWORD");
    }

    @Test
    void anyoneChangesTheirOwnPasswordByGivingTheOldOne() {
        add("own", Role.RESEARCHER);
        try (Session session = door().signIn("own", FIRST)) {
            Account account = Clinic.of(session).account();
            assertThat(refusedFields(() -> account.changePassword(SECOND, SECOND)))
                    .containsExactly("current");
            account.changePassword(FIRST, SECOND);
            assertThat(refusedFields(() -> account.unlock(FIRST))).containsExactly("password");
            account.unlock(SECOND);
        }
        assertThat(deeds("own", ""))
                .containsExactly("SIGN_IN", "SIGN_IN_FAILED", "CHANGE_PASSWORD", "SIGN_IN_FAILED", "UNLOCK");
    }

    @Test
    void wrongPasswordsCountTogetherWhereverTheyAreTypedUntilAReset() {
        Member member = add("guessed", Role.CLINICIAN);
        try (Session session = door().signIn("guessed", FIRST)) {
            Account account = Clinic.of(session).account();
            for (int i = 0; i < 2; i++) {
                refusedFields(() -> account.unlock(SECOND));
                refusedFields(() -> account.changePassword(SECOND, SECOND));
            }
            assertThatThrownBy(() -> door().signIn("guessed", SECOND)).hasMessageContaining("Wait 5 seconds");
            assertThatThrownBy(() -> account.unlock(FIRST)).hasMessageContaining("too many wrong tries");
        }
        staff().resetPassword(member, SECOND);
        door().replacePassword("guessed", SECOND, FIRST).close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"12345678", "PASSWORD1", "aaaaaaaaaa", "abababab", "qwertyui", "Long.Name"})
    void theFirstGuessesAreRefusedAsNewPasswords(String weak) {
        assertThatThrownBy(() -> staff().add(
                                form("userName", "long.name", "fullName", "A", "roles", Role.DOCTOR),
                                weak.toCharArray()))
                .hasMessageContaining("anyone would try");
    }

    @Test
    void anEditOfAnOutdatedRowIsRefusedAndTheLastAdministratorStays() {
        Member read = add("edited", Role.CLINICIAN);
        staff().edit(read, form("fullName", "New Name", "roles", Role.DOCTOR));
        assertThatThrownBy(() -> staff().edit(read, form("fullName", "Lost", "roles", Role.DOCTOR)))
                .hasMessageContaining("changed");
        assertThat(member("edited").actor().fullName()).isEqualTo("New Name");

        assertThatThrownBy(() -> staff().edit(member(USER), form("fullName", "A", "roles", Role.DOCTOR)))
                .hasMessageContaining("needs an administrator");
        assertThatThrownBy(() -> staff().remove(member(USER), Progress.NONE)).hasMessageContaining("yourself");
        assertThat(member(USER).administers()).isTrue();
    }

    @Test
    void anAddThatWasCutShortIsRepairedByAReset() {
        add("keyless", Role.DOCTOR);
        ownersSession().revoke("keyless");

        assertThat(member("keyless").standingInWords()).contains("No password");
        assertThatThrownBy(() -> add("keyless", Role.DOCTOR)).hasMessageContaining("Reset their password");
        staff().resetPassword(member("keyless"), SECOND);
        door().replacePassword("keyless", SECOND, FIRST).close();
    }

    @Test
    void aRemovedUserOpensNothingAndTheirPatientsAreEverybodys() {
        Member doctor = add("leaver", Role.DOCTOR);
        Member nurse = add("assignee", Role.CLINICIAN);
        Patient theirs = withAlert(doctor);
        Patient assigned = withAlert(add("stayer", Role.DOCTOR));
        Alerts alerts = owner().alerts();
        alerts.assign(
                assigned.id(),
                alerts.of(assigned.id()).open(),
                form("assignee", nurse.actor().id()));
        assertThat(myList()).doesNotContain(theirs.id(), assigned.id());
        DataFolder folder = ownersSession().vault().folder();
        Secrets held = Keyring.read(folder).unlock("user.leaver", FIRST).orElseThrow();

        staff().remove(doctor, Progress.NONE);
        staff().edit(nurse, form("fullName", "Now in research", "roles", Role.RESEARCHER));

        assertThat(myList()).contains(theirs.id(), assigned.id());
        assertThat(owner().patients().colleagues()).doesNotContain(doctor.actor());
        assertThat(owner().assessments().log(theirs.id()).staff())
                .containsKey(doctor.actor().id());
        assertThat(refusedFields(() -> door().signIn("leaver", FIRST))).containsExactly("password");
        assertThatThrownBy(() -> Vault.open(folder, held, TODAY.toOffsetDateTime()))
                .isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> door().recover(form("userName", "leaver", "recoveryKey", recoveryKey), SECOND))
                .hasMessageContaining("was removed");
        assertThatThrownBy(() -> add("leaver", Role.DOCTOR)).hasMessageContaining("Reinstate");

        staff().reinstate(member("leaver"), SECOND);
        door().replacePassword("leaver", SECOND, FIRST).close();
        assertThat(myList()).doesNotContain(theirs.id());
    }

    @Test
    void aRemovalThatWasCutShortIsFinishedEvenByTheSignInOfWhoWasRemoved(@TempDir Path folder) {
        try (TestClinic other = new TestClinic(folder)) {
            Actor leaver =
                    other.clinic.staff().add(form("userName", "leaver", "fullName", "L", "roles", Role.DOCTOR), FIRST);
            other.session
                    .gate()
                    .run(Action.REMOVE_STAFF, work -> StaffTable.save(work.sql(), leaver, 1, Standing.LEAVING));
        }
        try (FrontDoor door = FrontDoor.openForDemo(folder, TestClinic.timing())) {
            assertThat(refusedFields(() -> door.signIn("leaver", FIRST))).containsExactly("password");
            try (Session session = door.signIn(USER, FIRST)) {
                assertThat(Clinic.of(session).staff().members().get(1))
                        .returns(Standing.REMOVED, Member::standing)
                        .returns(false, Member::hasPassword);
            }
        }
    }

    @Test
    void theIdleTimeIsTheClinicsAndHasLimits() {
        Security security = owner().security();
        IdleTime read = security.idleTime();
        for (String wrong : List.of("", "0", "121", "ten")) {
            assertThat(refusedFields(() -> security.setIdleTime(read, form("minutes", wrong))))
                    .containsExactly("minutes");
        }
        security.setIdleTime(read, form("minutes", 3));
        assertThatThrownBy(() -> security.setIdleTime(read, form("minutes", 4))).hasMessageContaining("changed");
        assertThat(owner().account().idleTime()).hasMinutes(3);
    }

    private Patient withAlert(Member doctor) {
        Patient added = owner().patients()
                .add(PATIENT.with("recordNumber", doctor.userName())
                        .with("doctor", doctor.actor().id()));
        owner().assessments().record(added.id(), TestClinic.answered(TODAY).with("pain", 9));
        return added;
    }

    private List<PatientId> myList() {
        return owner().alerts().worklist(Worklist.View.ALL, true, 50).rows().stream()
                .map(row -> row.patient().id())
                .toList();
    }

    private Staff staff() {
        return owner().staff();
    }
}
