package health.corridor.ui.studies;

import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.RecordingState;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.text.Messages;
import health.corridor.ui.convert.ImportPage;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import health.corridor.ui.labelling.EditorPage;
import health.corridor.ui.models.CalibrationPage;
import health.corridor.ui.recorder.RecorderPage;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The chosen participant's consent and recordings, on the right of the Studies screen. */
final class ParticipantController {
    private final Workspace workspace;
    private final Place place;
    private final Questions questions;
    private @Nullable Participant participant;

    @FXML
    private Label title;

    @FXML
    private Label history;

    @FXML
    private Label barred;

    @FXML
    private Label details;

    @FXML
    private Button consent;

    @FXML
    private Button label;

    @FXML
    private Button rename;

    @FXML
    private Button retract;

    @FXML
    private HBox gathering;

    @FXML
    private TableView<StudyRecording> recordings;

    ParticipantController(Workspace workspace, Place place, Questions questions) {
        this.workspace = workspace;
        this.place = place;
        this.questions = questions;
    }

    @FXML
    private void initialize() {
        Widgets.column(recordings, "studies.recording", 18, StudyRecording::name);
        Widgets.column(recordings, "studies.sensors", 15, Overview::sensors);
        Widgets.column(recordings, "studies.length", 8, recording -> Overview.length(recording.durationS()));
        Widgets.column(recordings, "studies.labelled", 9, Overview::labelled);
        Widgets.column(
                recordings,
                "studies.toReview",
                10,
                recording -> recording.labels().proposals() == 0
                        ? ""
                        : String.valueOf(recording.labels().proposals()));
        Widgets.column(recordings, "studies.notes", 20, Overview::notes);
        Widgets.onOpen(recordings, 2, recording -> label.fire());
        recordings.setPlaceholder(Widgets.label(Messages.text("studies.noRecordings"), "text-muted"));
        recordings.getSelectionModel().selectedItemProperty().addListener((property, was, is) -> choose());
    }

    void show(Participant shown, List<StudyRecording> theirs) {
        participant = shown;
        title.setText(shown.code());
        Widgets.say(history, shown.history().stream().map(Overview::words).collect(Collectors.joining("\n")));
        Widgets.say(
                barred,
                shown.consented()
                        ? ""
                        : Messages.text(
                                shown.history().isEmpty() ? "studio.noConsent" : "studio.withdrawn", shown.code()));
        consent.setText(Messages.text(shown.consented() ? "studies.withdraw" : "studies.giveConsent"));
        gathering.setDisable(!shown.consented());
        UUID wanted = place.recording;
        recordings.getItems().setAll(theirs);
        recordings
                .getSelectionModel()
                .select(theirs.stream()
                        .filter(each -> each.id().equals(wanted))
                        .findFirst()
                        .map(theirs::indexOf)
                        .orElse(theirs.size() - 1));
        recordings.scrollTo(recordings.getSelectionModel().getSelectedIndex());
        choose();
    }

    private Optional<StudyRecording> chosen() {
        return Optional.ofNullable(recordings.getSelectionModel().getSelectedItem());
    }

    private void choose() {
        Optional<StudyRecording> standing = chosen().filter(recording -> recording.state() != RecordingState.IN_ERROR);
        label.setDisable(standing.filter(
                        recording -> recording.opens() && !recording.sensors().isEmpty())
                .isEmpty());
        rename.setDisable(standing.isEmpty());
        retract.setDisable(standing.isEmpty());
        details.setText(chosen().map(Overview::details).orElse(""));
        place.recording = chosen().map(StudyRecording::id).orElse(null);
    }

    /** The participant who is about to get a recording, which the screen then comes back to as the newest. */
    private UUID gatheringFor() {
        place.recording = null;
        return Objects.requireNonNull(participant).id();
    }

    @FXML
    private void consent() {
        questions.consent(Objects.requireNonNull(participant));
    }

    @FXML
    private void record() {
        RecorderPage.open(workspace, gatheringFor(), workspace.go()::studies);
    }

    @FXML
    private void importRecording() {
        ImportPage.open(workspace, gatheringFor(), workspace.go()::studies);
    }

    @FXML
    private void calibrate() {
        CalibrationPage.open(workspace, gatheringFor(), workspace.go()::studies);
    }

    @FXML
    private void label() {
        chosen().ifPresent(recording -> EditorPage.open(workspace, recording.id(), workspace.go()::studies));
    }

    @FXML
    private void rename() {
        chosen().ifPresent(questions::rename);
    }

    @FXML
    private void retract() {
        chosen().ifPresent(questions::retract);
    }
}
