package health.corridor.ui.imports;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.imports.ImportFault;
import health.corridor.exchange.symptoms.SymptomWriter;
import health.corridor.exchange.table.Choices;
import health.corridor.exchange.table.Column;
import health.corridor.exchange.table.Table;
import health.corridor.exchange.table.TableFile;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.kit.LongJob;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import health.corridor.ui.research.ResearchController;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** Imports a table, which is read again whenever a choice changes, and exports the symptom table. */
public final class ImportController implements Page {
    private final Workspace workspace;
    private final ImportViewModel model = new ImportViewModel();
    private final ColumnsPane columns = new ColumnsPane(this::map);
    private final FindingsPane findings = new FindingsPane();
    private @Nullable Fields fields;
    private @Nullable Path file;
    private @Nullable Preview<?> ready;
    private boolean readAgain;

    @FXML
    private Parent root;

    @FXML
    private Node exports;

    @FXML
    private Node research;

    @FXML
    private Node source;

    @FXML
    private Button choose;

    @FXML
    private Label fileName;

    @FXML
    private Node settings;

    @FXML
    private HBox body;

    @FXML
    private Node mapping;

    @FXML
    private ScrollPane columnsScroll;

    @FXML
    private LongJob job;

    @FXML
    private Button store;

    /** The screen. */
    public ImportController(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public void shown() {
        fields = new Fields(root, workspace.go()::fail);
        fields().options("kind").offer(Stream.of(TableKind.values()));
        fields().options("dateOrder").offer(ImportViewModel.dateOrders());
        fields().options("encoding").offer(ImportViewModel.encodings());
        fields().fill(ImportViewModel.UNSETTLED.with("kind", TableKind.SYMPTOMS));
        fields().onChange(this::read);
        columnsScroll.setContent(columns);
        HBox.setHgrow(findings, Priority.ALWAYS);
        body.getChildren().add(findings);
        exports.disableProperty().bind(job.running());
        Widgets.show(research, workspace.clinic().actor().may(Action.EXPORT_RESEARCH));
        close();
        read();
        choose.requestFocus();
    }

    @Override
    public void leave() {
        readAgain = false;
        job.cancel();
    }

    @Override
    public void release() {
        job.cancel();
    }

    @FXML
    private void choose() {
        workspace
                .dialogs()
                .chooseFile(Messages.text("importing.chooseTitle"), List.of("csv", "tsv", "txt", "xlsx"))
                .ifPresent(chosen -> {
                    close();
                    fields().fill(ImportViewModel.UNSETTLED);
                    file = chosen;
                    fileName.setText(Formats.isolated(String.valueOf(chosen.getFileName())));
                    read();
                });
    }

    @FXML
    private void store() {
        Preview<?> preview = requireNonNull(ready);
        write(preview::store, "importing.cancelled", stored -> {
            close();
            findings.show(stored);
            workspace.go().alertsChanged();
            if (root.getScene() == null) {
                workspace.go().tell(stored.sentence());
            }
            choose.requestFocus();
        });
    }

    @FXML
    private void exportCsv() {
        export("csv");
    }

    @FXML
    private void exportWorkbook() {
        export("xlsx");
    }

    @FXML
    private void research() {
        beforeLeaving(() -> workspace.go().within(new ResearchController(workspace)));
    }

    private void export(String extension) {
        String name = "symptoms-" + workspace.clinic().timing().now().toLocalDate() + "." + extension;
        workspace
                .dialogs()
                .chooseTarget(name)
                .ifPresent(target -> write(
                        progress -> {
                            AtomicInteger rows = new AtomicInteger();
                            TableFile.write(
                                    target,
                                    receiver -> rows.set(workspace
                                            .clinic()
                                            .imports()
                                            .exportSymptoms("", new SymptomWriter(receiver), progress)));
                            return Messages.text("importing.exported", rows.get(), target.toString());
                        },
                        "importing.exportCancelled",
                        workspace.go()::tell));
    }

    private void map(String field, @Nullable Column column) {
        model.map(field, column, columns.columns());
        read();
    }

    /** A reading that a newer choice has overtaken is cancelled, and never shown. */
    private void read() {
        Form form = fields().read();
        Widgets.show(fields().get("createPatients"), form.get("kind").equals(TableKind.SYMPTOMS.name()));
        offer(null);
        Path chosen = file;
        readAgain = chosen != null && job.running().get();
        if (chosen == null) {
            findings.explain(Messages.text("Hint." + form.get("kind")));
        } else if (readAgain) {
            job.cancel();
        } else {
            Choices choices = model.choices(form);
            findings.explain(Messages.text("importing.checking"));
            job.<Preview<?>>run(
                    progress -> new Preview<>(
                            ImportViewModel.importer(form), chosen, choices, workspace.clinic(), progress),
                    preview -> unlessOvertaken(() -> show(preview)),
                    failure -> unlessOvertaken(() -> unread(failure)));
        }
    }

    private void unlessOvertaken(Runnable showing) {
        if (readAgain) {
            read();
        } else {
            showing.run();
        }
    }

    private void show(Preview<?> preview) {
        Table table = preview.table();
        if (!settings.isVisible()) {
            fields().options("sheet").offer(ImportViewModel.sheets(table.sheets()));
        }
        Widgets.show(fields().get("sheet"), table.sheets().size() > 1);
        Widgets.show(fields().get("encoding"), table.sheets().isEmpty());
        Widgets.show(settings, true);
        Widgets.show(mapping, true);
        columns.show(preview.fields(), table.columns());
        findings.show(preview);
        offer(preview.faults().isEmpty() && preview.rows().size() > 1 ? preview : null);
    }

    private void unread(Throwable failure) {
        Widgets.show(mapping, false);
        findings.explain(Messages.text("importing.unread"));
        if (!(failure instanceof CancellationException)) {
            fail(failure);
        }
    }

    /** No choice can change while the records or a file are being written. */
    private <T> void write(Function<Progress, T> work, String cancelledKey, Consumer<T> done) {
        lock(true);
        job.run(
                work,
                result -> {
                    lock(false);
                    done.accept(result);
                },
                failure -> {
                    lock(false);
                    if (failure instanceof CancellationException) {
                        workspace.go().tell(Messages.text(cancelledKey));
                    } else {
                        fail(failure);
                    }
                });
    }

    private void fail(Throwable failure) {
        if (failure instanceof ImportFault fault) {
            findings.refuse(List.of(fault), List.of());
        } else {
            workspace.go().fail(failure);
        }
    }

    private void lock(boolean locked) {
        List.of(source, settings, mapping).forEach(node -> node.setDisable(locked));
        store.setDisable(locked || ready == null);
    }

    private void offer(@Nullable Preview<?> preview) {
        ready = preview;
        store.setDisable(preview == null);
    }

    private void close() {
        file = null;
        fileName.setText("");
        model.forgetColumns();
        offer(null);
        Widgets.show(settings, false);
        Widgets.show(mapping, false);
    }

    private Fields fields() {
        return requireNonNull(fields);
    }
}
