package health.corridor.ui.labelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.clinic.labelling.Grip;
import health.corridor.clinic.labelling.Labelling;
import health.corridor.clinic.labelling.Pyramid;
import health.corridor.clinic.labelling.Span;
import health.corridor.clinic.labelling.StoredLabelling;
import health.corridor.clinic.labelling.Track;
import health.corridor.testing.Studied;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

/** The recording is 100 s across 1,000 pixels, so the grid is 0.5 s and an edge attracts from 0.7 s. */
class EditorViewModelTest {
    private static final Span TYPING = Span.byPerson(20.13, 30.27, "typing");

    private final EditorViewModel model = new EditorViewModel(
            Pyramid.of(Recording.of(List.of(Studied.noise(Placement.WRIST, 100)))),
            Labelling.EMPTY.with("hands", new Track(List.of(TYPING))),
            new TreeMap<>(Map.of("hands", List.of("resting"), "legs", List.of("sitting", "walking"))));
    private final Keyboard keyboard = new Keyboard(model, Map.of());

    @Test
    void aSpanIsDrawnMovedSplitAndUndoneByKeysAlone() {
        press(KeyCode.DOWN, KeyCode.RIGHT, KeyCode.RIGHT);
        for (int i = 0; i < 6; i++) {
            press(KeyCode.RIGHT, true, false);
        }
        press(KeyCode.DIGIT2);
        assertThat(legs()).containsExactly(Span.byPerson(1, 4, "walking"));

        press(KeyCode.Q, KeyCode.R, KeyCode.R, KeyCode.D, KeyCode.S, KeyCode.DIGIT1);
        assertThat(legs()).containsExactly(Span.byPerson(1, 4, "walking"), Span.byPerson(4, 5.5, "sitting"));

        press(KeyCode.A, false, true);
        press(KeyCode.Z, false, true);
        press(KeyCode.Z, false, true);
        assertThat(legs()).containsExactly(Span.byPerson(1, 5.5, "walking"));
    }

    @Test
    void aHeldKeyDecidesOnOneProposalOnly() {
        propose(new ActivitySpan(0, 10, "legs", "walking", 0.9), new ActivitySpan(50, 60, "legs", "sitting", 0.549));
        press(KeyCode.N);
        assertThat(Words.place(model.place())).contains("Sitting, model-labelled with 54 % confidence");
        assertThat(model.axis().fromS()).isEqualTo(47);

        for (int i = 0; i < 3; i++) {
            keyboard.hold(KeyCode.ENTER);
            keyboard.press(key(KeyCode.ENTER, false, false));
        }

        assertThat(legs()).extracting(Span::proposed).containsExactly(true, false);
        assertThat(model.axis().fromS()).isZero();
    }

    @Test
    void thePointerSnapsToEdgesThenTheCursorThenTheGridUnlessThatIsOff() {
        model.editor().point("legs", 70.07);

        assertThat(DoubleStream.of(20.6, 69.6, 44.4).map(model::pointed)).containsExactly(20.13, 70.07, 44.5);
        press(KeyCode.G);
        assertThat(DoubleStream.of(20.6, 69.6, 44.4).map(model::pointed)).containsExactly(20.6, 69.6, 44.4);
    }

    @Test
    void stepsStopAtTheEdgesOfOtherTracks() {
        model.editor().point("legs", 20);

        press(KeyCode.RIGHT);
        assertThat(model.place().cursorS()).isEqualTo(20.13);
        press(KeyCode.RIGHT);
        assertThat(model.place().cursorS()).isEqualTo(20.5);
    }

    @Test
    void aDragIsOneEditThatSnapsByEitherEndAndEscapeAbandonsIt() {
        model.editor().mark("legs", 0, 5);
        model.editor().label("sitting");

        model.grab();
        model.drag(Grip.WHOLE, 9, false);
        model.drag(Grip.WHOLE, 25, false);
        assertThat(legs()).containsExactly(Span.byPerson(0, 5, "sitting"));
        model.drop();
        assertThat(legs()).containsExactly(Span.byPerson(25.27, 30.27, "sitting"));

        model.grab();
        model.drag(Grip.END, 80, false);
        press(KeyCode.ESCAPE);
        model.drop();
        model.editor().undo();
        assertThat(legs()).containsExactly(Span.byPerson(0, 5, "sitting"));
    }

    @Test
    void proposalsMadeWithOtherOffsetsAreRefused() {
        model.act(() -> model.editor().offset(Placement.WRIST, 50));

        propose(new ActivitySpan(0, 10, "legs", "walking", 0.9));

        assertThat(legs()).isEmpty();
        assertThat(model.notice()).contains("other time offsets");
        assertThat(model.axis().limits().endS()).isCloseTo(149.98, within(1e-9));
    }

    @Test
    void zoomKeepsTheCursorWhereItIsAndStaysWithinTheRecording() {
        model.editor().point("legs", 80);
        double x = model.axis().x(80);

        model.zoom(1e-9);
        assertThat(model.axis().x(80)).isCloseTo(x, within(1e-6));
        assertThat(model.axis().widthS()).isEqualTo(0.25);
        model.zoom(1e9);
        assertThat(model.axis().toS()).isEqualTo(99.98);
    }

    @Test
    void offsetsAreReadAsPeopleTypeThem() {
        assertThat(Stream.of("0,25", "−1.5", " +2 ", "", ".5")
                        .map(typed -> OffsetPanel.parse(typed).orElseThrow()))
                .containsExactly(0.25, -1.5, 2.0, 0.0, 0.5);
        assertThat(Stream.of("1e3", "NaN", "1,000.5", "172801", "-").map(OffsetPanel::parse))
                .allMatch(OptionalDouble::isEmpty);
    }

    @Test
    void timesCarryWhenTheyAreRounded() {
        assertThat(DoubleStream.of(59.9996, 3600, -0.25, -0.0001).mapToObj(timeS -> Words.time(timeS, 3)))
                .containsExactly("1:00.000", "1:00:00.000", "−0:00.250", "0:00.000");
    }

    private List<Span> legs() {
        return model.labelling().track("legs").spans();
    }

    private void propose(ActivitySpan... spans) {
        model.act(() -> model.propose(new StoredLabelling.Classified(List.of(spans), Map.of())));
    }

    private void press(KeyCode... codes) {
        Stream.of(codes).forEach(code -> press(code, false, false));
    }

    private void press(KeyCode code, boolean shift, boolean shortcut) {
        keyboard.hold(code);
        keyboard.press(key(code, shift, shortcut));
        keyboard.type(new KeyEvent(
                KeyEvent.KEY_TYPED,
                code.isDigitKey() ? code.getChar() : "",
                "",
                KeyCode.UNDEFINED,
                shift,
                shortcut,
                false,
                shortcut));
        keyboard.hold(KeyCode.UNDEFINED);
    }

    private static KeyEvent key(KeyCode code, boolean shift, boolean shortcut) {
        return new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, shift, shortcut, false, shortcut);
    }
}
