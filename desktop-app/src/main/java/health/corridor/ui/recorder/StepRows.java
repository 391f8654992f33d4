package health.corridor.ui.recorder;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.studio.Script;
import health.corridor.clinic.studio.ScriptForm;
import health.corridor.text.Messages;
import health.corridor.ui.form.Choice;
import health.corridor.ui.form.Entry;
import health.corridor.ui.form.Field;
import health.corridor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A script's steps as rows of fields, which can be added, moved and removed. */
final class StepRows extends VBox {
    private static final List<String> FIELDS = List.of("activity", "length", "instruction");

    private final Map<String, String> activities = new LinkedHashMap<>();
    private final List<List<Field>> rows = new ArrayList<>();

    StepRows() {
        super(6);
    }

    /** Offers these labels from now on, and keeps what was typed. */
    void offer(Map<String, List<String>> labels) {
        List<List<String>> typed = typed();
        activities.clear();
        labels.forEach((track, names) ->
                names.forEach(label -> activities.put(ScriptForm.activity(track, label), LabelWords.of(track, label))));
        build(typed);
    }

    void show(Script script) {
        Form form = ScriptForm.of(script);
        build(IntStream.range(0, script.steps().size())
                .mapToObj(step ->
                        FIELDS.stream().map(field -> form.get(field + step)).toList())
                .toList());
    }

    void addStep() {
        if (rows.size() < ScriptForm.MOST_STEPS) {
            change(rows.size(), steps -> steps.add(List.of("", "2:00", "")));
        }
    }

    private List<List<String>> typed() {
        return rows.stream()
                .map(row -> row.stream().map(field -> field.value().get()).toList())
                .toList();
    }

    private void change(int focused, Consumer<List<List<String>>> change) {
        List<List<String>> steps = new ArrayList<>(typed());
        change.accept(steps);
        build(steps);
        applyCss();
        if (!rows.isEmpty()) {
            rows.get(Math.min(focused, rows.size() - 1)).get(0).focus();
        }
    }

    private void build(List<List<String>> steps) {
        rows.clear();
        getChildren().clear();
        for (int i = 0; i < steps.size(); i++) {
            getChildren().add(row(i, steps));
        }
    }

    private HBox row(int index, List<List<String>> steps) {
        Choice activity = new Choice("activity" + index, "");
        activity.offer(activities);
        List<Field> fields = List.of(
                activity,
                new Entry("length" + index, "", "", 1, false),
                new Entry("instruction" + index, "", Messages.text("scripts.instructionHint"), 1, false));
        for (int f = 0; f < fields.size(); f++) {
            fields.get(f).value().set(steps.get(index).get(f));
            fields.get(f).getChildren().get(0).setAccessibleText(ofStep("scripts." + FIELDS.get(f), index));
        }
        activity.setMinWidth(220);
        activity.setPrefWidth(220);
        fields.get(1).setMinWidth(130);
        fields.get(1).setPrefWidth(130);
        HBox.setHgrow(fields.get(2), Priority.ALWAYS);
        rows.add(fields);
        HBox row = new HBox(8);
        row.getChildren().addAll(fields);
        Button up =
                button("scripts.up", index, () -> change(index - 1, all -> Collections.swap(all, index, index - 1)));
        Button down =
                button("scripts.down", index, () -> change(index + 1, all -> Collections.swap(all, index, index + 1)));
        up.setDisable(index == 0);
        down.setDisable(index == steps.size() - 1);
        row.getChildren()
                .addAll(up, down, button("scripts.removeStep", index, () -> change(index, all -> all.remove(index))));
        return row;
    }

    private static Button button(String key, int index, Runnable action) {
        Button button = Widgets.button(Messages.text(key), action);
        button.setAccessibleText(ofStep(key, index));
        return button;
    }

    private static String ofStep(String key, int index) {
        return Messages.text("scripts.ofStep", index + 1, Messages.text(key));
    }
}
