package health.corridor.ui.patients;

import atlantafx.base.controls.CustomTextField;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.Patients;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.List;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;

/** Search as you type, and the tests that wait to be finished. */
public final class PatientsController implements Page {

    private final Workspace workspace;
    private final PauseTransition typingPause = new PauseTransition(javafx.util.Duration.millis(120));

    @FXML
    private CustomTextField search;

    @FXML
    private Button clear;

    @FXML
    private TableView<Patient> table;

    @FXML
    private Label empty;

    @FXML
    private Label more;

    @FXML
    private VBox root;

    /** The screen. */
    public PatientsController(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public void shown() {
        PatientColumns.add(table);
        Widgets.onOpen(table, 1, this::open);
        Widgets.show(more, false);

        clear.visibleProperty().bind(search.textProperty().isNotEmpty());
        typingPause.setOnFinished(event -> find(found -> {}));
        search.textProperty().addListener((property, was, typed) -> typingPause.playFromStart());
        search.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.DOWN) {
                table.requestFocus();
                table.getSelectionModel().selectFirst();
            }
        });
        search.requestFocus();
        find(found -> {});
        root.getChildren().add(1, new UnfinishedWalks(workspace));
    }

    @Override
    public void leave() {
        typingPause.stop();
    }

    /** Enter opens a patient only when the text as it now stands finds exactly one. */
    @FXML
    private void openOnlyMatch() {
        typingPause.stop();
        find(found -> {
            if (found.size() == 1) {
                open(found.get(0));
            }
        });
    }

    @FXML
    private void clear() {
        search.clear();
        search.requestFocus();
    }

    @FXML
    private void add() {
        workspace.go().editPatient(null);
    }

    private void find(Consumer<List<Patient>> then) {
        String typed = search.getText();
        workspace.run(() -> workspace.clinic().patients().search(typed), found -> {
            table.getItems().setAll(found);
            empty.setText(Messages.text(typed.isBlank() ? "patients.none" : "patients.noMatch"));
            Widgets.say(
                    more,
                    found.size() < Patients.MOST_FOUND ? "" : Messages.text("patients.more", Patients.MOST_FOUND));
            then.accept(found);
        });
    }

    private void open(Patient patient) {
        workspace.go().patient(patient.id());
    }
}
