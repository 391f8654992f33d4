package health.corridor.ui.form;

import javafx.beans.NamedArg;
import javafx.scene.control.CheckBox;

/** Yes or no. */
public final class Tick extends Field {
    /** An unticked box. */
    public Tick(@NamedArg("name") String name, @NamedArg("label") String label) {
        super(name);
        CheckBox box = new CheckBox(label);
        box.setWrapText(true);
        box.setMinHeight(USE_PREF_SIZE);
        box.selectedProperty().addListener((property, was, ticked) -> value().set(ticked.toString()));
        value().addListener((property, was, text) -> box.setSelected(Boolean.parseBoolean(text)));
        build("", box);
        passEnterOn();
    }
}
