package health.corridor.clinic.studio;

import static health.corridor.testing.TestClinic.form;
import static health.corridor.testing.TestClinic.refusedFields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.testing.SharedClinic;
import health.corridor.testing.Studied;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptsTest extends SharedClinic {
    private Scripts scripts;
    private UUID study;
    private Script ready;

    @BeforeEach
    void addStudy() {
        scripts = records.clinic.studio().scripts();
        study = Studied.study(records.clinic).id();
        ready = scripts.of(study).get(0);
    }

    @Test
    void aStudysOwnVersionTakesThePlaceOfAReadyScriptUntilItIsRemoved() {
        Script own = scripts.save(
                study, ready, ScriptForm.of(ready).with("length0", "0:45").with("instruction0", "Assieds-toi"));
        Script edited = scripts.save(study, own, ScriptForm.of(own).with("marginS", 3));

        assertThat(scripts.of(study)).hasSize(2).startsWith(edited);
        assertThat(edited.steps())
                .startsWith(new Script.Step("legs", "sitting", 45, "Assieds-toi"))
                .hasSameSizeAs(ready.steps());
        assertThat(scripts.of(Studied.study(records.clinic).id())).startsWith(ready);
        assertThatThrownBy(() -> scripts.save(study, own, ScriptForm.of(own))).hasMessageContaining("changed");
        assertThat(refusedFields(() -> scripts.save(study, ready, ScriptForm.of(ready))))
                .containsExactly("name");

        scripts.remove(study, edited);
        assertThat(scripts.of(study)).startsWith(ready);
    }

    @ParameterizedTest
    @CsvSource({"length1,2", "length1,0:00", "length1,1:75", "activity2,''", "marginS,''", "marginS,-1", "name,''"})
    void aFieldAtFaultIsNamed(String field, String typed) {
        assertThat(refusedFields(
                        () -> scripts.save(study, ready, ScriptForm.of(ready).with(field, typed))))
                .containsExactly(field);
    }

    @Test
    void aScriptNeedsAStep() {
        assertThatThrownBy(() -> scripts.save(study, ready, form("name", "Empty", "marginS", 5)))
                .hasMessageContaining("1 to 50 steps");
    }
}
