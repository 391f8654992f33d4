package health.corridor.ui.labelling;

import health.corridor.clinic.labelling.Span;
import health.corridor.clinic.studio.Studies;
import health.corridor.text.Failures;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import health.corridor.ui.form.Entry;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The labels of the current track with their keys, and the fields that add a label or a track. */
final class LabelPanel extends VBox {
    private final Workspace workspace;
    private final UUID study;
    private final EditorViewModel model;
    private final Runnable done;
    private final Label heading = Widgets.label("", "text-bold");
    private final VBox buttons = new VBox();
    private final Entry newLabel = entry("newLabel", this::addLabel);
    private final Entry newTrack = entry("newTrack", this::addTrack);
    private List<String> listed = List.of();

    /** {@code done} gives the keys back to the timeline. */
    LabelPanel(Workspace workspace, UUID study, EditorViewModel model, Runnable done) {
        super(4);
        this.workspace = workspace;
        this.study = study;
        this.model = model;
        this.done = done;
        getChildren().addAll(heading, buttons, newLabel, newTrack);
        buttons.setOnKeyTyped(key -> Keyboard.label(listed, key.getCharacter()).ifPresent(this::give));
        model.onChange(this::refresh);
    }

    /** Gives the keys to the list, at the selected span's label. */
    void choose() {
        Span span = model.place().selected();
        buttons.getChildren()
                .get(span == null ? 0 : Math.max(0, listed.indexOf(span.label())))
                .requestFocus();
    }

    void nameLabel() {
        newLabel.focus();
    }

    void nameTrack() {
        newTrack.focus();
    }

    private static Entry entry(String name, Consumer<String> add) {
        Entry entry = new Entry(name, "", Messages.text("labelling." + name), 1, false);
        entry.describe(Messages.text("labelling." + name));
        entry.addEventHandler(ActionEvent.ACTION, event -> {
            try {
                add.accept(Studies.plainName(entry.value().get()));
            } catch (Refusal refusal) {
                entry.showError(Failures.sentence(refusal));
            }
        });
        return entry;
    }

    private void refresh() {
        String track = model.place().track();
        heading.setText(Messages.text("labelling.labelsOf", Words.name(track)));
        if (!listed.equals(model.labels(track))) {
            listed = model.labels(track);
            buttons.getChildren().setAll(listed.stream().map(this::button).toList());
        }
    }

    private Button button(String label) {
        String digit = Keyboard.digit(listed.indexOf(label));
        Label key = new Label(digit);
        key.getStyleClass().add("label-key");
        key.setStyle("-fx-background-color: #%06x80;".formatted(Brushes.ofLabel(listed, label) & 0xffffff));
        Button button = Widgets.button(Words.name(label), () -> give(label), "label-choice");
        button.setGraphic(key);
        button.setWrapText(true);
        button.setMinWidth(0);
        button.setAccessibleHelp(digit.isEmpty() ? "" : Messages.text("labelling.key", digit));
        return button;
    }

    private void give(String label) {
        model.edit(() -> model.editor().label(label));
        done.run();
    }

    private void addLabel(String name) {
        String track = model.place().track();
        workspace
                .tasks()
                .run(
                        () -> workspace.clinic().studio().studies().addLabel(study, track, name),
                        label -> {
                            newLabel.value().set("");
                            model.act(() -> model.offer(Map.of(track, List.of(label))));
                            done.run();
                        },
                        failure -> newLabel.showError(Failures.sentence(failure)));
    }

    /** The study keeps a track from its first label on. */
    private void addTrack(String name) {
        newTrack.value().set("");
        model.act(() -> {
            model.offer(Map.of(name, List.of()));
            model.goToTrack(name);
            model.say(Messages.text("labelling.trackAdded"));
        });
        newLabel.focus();
    }
}
