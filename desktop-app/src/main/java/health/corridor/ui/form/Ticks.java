package health.corridor.ui.form;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.NamedArg;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/** Any number of several, one value to a line. */
public final class Ticks extends Options {
    private final VBox list = new VBox(7);
    private final Map<String, CheckBox> boxes = new LinkedHashMap<>();

    /** An empty list. */
    public Ticks(@NamedArg("name") String name, @NamedArg("label") String label) {
        super(name);
        value().addListener((property, was, ticked) ->
                boxes.forEach((option, box) -> box.setSelected(ticked.lines().anyMatch(option::equals))));
        build(label, list);
        passEnterOn();
    }

    @Override
    public void offer(Map<String, String> options) {
        options.forEach((option, text) -> {
            CheckBox box = new CheckBox(text);
            box.setOnAction(event -> value().set(boxes.keySet().stream()
                    .filter(key -> requireNonNull(boxes.get(key)).isSelected())
                    .collect(Collectors.joining("\n"))));
            boxes.put(option, box);
            list.getChildren().add(box);
        });
    }

    @Override
    public void focus() {
        boxes.values().stream().findFirst().ifPresent(Node::requestFocus);
    }
}
