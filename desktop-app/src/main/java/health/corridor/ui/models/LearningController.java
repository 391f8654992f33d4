package health.corridor.ui.models;

import static health.corridor.text.Messages.text;

import health.corridor.clinic.models.learning.Decision;
import health.corridor.clinic.models.learning.Learning;
import health.corridor.clinic.models.learning.Run;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;

/** The retraining job: its switch, "Run now", and each run's decisions with their reasons. */
public final class LearningController implements Page {
    private final Workspace workspace;
    private final ModelWork work;
    private final Learning learning;

    @FXML
    private VBox root;

    @FXML
    private CheckBox enabled;

    @FXML
    private Button runNow;

    @FXML
    private ListView<Entry> log;

    /** One decision of one run. */
    private record Entry(Run run, Decision decision) {
        String heading() {
            return Stream.of(
                            Formats.dateTime(run.at()),
                            text(run.scheduled() ? "models.learning.nightly" : "models.learning.asked"),
                            decision.subject(),
                            Messages.name(decision.outcome()))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("  ·  "));
        }

        String reasons() {
            return Stream.concat(Stream.of(decision.reason()), decision.leftOut().stream())
                    .collect(Collectors.joining("\n"));
        }
    }

    LearningController(Workspace workspace, ModelWork work) {
        this.workspace = workspace;
        this.work = work;
        this.learning = workspace.clinic().models().learning();
    }

    @Override
    public void shown() {
        work.showIn(root);
        runNow.disableProperty().bind(work.running());
        Widgets.paragraphs(log, Entry::heading, Entry::reasons);
        log.setPlaceholder(Widgets.label(text("models.learning.empty"), "text-muted"));
        refresh();
        log.requestFocus();
    }

    private void refresh() {
        workspace.run(learning::log, found -> {
            enabled.setDisable(false);
            enabled.setSelected(found.enabled());
            log.getItems()
                    .setAll(found.runs().stream()
                            .flatMap(run -> run.decisions().stream().map(decision -> new Entry(run, decision)))
                            .toList());
        });
    }

    @FXML
    private void enable() {
        boolean on = enabled.isSelected();
        workspace.tasks().run(() -> learning.enable(on), this::refresh, failure -> {
            enabled.setSelected(!on);
            workspace.go().fail(failure);
        });
    }

    @FXML
    private void runNow() {
        work.start(root, true, learning::runNow, run -> new LearningController(workspace, work), workspace.go()::fail);
    }

    @FXML
    private void back() {
        workspace.go().models();
    }
}
