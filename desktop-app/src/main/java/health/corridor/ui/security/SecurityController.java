package health.corridor.ui.security;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.access.Emergencies;
import health.corridor.clinic.access.IdleTime;
import health.corridor.clinic.access.Security;
import health.corridor.clinic.core.Form;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.form.Passwords;
import health.corridor.ui.kit.JobPage;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.time.Duration;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** The idle time, the two keys, and every emergency access. */
public final class SecurityController extends JobPage {
    private final Workspace workspace;
    private final Security security;
    private IdleTime setting = IdleTime.USUAL;
    private @Nullable Fields lockFields;
    private @Nullable Fields keyFields;

    @FXML
    private Parent lock;

    @FXML
    private Parent keys;

    @FXML
    private Parent renewed;

    @FXML
    private TextField recoveryKey;

    @FXML
    private ListView<Emergencies.Taken> emergencies;

    /** The screen. */
    public SecurityController(Workspace workspace) {
        super(workspace, Messages.text("security.confirmCancel"));
        this.workspace = workspace;
        this.security = workspace.clinic().security();
    }

    @Override
    public void shown() {
        lockFields = new Fields(lock, workspace.go()::fail);
        keyFields = new Fields(keys, workspace.go()::fail);
        lockFields.get("minutes").addEventHandler(ActionEvent.ACTION, event -> saveIdleTime());
        keys.disableProperty().bind(job().running());
        showRecoveryKey("");
        Widgets.paragraphs(
                emergencies,
                taken -> Messages.text(
                        "emergency.taken",
                        taken.fullName(),
                        Formats.dateTime(taken.beganAt()),
                        Formats.time(taken.endsAt())),
                Emergencies.Taken::reason);
        workspace.run(security::idleTime, this::show);
        workspace.run(workspace.clinic().emergencies()::all, emergencies.getItems()::setAll);
    }

    @Override
    public void beforeLeaving(Runnable proceed) {
        if (!renewed.isVisible()
                || workspace.dialogs().confirm(Messages.text("security.confirmUnkept"), Messages.text("job.leave"))) {
            super.beforeLeaving(proceed);
        }
    }

    private void show(IdleTime current) {
        setting = current;
        requireNonNull(lockFields).fill(Form.EMPTY.with("minutes", current.minutes()));
    }

    @FXML
    private void saveIdleTime() {
        IdleTime read = setting;
        requireNonNull(lockFields).submit(workspace.tasks(), typed -> security.setIdleTime(read, typed), saved -> {
            show(saved);
            workspace.go().lockAfter(Duration.ofMinutes(saved.minutes()));
            workspace.go().tell(Messages.text("security.idleSaved", saved.minutes()));
        });
    }

    @FXML
    private void rotate() {
        Fields form = requireNonNull(keyFields);
        form.submit(
                job(),
                (typed, progress) -> Passwords.use(typed, password -> {
                    security.rotateKey(password, progress);
                    return Messages.text("security.rotated");
                }),
                sentence -> {
                    form.fill(Passwords.BLANK);
                    workspace.go().tell(sentence);
                });
    }

    @FXML
    private void renew() {
        Fields form = requireNonNull(keyFields);
        form.submit(job(), (typed, progress) -> Passwords.use(typed, security::renewRecoveryKey), key -> {
            form.fill(Passwords.BLANK);
            showRecoveryKey(key);
            recoveryKey.requestFocus();
        });
    }

    @FXML
    private void kept() {
        showRecoveryKey("");
        workspace.go().tell(Messages.text("security.renewed"));
    }

    private void showRecoveryKey(String key) {
        recoveryKey.setText(key);
        Widgets.show(renewed, !key.isEmpty());
        Widgets.show(keys, key.isEmpty());
    }
}
