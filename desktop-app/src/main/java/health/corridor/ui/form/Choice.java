package health.corridor.ui.form;

import health.corridor.text.Messages;
import java.util.List;
import java.util.Map;
import javafx.beans.NamedArg;
import javafx.scene.control.ComboBox;

/** One of many, from a drop-down list. */
public final class Choice extends Options {
    private final ComboBox<String> list = new ComboBox<>();
    private Map<String, String> options = Map.of();

    /** An empty list. */
    public Choice(@NamedArg("name") String name, @NamedArg("label") String label) {
        super(name);
        list.setMaxWidth(Double.MAX_VALUE);
        list.setPromptText(Messages.text("form.pick"));
        list.getSelectionModel().selectedIndexProperty().addListener((property, was, index) -> {
            if (index.intValue() >= 0) {
                value().set(List.copyOf(options.keySet()).get(index.intValue()));
            }
        });
        value().addListener((property, was, chosen) -> list.setValue(options.get(chosen)));
        build(label, list);
    }

    @Override
    public void offer(Map<String, String> offered) {
        options = offered;
        list.getItems().setAll(offered.values());
        list.setValue(offered.get(value().get()));
    }
}
