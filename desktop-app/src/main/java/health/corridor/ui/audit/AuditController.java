package health.corridor.ui.audit;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.audit.AuditLine;
import health.corridor.clinic.audit.AuditLog;
import health.corridor.clinic.audit.Kind;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.exchange.audit.AuditSheet;
import health.corridor.exchange.table.TableFile;
import health.corridor.text.Failures;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.form.Options;
import health.corridor.ui.kit.JobPage;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Searches, exports and verifies the audit log. */
public final class AuditController extends JobPage {
    private final Workspace workspace;
    private final AuditLog log;

    /** The newest entry of each page before the one shown. */
    private final Deque<Long> earlierPages = new ArrayDeque<>();

    private Form searched = Form.EMPTY;
    private @Nullable Fields filters;
    private @Nullable Fields check;

    @FXML
    private Parent filterRow;

    @FXML
    private Parent checkRow;

    @FXML
    private TableView<AuditLine> table;

    @FXML
    private Label chosen;

    @FXML
    private Label place;

    @FXML
    private Button newer;

    @FXML
    private Button older;

    @FXML
    private Button export;

    @FXML
    private Button verify;

    @FXML
    private Label verdict;

    /** The screen. */
    public AuditController(Workspace workspace) {
        super(workspace, Messages.text("audit.leave"));
        this.workspace = workspace;
        this.log = workspace.clinic().audit();
    }

    @Override
    public void shown() {
        AuditColumns.addTo(table);
        chosen.textProperty()
                .bind(table.getSelectionModel()
                        .selectedItemProperty()
                        .map(AuditColumns::inFull)
                        .orElse(Messages.text("audit.chooseEntry")));
        export.disableProperty().bind(job().running());
        verify.disableProperty().bind(job().running());
        checkRow.addEventFilter(KeyEvent.KEY_PRESSED, this::verifyOnEnter);
        showVerdict(Messages.text("audit.verifyHelp"), "text-muted");
        check = new Fields(checkRow, this::showFinding);
        Fields form = new Fields(filterRow, workspace.go()::fail);
        filters = form;
        form.options("kind").offer(withAny("audit.anyKind", Options.named(Stream.of(Kind.values()))));
        form.get("from").focus();
        workspace.run(log::users, users -> {
            Map<String, String> names = new LinkedHashMap<>();
            users.forEach(user -> names.put(user, user));
            form.options("user").offer(withAny("audit.anyUser", names));
        });
        search();
    }

    @FXML
    private void search() {
        requireNonNull(filters)
                .submit(workspace.tasks(), typed -> Map.entry(typed, log.search(typed, AuditLog.NEWEST)), found -> {
                    searched = found.getKey();
                    earlierPages.clear();
                    show(found.getValue());
                });
    }

    @FXML
    private void showOlder() {
        List<AuditLine> lines = table.getItems();
        long first = lines.get(0).number();
        turnTo(lines.get(lines.size() - 1).number() - 1, () -> earlierPages.push(first));
    }

    @FXML
    private void showNewer() {
        turnTo(earlierPages.element(), earlierPages::poll);
    }

    @FXML
    private void export() {
        String name = "audit-" + workspace.clinic().timing().now().toLocalDate() + ".csv";
        workspace
                .dialogs()
                .chooseTarget(name)
                .ifPresent(file -> requireNonNull(filters)
                        .submit(job(), (typed, progress) -> write(file, typed, progress), workspace.go()::tell));
    }

    @FXML
    private void verify() {
        Widgets.say(verdict, "");
        requireNonNull(check)
                .submit(
                        job(),
                        log::verify,
                        head -> showVerdict(Messages.text("audit.verdict", head.entries(), head), "done-box"));
    }

    /** Enter would otherwise search. */
    private void verifyOnEnter(KeyEvent key) {
        if (key.getCode() == KeyCode.ENTER && !job().running().get()) {
            key.consume();
            verify();
        }
    }

    private void turnTo(long upTo, Runnable turned) {
        if (workspace.tasks().running().get() > 0) {
            return; // a second press would count the page twice
        }
        Form typed = searched;
        workspace.run(() -> log.search(typed, upTo), page -> {
            turned.run();
            show(page);
            table.requestFocus();
        });
    }

    private void show(AuditLog.Page page) {
        table.getSelectionModel().clearSelection();
        table.getItems().setAll(page.lines());
        table.scrollTo(0);
        newer.setDisable(earlierPages.isEmpty());
        older.setDisable(!page.more());
        int before = earlierPages.size() * AuditLog.PAGE;
        int last = before + page.lines().size();
        place.setText(
                last == 0 ? "" : Messages.text(page.more() ? "audit.placeOfMore" : "audit.place", before + 1, last));
    }

    private String write(Path file, Form typed, Progress progress) {
        AtomicLong entries = new AtomicLong();
        TableFile.write(file, receiver -> entries.set(AuditSheet.write(log, typed, receiver, progress)));
        return Messages.text("audit.exported", entries.get(), file.toString());
    }

    private void showFinding(Throwable failure) {
        showVerdict(Failures.sentence(failure), "danger-box");
    }

    private void showVerdict(String sentence, String style) {
        verdict.getStyleClass().setAll("label", style);
        Widgets.say(verdict, sentence);
    }

    private static Map<String, String> withAny(String key, Map<String, String> options) {
        Map<String, String> all = new LinkedHashMap<>(Map.of("", Messages.text(key)));
        all.putAll(options);
        return all;
    }
}
