package health.corridor.ui.recorder;

import health.corridor.clinic.studio.live.Take;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Widgets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The keys that label a running recording, and their legend, whose buttons do the same. */
final class LabelKeys extends VBox {
    /** After the digits come letters, which stop short of P, S and T. */
    private static final String KEYS = "123456789ABCDEFGHIJKLMNO";

    private final Take take;
    private final Map<String, List<String>> labels;
    private final Map<String, Button> tracks = new LinkedHashMap<>();
    private final Map<String, Button> buttons = new HashMap<>();
    private final FlowPane legend = new FlowPane(6, 6);
    private String track = "";

    LabelKeys(Take take, Map<String, List<String>> labels) {
        super(8);
        this.take = take;
        this.labels = labels;
        labels.keySet().forEach(name -> tracks.put(name, Widgets.button("", () -> choose(name), "small")));
        FlowPane trackRow = new FlowPane(6, 6, Widgets.label(Messages.text("recorder.track"), "field-label"));
        trackRow.getChildren().addAll(tracks.values());
        getStyleClass().add("panel");
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(trackRow, legend);
        choose(labels.keySet().iterator().next());
    }

    /** Acts on a key's character, and returns whether it is one of ours. */
    boolean press(char key) {
        List<String> ofTrack = labels.getOrDefault(track, List.of());
        int index = KEYS.indexOf(key);
        if (key == '0') {
            take.endLabel(track);
        } else if (key == 'T') {
            List<String> names = List.copyOf(labels.keySet());
            choose(names.get((names.indexOf(track) + 1) % names.size()));
        } else if (index >= 0 && index < ofTrack.size()) {
            take.label(track, ofTrack.get(index));
        } else {
            return false;
        }
        return true;
    }

    void redraw() {
        Map<String, String> current = take.labelling();
        tracks.forEach((name, button) -> {
            String label = current.get(name);
            String words = label == null
                    ? Messages.text("recorder.unlabelled", LabelWords.of(name))
                    : LabelWords.of(name, label);
            button.setText(name.equals(track) ? Messages.text("recorder.keysOn", words) : words);
            Widgets.style(button, "accent", name.equals(track));
        });
        buttons.forEach((label, button) -> Widgets.style(button, "accent", label.equals(current.get(track))));
    }

    private void choose(String next) {
        track = next;
        buttons.clear();
        legend.getChildren().clear();
        for (String label : labels.getOrDefault(next, List.of())) {
            int index = buttons.size();
            String words = LabelWords.of(label);
            Button button = Widgets.button(
                    index < KEYS.length() ? Messages.text("recorder.key", KEYS.charAt(index), words) : words,
                    () -> take.label(next, label),
                    "small");
            buttons.put(label, button);
            legend.getChildren().add(button);
        }
        legend.getChildren()
                .add(Widgets.button(Messages.text("recorder.endLabel"), () -> take.endLabel(next), "small"));
        redraw();
    }
}
