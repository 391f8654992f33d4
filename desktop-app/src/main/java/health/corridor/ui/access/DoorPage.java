package health.corridor.ui.access;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.Form;
import health.corridor.text.Failures;
import health.corridor.ui.form.Fields;
import health.corridor.ui.form.Passwords;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** A form at the front door, with a line for failures that belong to no field. */
abstract class DoorPage implements Page {
    final Entrance entrance;
    private final String firstField;
    private @Nullable Fields fields;

    @FXML
    Parent root;

    @FXML
    Label failure;

    DoorPage(Entrance entrance, String firstField) {
        this.entrance = entrance;
        this.firstField = firstField;
    }

    @Override
    public void shown() {
        Widgets.show(failure, false);
        fields = new Fields(root, thrown -> Widgets.say(failure, Failures.sentence(thrown)));
        fields.get(firstField).focus();
    }

    /** Sends the form and its password to the door. */
    final <T> void submit(BiFunction<Form, char[], T> useCase, Consumer<T> done) {
        Widgets.show(failure, false);
        requireNonNull(fields)
                .submit(entrance.tasks(), form -> Passwords.use(form, password -> useCase.apply(form, password)), done);
    }
}
