package health.corridor.clinic.labelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.Placement;
import health.corridor.text.Formats;
import health.corridor.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EditsTest {
    private static final String LEGS = "legs";
    private static final Interval LIMITS = new Interval(0, 100);

    private final Editor editor = new Editor(Labelling.EMPTY, Place.at(LEGS, 0, null));

    @Test
    void drawingReplacesWhatLayBeneath() {
        draw(0, 30, "sitting");
        draw(20, 10, "walking");

        assertThat(spans()).containsExactly("0-10 sitting", "10-20 walking", "20-30 sitting");
    }

    @Test
    void aSharedEdgeMovesBothSpansUnlessTheyAreParted() {
        draw(0, 10, "sitting");
        draw(10, 20, "walking");

        move(Grip.START, 14, false);
        assertThat(spans()).containsExactly("0-14 sitting", "14-20 walking");
        move(Grip.START, -50, false);
        assertThat(spans()).containsExactly("0-0.01 sitting", "0.01-20 walking");
        move(Grip.START, 5, true);
        assertThat(spans()).containsExactly("0-0.01 sitting", "5-20 walking");
    }

    @Test
    void aSpanKeepsItsLengthAndStopsAtANeighbourOrTheEnd() {
        draw(10, 20, "sitting");
        draw(40, 45.1, "walking");

        move(Grip.WHOLE, 0, false);
        assertThat(spans()).containsExactly("10-20 sitting", "20-25.1 walking");
        move(Grip.WHOLE, 500, false);
        assertThat(spans()).containsExactly("10-20 sitting", "94.9-100 walking");
    }

    @Test
    void mergingKeepsTheSelectedLabelAndSplittingGoesOnInTheLaterHalf() {
        draw(12, 20, "walking");
        draw(0, 10, "sitting");

        editor.merge();
        editor.point(LEGS, 5);
        editor.split();
        editor.label("lying");

        assertThat(spans()).containsExactly("0-5 sitting", "5-20 lying");
    }

    @Test
    void anEditThatCannotBeMadeSaysWhyAndChangesNothing() {
        draw(0, 10, "sitting");
        assertThatThrownBy(editor::merge).hasMessageContaining("last of its track");
        assertThatThrownBy(editor::accept).hasMessageContaining("Only a model-labelled span");
        editor.point(LEGS, 0);
        assertThatThrownBy(editor::split).hasMessageContaining("inside a span");
        editor.point(LEGS, 50);
        assertThatThrownBy(editor::delete).hasMessageContaining("select a span first");

        assertThat(spans()).containsExactly("0-10 sitting");
    }

    @Test
    void proposalsFillUnlabelledTimeOnly() {
        draw(10, 20, "sitting");

        int added = editor.propose(List.of(said(0, 30, "walking", 0.8), said(30, 40, "unknown", 0)));

        assertThat(added).isEqualTo(2);
        assertThat(spans()).containsExactly("0-10 walking?", "10-20 sitting", "20-30 walking?");
        assertThat(editor.propose(List.of(said(0, 30.2, "running", 0.9)))).isZero();
    }

    @Test
    void aPersonsLabelPassesOverAProposalButNeverTheReverse() {
        draw(10, 20, "sitting");
        editor.propose(List.of(said(0, 40, "walking", 0.8)));

        move(Grip.END, 25, false);
        assertThatThrownBy(editor::merge).hasMessageContaining("Accept or reject it");
        editor.point(LEGS, 30);
        move(Grip.START, 12, false);
        assertThat(spans()).containsExactly("0-10 walking?", "10-25 sitting", "25-40 walking?");
        move(Grip.START, 30, false);
        assertThat(spans()).containsExactly("0-10 walking?", "10-25 sitting", "30-40 walking?");
    }

    @Test
    void aMergedProposalIsNoSurerThanTheModelWas() {
        editor.propose(List.of(said(0, 10, "walking", 0.9), said(10, 30, "running", 1)));
        editor.point(LEGS, 1);

        editor.merge();

        assertThat(spans()).containsExactly("0-30 walking?");
        assertThat(editor.selected().confidence()).isCloseTo(0.3, within(1e-9));
    }

    @Test
    void theReviewGoesFromTheLeastCertainAndEachDecisionLeadsOn() {
        editor.propose(List.of(
                said(0, 10, "walking", 0.9),
                said(10, 20, "running", 0.4),
                new ActivitySpan(0, 20, "hands", "typing", 0.6)));

        editor.review(1);
        editor.label("cycling");
        assertThat(editor.selected().label()).isEqualTo("typing");
        editor.delete();
        editor.undo();
        assertThat(editor.selected().label()).isEqualTo("typing");
        editor.review(1);
        editor.accept();

        assertThat(spans()).containsExactly("0-10 walking", "10-20 cycling");
        assertThat(editor.queue().items()).extracting(ReviewQueue.Item::track).containsExactly("hands");
        editor.rejectAll();
        assertThat(editor.labelling().tracks()).containsOnlyKeys(LEGS);
    }

    @Test
    void theOldestEditsAreForgotten() {
        for (int i = 1; i <= History.DEPTH + 5; i++) {
            editor.offset(Placement.WRIST, i);
        }
        while (editor.canUndo()) {
            editor.undo();
        }

        assertThat(editor.labelling().offsetS(Placement.WRIST)).isEqualTo(5);
    }

    /** People here say only "sitting", and the model only "walking", so a proposal that was laundered would show. */
    @Property(seed = "1", tries = 150)
    void whateverTheEditsNothingOverlapsOrIsLaunderedAndUndoRestoresExactly(@ForAll long seed) {
        Random random = new Random(seed);
        Editor edited = new Editor(Labelling.EMPTY, Place.at(LEGS, 0, null));
        List<Labelling> states = new ArrayList<>(List.of(edited.labelling()));
        for (int i = 0; i < 80; i++) {
            try {
                editAtRandom(edited, random);
            } catch (Refusal refused) {
                assertThat(edited.labelling()).isSameAs(states.get(states.size() - 1));
            }
            if (!edited.labelling().equals(states.get(states.size() - 1))) {
                states.add(edited.labelling());
            }
            assertSound(edited);
        }

        for (int i = states.size() - 2; i >= 0; i--) {
            edited.undo();
            assertThat(edited.labelling()).isEqualTo(states.get(i));
            assertSound(edited);
        }
        assertThat(edited.canUndo()).isFalse();
        states.forEach(state -> edited.redo());
        assertThat(edited.labelling()).isEqualTo(states.get(states.size() - 1));
    }

    private static void editAtRandom(Editor editor, Random random) {
        String track = random.nextInt(4) == 0 ? "hands" : LEGS;
        double timeS = anyTimeS(random);
        switch (random.nextInt(11)) {
            case 0, 1 -> {
                editor.mark(track, timeS, timeS + anyTimeS(random) / 5);
                editor.label("sitting");
            }
            case 2 ->
                editor.propose(List.of(new ActivitySpan(timeS, timeS + 30, track, "walking", random.nextDouble())));
            case 3 -> editor.split();
            case 4 -> editor.merge();
            case 5 -> editor.delete();
            case 6 -> editor.offset(Placement.PHONE, random.nextInt(3));
            case 7, 8 -> editor.point(track, timeS);
            default ->
                editor.apply(Edit.move(
                        editor.track(),
                        editor.selected(),
                        Grip.values()[random.nextInt(3)],
                        timeS,
                        random.nextBoolean(),
                        LIMITS));
        }
    }

    /** Often a round time, so that edges meet. */
    private static double anyTimeS(Random random) {
        return random.nextBoolean() ? 5 * random.nextInt(21) : 110 * random.nextDouble() - 5;
    }

    private static void assertSound(Editor editor) {
        for (Track track : editor.labelling().tracks().values()) {
            double reachedS = Double.NEGATIVE_INFINITY;
            for (Span span : track.spans()) {
                boolean sound = span.startS() >= reachedS
                        && span.endS() > span.startS()
                        && span.proposed() == span.label().equals("walking");
                assertThat(sound).as("%s in %s", span, track).isTrue();
                reachedS = span.endS();
            }
        }
        Optional.ofNullable(editor.place().selected())
                .ifPresent(selected -> assertThat(editor.track().spans()).contains(selected));
    }

    private void draw(double fromS, double toS, String label) {
        editor.mark(LEGS, fromS, toS);
        editor.label(label);
    }

    private void move(Grip grip, double toS, boolean parted) {
        editor.apply(Edit.move(editor.track(), editor.selected(), grip, toS, parted, LIMITS));
    }

    private static ActivitySpan said(double fromS, double toS, String label, double confidence) {
        return new ActivitySpan(fromS, toS, LEGS, label, confidence);
    }

    private List<String> spans() {
        return editor.labelling().track(LEGS).spans().stream()
                .map(span -> Formats.plain(span.startS()) + "-" + Formats.plain(span.endS()) + " " + span.label()
                        + (span.proposed() ? "?" : ""))
                .toList();
    }
}
