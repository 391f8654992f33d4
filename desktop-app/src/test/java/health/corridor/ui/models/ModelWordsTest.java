package health.corridor.ui.models;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.clinic.models.personal.PersonalModel;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelWordsTest {
    private static String gain(Double before, Double after) {
        return ModelWords.gain(
                new PersonalModel(null, "", null, List.of(), new PersonalModel.Gain(2, 90, before, after, false)));
    }

    @Test
    void aLossIsCalledOneAndOneClassGivesNoFigure() {
        assertThat(gain(0.8, 0.9))
                .isEqualTo("Macro-F1 went from 0.800 to 0.900 on this person's other recordings (2, 1.5 min).");
        assertThat(gain(0.9, 0.8)).contains("clearly worse", "general model stays");
        assertThat(gain(0.9, 0.89)).contains("slightly worse");
        assertThat(gain(0.9001, 0.9)).doesNotContain("worse");
        assertThat(gain(null, null)).contains("not known");
    }
}
