package health.corridor.ui.labelling;

import health.corridor.clinic.labelling.StoredLabelling;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.Map;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The timeline editor's page, which puts its parts together. */
final class EditorController implements Page {
    private final Workspace workspace;
    private final StoredLabelling stored;
    private final EditorViewModel model;
    private final Runnable back;
    private final TimelineView timeline;
    private final Label state = new Label();
    private final SaveBar saves;
    private final LabelPanel labels;
    private final OffsetPanel offsets;
    private final ReviewBar review;
    private final KeySheet sheet = new KeySheet();
    private final Tools tools;

    @FXML
    private VBox root;

    @FXML
    private HBox header;

    @FXML
    private Label title;

    @FXML
    private Label simulated;

    @FXML
    private VBox above;

    @FXML
    private StackPane stage;

    @FXML
    private VBox side;

    @FXML
    private Label status;

    @FXML
    private VBox below;

    EditorController(Workspace workspace, StoredLabelling stored, EditorViewModel model, Runnable back) {
        this.workspace = workspace;
        this.stored = stored;
        this.model = model;
        this.back = back;
        timeline = new TimelineView(model, workspace.theme());
        tools = new Tools(model, timeline::requestFocus);
        saves = new SaveBar(workspace, stored, tools, state);
        labels = new LabelPanel(workspace, stored.about().study(), model, tools.done());
        offsets = new OffsetPanel(model, tools.done());
        review = new ReviewBar(workspace, stored, tools, saves::flush, labels::choose);
    }

    @FXML
    private void initialize() {
        StudyRecording about = stored.about();
        title.setText(Messages.text("labelling.title", about.code(), about.name()));
        Widgets.show(simulated, about.simulated());
        state.getStyleClass().add("save-state");
        header.getChildren().addAll(state, tools.act("keys", this::toggleSheet));
        above.getChildren().addAll(saves, new EditBar(tools));
        stage.getChildren().addAll(timeline, sheet);
        side.getChildren().addAll(labels, offsets);
        below.getChildren().add(0, review);
        new Keyboard(
                        model,
                        Map.of(
                                KeyCode.L, labels::choose,
                                KeyCode.C, labels::choose,
                                KeyCode.K, labels::nameLabel,
                                KeyCode.T, labels::nameTrack,
                                KeyCode.O, offsets::focus,
                                KeyCode.P, review::propose))
                .follow(root, timeline);
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::anywhere);
        side.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                timeline.requestFocus();
            }
        });
        model.onChange(this::refresh);
        model.act(() -> model.say(model.labelling().tracks().isEmpty() ? Messages.text("labelling.begin") : ""));
    }

    @Override
    public void shown() {
        timeline.requestFocus();
    }

    @Override
    public void beforeLeaving(Runnable proceed) {
        offsets.applyTyped();
        saves.whenSaved(proceed);
    }

    @Override
    public void leave() {
        review.stop();
        saves.stop();
    }

    @Override
    public void release() {
        review.stop();
        saves.flush();
    }

    private void anywhere(KeyEvent key) {
        if (key.getCode() == KeyCode.F1 || (key.getCode() == KeyCode.ESCAPE && sheet.isVisible())) {
            toggleSheet();
            key.consume();
        } else if (key.getCode() == KeyCode.ESCAPE
                && timeline.isFocused()
                && model.focus().isEmpty()) {
            review.cancel();
        }
    }

    private void toggleSheet() {
        sheet.setVisible(!sheet.isVisible());
        (sheet.isVisible() ? sheet : timeline).requestFocus();
    }

    private void refresh() {
        String words = model.notice().isEmpty() ? Words.place(model.place()) : model.notice();
        status.setText(words);
        Widgets.style(status, "notice", !model.notice().isEmpty());
        timeline.announce(words);
        timeline.redraw();
    }

    @FXML
    private void back() {
        beforeLeaving(back);
    }
}
