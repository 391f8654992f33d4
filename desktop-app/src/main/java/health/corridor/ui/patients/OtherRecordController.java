package health.corridor.ui.patients;

import health.corridor.clinic.patients.Patient;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import health.corridor.ui.merge.MergeController;
import java.time.LocalDate;
import javafx.animation.PauseTransition;
import javafx.fxml.FXML;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;

/** Finds the second record of the patient in view. It begins with those who share their birth date. */
public final class OtherRecordController implements Page {
    private final Workspace workspace;
    private final Patient patient;
    private final PauseTransition typingPause = new PauseTransition(javafx.util.Duration.millis(120));

    @FXML
    private TextField search;

    @FXML
    private TableView<Patient> table;

    /** The screen. */
    public OtherRecordController(Workspace workspace, Patient patient) {
        this.workspace = workspace;
        this.patient = patient;
    }

    @Override
    public void shown() {
        PatientColumns.add(table);
        Widgets.onOpen(table, 1, other -> MergeController.open(workspace, patient, other));
        LocalDate born = patient.details().birthDate();
        search.setText(born == null ? "" : born.toString());
        typingPause.setOnFinished(event -> find());
        search.textProperty().addListener(changed -> typingPause.playFromStart());
        search.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.DOWN || key.getCode() == KeyCode.ENTER) {
                table.requestFocus();
                table.getSelectionModel().selectFirst();
            }
        });
        search.requestFocus();
        search.selectAll();
        find();
    }

    @Override
    public void leave() {
        typingPause.stop();
    }

    private void find() {
        String typed = search.getText();
        workspace.run(
                () -> workspace.clinic().patients().search(typed),
                found -> table.getItems()
                        .setAll(found.stream()
                                .filter(one -> !one.id().equals(patient.id()))
                                .toList()));
    }

    @FXML
    private void back() {
        workspace.go().patient(patient.id());
    }
}
