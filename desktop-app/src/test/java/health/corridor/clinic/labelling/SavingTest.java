package health.corridor.clinic.labelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.StudySpan;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.Studied;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SavingTest extends SharedClinic {
    private static final Labelling SITTING = labelled(Span.byPerson(1, 2, "sitting"));
    private static final Labelling PROPOSED = labelled(new Span(1.001, 2.5, "walking", StudySpan.MODEL, 0.37));

    private Participant participant;
    private UUID recording;

    @BeforeEach
    void addRecording() {
        participant = Studied.participant(records.clinic, Studied.study(records.clinic));
        recording = Studied.recording(records.clinic, participant).id();
    }

    @Test
    void proposalsAndOffsetsComeBackAsTheyWereSavedAndSoDoesAnUndo() {
        StoredLabelling stored = open();

        stored.save(PROPOSED.withOffset(Placement.WRIST, -0.25));
        assertThat(open().labelling()).isEqualTo(PROPOSED.withOffset(Placement.WRIST, -0.25));
        assertThat(open().pyramids(Long.MAX_VALUE, Progress.NONE)
                        .get(0)
                        .extent()
                        .startS())
                .isZero();
        stored.save(Labelling.EMPTY);
        assertThat(open().labelling()).isEqualTo(Labelling.EMPTY);
    }

    @Test
    void aFailedSaveKeepsTheEditsUntilOneSucceeds() {
        Autosave autosave = new Autosave(Labelling.EMPTY, open()::save);
        records.clinic.studio().studies().withdrawConsent(participant.id(), Form.EMPTY);

        autosave.want(SITTING);
        assertThat(autosave.state()).isEqualTo(Autosave.State.SAVING);
        autosave.flush();
        autosave.want(PROPOSED);
        assertThat(autosave.state()).isEqualTo(Autosave.State.NOT_SAVED);
        assertThat(autosave.failure().orElseThrow()).hasMessageContaining("withdrawn");
        records.clinic.studio().studies().giveConsent(participant.id(), Studied.CONSENT);
        autosave.flush();

        assertThat(autosave.state()).isEqualTo(Autosave.State.SAVED);
        assertThat(open().labelling()).isEqualTo(PROPOSED);
    }

    @Test
    void anUndoDuringASaveIsSavedAfterIt() {
        StoredLabelling stored = open();
        AtomicReference<Autosave> autosave = new AtomicReference<>();
        autosave.set(new Autosave(Labelling.EMPTY, labelling -> {
            autosave.get().want(Labelling.EMPTY);
            stored.save(labelling);
        }));

        autosave.get().want(SITTING);
        autosave.get().flush();
        assertThat(autosave.get().state()).isEqualTo(Autosave.State.SAVING);
        autosave.get().flush();

        assertThat(open().labelling()).isEqualTo(Labelling.EMPTY);
    }

    @Test
    void someoneElsesLabelsAreReplacedOnlyOnceTheyHaveBeenSeen() {
        StoredLabelling mine = open();
        open().save(SITTING);

        assertThatThrownBy(() -> mine.save(PROPOSED)).isInstanceOf(StoredLabelling.Conflict.class);
        StoredLabelling.Version theirs = mine.latest();
        assertThat(theirs.labelling()).isEqualTo(SITTING);
        mine.adopt(theirs);
        mine.save(PROPOSED);

        assertThat(open().labelling()).isEqualTo(PROPOSED);
    }

    @Test
    void readingAndClassifyingCanBeCancelled() {
        Progress cancel = (step, done, total) -> {
            if (done > total / 2) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> open().pyramids(Long.MAX_VALUE, cancel)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> open().classify(List.of(ActivityModel.shipped()), cancel))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aRecordingTooLargeForTheMemoryIsRefusedUnread() {
        Progress never = (step, done, total) -> {
            throw new AssertionError(step);
        };

        assertThatThrownBy(() -> open().pyramids(10_000, never)).hasMessageContaining("shorter parts");
    }

    private StoredLabelling open() {
        return new StoredLabelling(records.clinic.studio(), recording);
    }

    private static Labelling labelled(Span span) {
        return Labelling.EMPTY.with("legs", new Track(List.of(span)));
    }
}
