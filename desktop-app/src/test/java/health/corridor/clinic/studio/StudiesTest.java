package health.corridor.clinic.studio;

import static health.corridor.testing.TestClinic.form;
import static health.corridor.testing.TestClinic.refusedFields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import health.corridor.clinic.core.Form;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.Studied;
import health.corridor.text.Refusal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudiesTest extends SharedClinic {
    private Studies studies;
    private Study study;

    @BeforeEach
    void addStudy() {
        studies = records.clinic.studio().studies();
        study = Studied.study(records.clinic);
    }

    @Test
    void aStudyHasANameOfItsOwnAndAnEditChecksItsVersion() {
        Study edited = studies.edit(study, form("name", "Kitchen", "terms", "CC BY 4.0"));

        assertThat(studies.get(study.id())).isEqualTo(edited).returns("CC BY 4.0", Study::terms);
        assertThat(refusedFields(() -> studies.add(form("name", "KITCHEN")))).containsExactly("name");
        assertThatThrownBy(() -> studies.edit(study, study.form())).hasMessageContaining("changed");
    }

    @Test
    void codesCountOnInTheStyleInUse() {
        assertThat(studies.nextCode(study.id())).isEqualTo("P01");
        Stream.of("s9", "pilot", "", "s2").forEach(code -> studies.enrol(study.id(), form("code", code)));

        assertThat(studies.participants(study.id())).map(Participant::code).containsExactly("pilot", "s2", "s9", "s10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p01",
                "../P02",
                "a/b",
                "Jo Smith",
                "NUL",
                "com1",
                "-x",
                "P02.",
                "Müller",
                "x23456789012345678901234567890123"
            })
    void aCodeThatIsTakenOrUnsafeAsAFolderIsRefused(String code) {
        Studied.participant(records.clinic, study);

        assertThat(refusedFields(() -> studies.enrol(study.id(), form("code", code))))
                .containsExactly("code");
    }

    @Test
    void consentKeepsItsHistoryAndAnOldFormCannotUndoAWithdrawal() {
        Participant person = studies.enrol(study.id(), Form.EMPTY);
        UUID id = person.id();
        assertThatThrownBy(() -> Studied.recording(records.clinic, person)).hasMessageContaining("No consent");
        assertThat(refusedFields(() -> studies.giveConsent(id, form("day", "1 Jan 2030"))))
                .containsExactly("day", "basis");

        studies.giveConsent(id, form("day", "1 Mar 2026", "basis", "Form 1"));
        assertThat(studies.withdrawConsent(id, form("day", "5 Mar 2026")).consented())
                .isFalse();
        assertThat(refusedFields(() -> studies.giveConsent(id, form("day", "1 Mar 2026", "basis", "Form 1"))))
                .containsExactly("day");
        studies.giveConsent(id, form("basis", "Form 2"));

        assertThat(studies.participant(id).history())
                .map(Consent::given, consent -> consent.on().getDayOfMonth(), Consent::basis, Consent::enteredBy)
                .containsExactly(
                        tuple(true, 1, "Form 1", "Test Nurse"),
                        tuple(false, 5, "", "Test Nurse"),
                        tuple(true, 14, "Form 2", "Test Nurse"));
    }

    @Test
    void anEnrolmentWhoseConsentIsRefusedAddsNobody() {
        assertThat(refusedFields(() -> studies.enrol(study.id(), Studied.CONSENT.with("day", "soon"))))
                .containsExactly("day");

        assertThat(studies.participants(study.id())).isEmpty();
    }

    @Test
    void aStudysOwnLabelsFollowTheUsualOnes() {
        assertThat(studies.addLabel(study.id(), "legs", " Nordic  Walking ")).isEqualTo("nordic_walking");
        studies.addLabel(study.id(), "Legs", "Stairs up");
        studies.addLabel(study.id(), "room", "kitchen");

        Map<String, List<String>> labels = studies.labels(study.id());
        assertThat(labels.keySet()).containsExactly("legs", "hands", "carry", "room");
        assertThat(labels.get("legs"))
                .startsWith("sitting")
                .endsWith("nordic_walking")
                .doesNotHaveDuplicates();
        assertThat(studies.labels(Studied.study(records.clinic).id())).doesNotContainKey("room");
        assertThatThrownBy(() -> studies.addLabel(study.id(), "legs", " ")).isInstanceOf(Refusal.class);
    }
}
