package health.corridor.clinic.models.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.models.training.Supply;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Purpose;
import health.corridor.testing.Shaken;
import health.corridor.testing.SharedClinic;
import health.corridor.text.Refusal;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class BoutsTest extends SharedClinic {
    private static LabelSpan span(double startS, double endS, String label, String origin) {
        return new LabelSpan(startS, endS, Shaken.TRACK, label, origin);
    }

    @Test
    void aConfirmedCorrectedOrNamedBoutBecomesTrainingDataAndOverwritesNobody() {
        Shaken study = new Shaken(records.clinic, "Study", Shaken.TRACK);
        Participant person = study.enrol("P1");
        List<LabelSpan> proposed = Shaken.spans(Shaken.TRACK, "model", 20, "calm", "calm", "unknown");
        UUID recording = study.add(person, Purpose.STUDY, proposed, Shaken.signal(Placement.PHONE, 1, 21, 1, 4, 9))
                .id();
        Bouts bouts = records.clinic.models().bouts();
        assertThat(records.clinic.models().training().supplies()).isEmpty();

        bouts.confirm(recording, proposed.get(0));
        bouts.confirm(recording, proposed.get(0));
        bouts.name(recording, span(25, 35, "calm", "model"), "busy");
        assertThatThrownBy(() -> bouts.confirm(recording, proposed.get(2))).hasMessageContaining("Say what it was");
        bouts.name(recording, proposed.get(2), "Kneading dough");

        assertThat(records.clinic.studio().recordings().labels(recording).plain())
                .containsExactly(
                        span(0, 20, "calm", "person"),
                        span(20, 25, "calm", "model"),
                        span(25, 35, "busy", "person"),
                        span(35, 40, "calm", "model"),
                        span(40, 60, "kneading_dough", "person"));
        assertThat(records.clinic.models().training().supplies())
                .extracting(Supply::labelledS)
                .containsExactly(50.0);
        assertThatThrownBy(() -> bouts.confirm(recording, proposed.get(1))).hasMessageContaining("otherwise, at 0:25");
        assertThatThrownBy(() -> bouts.confirm(recording, span(90, 99, "calm", "model")))
                .hasMessageContaining("outside");
        records.clinic.studio().studies().withdrawConsent(person.id(), Form.EMPTY);
        assertThatThrownBy(() -> bouts.confirm(recording, proposed.get(0))).isInstanceOf(Refusal.class);
    }
}
