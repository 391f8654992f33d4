package health.corridor.ui.backups;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.access.Restorer;
import health.corridor.clinic.backup.Backups;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.Progress;
import health.corridor.text.Failures;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.form.Passwords;
import health.corridor.ui.kit.Dialogs;
import health.corridor.ui.kit.LongJob;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** Restores a backup, before anyone has signed in. */
public final class RestoreController implements Page {
    private static final String PASSWORD = "PASSWORD";
    private static final String KEY = "KEY";

    private final Restorer restorer;
    private final Dialogs dialogs;
    private final Runnable back;
    private @Nullable Fields fields;

    @FXML
    private Parent root;

    @FXML
    private Parent form;

    @FXML
    private Parent byPassword;

    @FXML
    private Parent actions;

    @FXML
    private Label failure;

    @FXML
    private Label outcome;

    @FXML
    private Button onward;

    @FXML
    private LongJob job;

    /** @param back shows the front door again, whether or not anything was restored */
    public RestoreController(Restorer restorer, Dialogs dialogs, Runnable back) {
        this.restorer = restorer;
        this.dialogs = dialogs;
        this.back = back;
    }

    @Override
    public void shown() {
        Fields found = new Fields(root, thrown -> Widgets.say(failure, Failures.sentence(thrown)));
        fields = found;
        Stream.of(failure, outcome, onward).forEach(node -> Widgets.show(node, false));
        Widgets.show(found.get("replace"), restorer.wouldReplace());
        Map<String, String> ways = new LinkedHashMap<>();
        ways.put(PASSWORD, Messages.text("backups.byPassword"));
        ways.put(KEY, Messages.text("backups.byKey"));
        found.options("way").offer(ways);
        found.get("way").value().addListener((property, was, way) -> {
            Widgets.show(byPassword, way.equals(PASSWORD));
            Widgets.show(found.get("recoveryKey"), way.equals(KEY));
        });
        found.get("way").value().set(PASSWORD);
        actions.disableProperty().bind(job.running());
        found.get("file").focus();
    }

    @FXML
    private void choose() {
        dialogs.chooseFile(Messages.text("backups.restoreFile"), List.of(Backups.EXTENSION))
                .ifPresent(file -> requireNonNull(fields).fill(Form.EMPTY.with("file", file)));
    }

    @FXML
    private void restore() {
        Widgets.show(failure, false);
        requireNonNull(fields).submit(job, this::restore, restored -> {
            Widgets.show(form, false);
            Widgets.say(outcome, restored.inWords());
            Widgets.show(onward, true);
            onward.requestFocus();
        });
    }

    @FXML
    private void back() {
        back.run();
    }

    private Restorer.Restored restore(Form typed, Progress progress) {
        Path file = file(typed.get("file"));
        return Passwords.use(
                typed,
                password -> restorer.restore(
                        file,
                        typed.get("way").equals(KEY)
                                ? Restorer.Claim.recoveryKey(typed.get("recoveryKey"))
                                : Restorer.Claim.user(typed.get("userName"), password),
                        Boolean.parseBoolean(typed.get("replace")),
                        progress));
    }

    private static Path file(String typed) {
        if (typed.isEmpty()) {
            throw InvalidForm.at("file", "form.required");
        }
        try {
            return Path.of(typed);
        } catch (InvalidPathException e) {
            throw InvalidForm.at("file", "backup.unreadable", typed);
        }
    }
}
