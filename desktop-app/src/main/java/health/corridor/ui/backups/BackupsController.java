package health.corridor.ui.backups;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.backup.Backups;
import health.corridor.clinic.backup.KeptBackup;
import health.corridor.clinic.core.Form;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.kit.JobPage;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.nio.file.Path;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** Lists the backups, changes the daily plan, and makes a backup now. */
public final class BackupsController extends JobPage {
    private static final double MEGABYTE = 1e6;

    private final Workspace workspace;
    private @Nullable Fields fields;

    @FXML
    private Parent root;

    @FXML
    private Label advice;

    @FXML
    private TableView<KeptBackup> table;

    @FXML
    private Button backUp;

    /** The screen. */
    public BackupsController(Workspace workspace) {
        super(workspace, Messages.text("backups.leave"));
        this.workspace = workspace;
    }

    @Override
    public void shown() {
        Widgets.column(
                table,
                "backups.made",
                17,
                kept -> Optional.ofNullable(kept.madeAt())
                        .map(Formats::dateTime)
                        .orElse(Messages.text("backups.unreadable")));
        Widgets.column(table, "backups.size", 10, kept -> megabytes(kept.bytes()));
        Widgets.drawnColumn(table, "backups.file", 46, kept -> place(kept.file()));
        table.setPlaceholder(Widgets.label(Messages.text("backups.none"), "text-muted"));
        backUp.disableProperty().bind(job().running());
        Widgets.show(advice, false);
        fields = new Fields(root, workspace.go()::fail);
        refresh();
    }

    @FXML
    private void backUp() {
        String name = "corridor-" + workspace.clinic().timing().now().toLocalDate() + "." + Backups.EXTENSION;
        workspace
                .dialogs()
                .chooseTarget(name)
                .ifPresent(file -> requireNonNull(fields)
                        .submit(
                                job(),
                                (unused, progress) -> {
                                    workspace.clinic().backups().write(file, progress);
                                    return Messages.text("backup.written", file);
                                },
                                workspace.go()::tell));
    }

    @FXML
    private void chooseFolder() {
        workspace
                .dialogs()
                .chooseFolder(Messages.text("backups.folder"))
                .ifPresent(folder -> requireNonNull(fields).fill(Form.EMPTY.with("folder", folder)));
    }

    @FXML
    private void save() {
        requireNonNull(fields)
                .submit(
                        workspace.tasks(),
                        typed -> {
                            workspace.clinic().backups().savePlan(typed);
                            return Messages.text("backups.saved");
                        },
                        saved -> {
                            workspace.go().tell(saved);
                            refresh();
                        });
    }

    private void refresh() {
        workspace.run(workspace.clinic().backups()::overview, overview -> {
            table.getItems().setAll(overview.kept());
            requireNonNull(fields).fill(overview.plan().form());
            Widgets.say(
                    advice,
                    overview.plan().folder().isEmpty()
                            ? Messages.text("backups.sameDisk", overview.usualFolder())
                            : "");
        });
    }

    private static String megabytes(long bytes) {
        return Messages.text("backups.megabytes", Formats.fixed(Math.max(0.1, bytes / MEGABYTE), 1));
    }

    /** The end of a long path says the most, so its start is what gives way. */
    private static Label place(Path file) {
        Label label = new Label(file.toString());
        label.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        label.setTooltip(new Tooltip(file.toString()));
        label.setAccessibleText(file.toString());
        return label;
    }
}
