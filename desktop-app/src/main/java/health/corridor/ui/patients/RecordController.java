package health.corridor.ui.patients;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.patients.Measurement;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientDetails;
import health.corridor.clinic.patients.PatientRecord;
import health.corridor.clinic.patients.PatientStatus;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.kit.JobPage;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import health.corridor.ui.merge.MergeHistory;
import health.corridor.ui.paper.Exports;
import health.corridor.ui.paper.Papers;
import java.util.List;
import java.util.UUID;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A patient's details, and their height and weight over time. */
public final class RecordController extends JobPage {
    private final Workspace workspace;
    private final PatientRecord record;
    private final Patient patient;
    private @Nullable Fields fields;

    @FXML
    private Parent root;

    @FXML
    private Label sex;

    @FXML
    private Label status;

    @FXML
    private Label doctor;

    @FXML
    private Label diagnoses;

    @FXML
    private Label allergies;

    @FXML
    private Button walk;

    @FXML
    private Button retract;

    @FXML
    private Button merge;

    @FXML
    private Button whole;

    @FXML
    private VBox facts;

    @FXML
    private TableView<Measurement> table;

    /** The screen. */
    public RecordController(Workspace workspace, PatientRecord record) {
        super(workspace, Messages.text("whole.leave"));
        this.workspace = workspace;
        this.record = record;
        this.patient = record.patient();
    }

    @Override
    public void shown() {
        PatientDetails details = patient.details();
        sex.setText(Messages.name(details.sex()));
        status.setText(Messages.name(details.status()));
        workspace.run(workspace.clinic().patients()::colleagues, this::showDoctor);
        diagnoses.setText(
                details.diagnoses().isEmpty()
                        ? Messages.text("record.noDiagnoses")
                        : String.join("\n", details.diagnoses()));
        List<String> known = details.allergies();
        allergies.setText(known == null || known.isEmpty() ? details.allergiesInWords() : String.join("\n", known));
        walk.setDisable(details.status() == PatientStatus.DECEASED);

        Widgets.column(table, "field.measuredOn", 14, measured -> Formats.date(measured.observedAt()));
        Widgets.column(table, "field.heightCm", 12, measured -> Formats.plain(measured.heightCm()));
        Widgets.column(table, "field.weightKg", 12, measured -> Formats.plain(measured.weightKg()));
        Widgets.column(
                table, "record.remark", 16, measured -> measured.inError() ? Messages.text("Stage.IN_ERROR") : "");
        retract.disableProperty()
                .bind(table.getSelectionModel()
                        .selectedItemProperty()
                        .map(Measurement::inError)
                        .orElse(true));
        fields = new Fields(root, workspace.go()::fail);
        show(record);
        Widgets.show(merge, workspace.clinic().actor().may(Action.MERGE_PATIENTS));
        whole.disableProperty().bind(job().running());
        facts.getChildren().add(new MergeHistory(workspace, patient.id()));
        walk.requestFocus();
    }

    private void showDoctor(List<Actor> colleagues) {
        doctor.setText(colleagues.stream()
                .filter(member -> member.id().equals(patient.details().doctor()))
                .map(Actor::label)
                .findFirst()
                .orElse(Messages.text("field.noDoctor")));
    }

    @FXML
    private void walk() {
        workspace.go().setUpWalk(patient.id(), Form.EMPTY);
    }

    @FXML
    private void edit() {
        workspace.go().editPatient(patient);
    }

    @FXML
    private void saveFhir() {
        Papers.saveFhir(workspace, patient.id());
    }

    @FXML
    private void saveWhole() {
        Exports.saveWholeRecord(workspace, job(), patient);
    }

    @FXML
    private void merge() {
        beforeLeaving(() -> workspace.go().within(new OtherRecordController(workspace, patient)));
    }

    @FXML
    private void measure() {
        requireNonNull(fields)
                .submit(
                        workspace.tasks(),
                        form -> workspace.clinic().patients().measure(patient.id(), form),
                        this::show);
    }

    @FXML
    private void retract() {
        UUID measurement = table.getSelectionModel().getSelectedItem().id();
        workspace.run(() -> workspace.clinic().patients().retractMeasurement(patient.id(), measurement), this::show);
    }

    private void show(PatientRecord current) {
        table.getItems().setAll(current.measurements());
        requireNonNull(fields)
                .fill(Form.EMPTY
                        .with("measuredOn", workspace.clinic().timing().now().toLocalDate())
                        .with("heightCm", null)
                        .with("weightKg", null));
    }
}
