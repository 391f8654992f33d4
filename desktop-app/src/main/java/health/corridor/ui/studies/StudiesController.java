package health.corridor.ui.studies;

import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Study;
import health.corridor.text.Messages;
import health.corridor.ui.convert.ExportPage;
import health.corridor.ui.convert.ImportPage;
import health.corridor.ui.form.Choice;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Views;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import health.corridor.ui.recorder.RecorderPage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The researcher's first screen: a study, its participants, and the ways to everything that is done with them. */
public final class StudiesController implements Page {
    private final Workspace workspace;
    private final Place place;
    private final Questions questions;
    private final ParticipantController person;
    private Overview overview = Overview.EMPTY;

    @FXML
    private VBox content;

    @FXML
    private VBox empty;

    @FXML
    private StackPane right;

    @FXML
    private Choice studies;

    @FXML
    private Label summary;

    @FXML
    private Button first;

    @FXML
    private Button enrol;

    @FXML
    private Button export;

    @FXML
    private TableView<Participant> participants;

    /** The screen, at the place where it was left. */
    public StudiesController(Workspace workspace, Place place) {
        this.workspace = workspace;
        this.place = place;
        this.questions = new Questions(workspace, place);
        this.person = new ParticipantController(workspace, place, questions);
    }

    @Override
    public void shown() {
        right.getChildren().add(Views.load(person));
        Widgets.column(participants, "studies.code", 10, Participant::code);
        Widgets.column(participants, "studies.consent", 12, Overview::consent);
        Widgets.column(
                participants,
                "studies.recordings",
                11,
                participant -> String.valueOf(overview.of(participant).size()));
        participants.setPlaceholder(Widgets.label(Messages.text("studies.noParticipants"), "text-muted"));
        participants.getSelectionModel().selectedItemProperty().addListener((property, was, chosen) -> {
            right.setVisible(chosen != null);
            if (chosen != null) {
                place.participant = chosen.id();
                person.show(chosen, overview.of(chosen));
            }
        });
        studies.value().addListener((property, was, chosen) -> {
            if (!UUID.fromString(chosen).equals(place.study)) {
                place.study = UUID.fromString(chosen);
                read(() -> {});
            }
        });
        read(() -> (overview.study().isEmpty() ? first : overview.participants().isEmpty() ? enrol : participants)
                .requestFocus());
    }

    private void read(Runnable then) {
        UUID wanted = place.study;
        workspace.run(() -> Overview.read(workspace.clinic().studio(), wanted), found -> {
            if (Objects.equals(wanted, place.study)) {
                show(found);
                then.run();
            }
        });
    }

    private void show(Overview found) {
        overview = found;
        empty.setVisible(found.study().isEmpty());
        content.setVisible(found.study().isPresent());
        found.study().ifPresent(study -> {
            place.study = study.id();
            if (studies.value().get().isEmpty()) {
                Map<String, String> names = new LinkedHashMap<>();
                found.studies().forEach(each -> names.put(each.id().toString(), each.name()));
                studies.offer(names);
                studies.value().set(study.id().toString());
            }
        });
        summary.setText(found.summary());
        export.setDisable(found.usable().isEmpty());
        int wanted = found.participants().stream().map(Participant::id).toList().indexOf(place.participant);
        participants.getSelectionModel().clearSelection();
        participants.getItems().setAll(found.participants());
        participants.getSelectionModel().select(Math.max(0, wanted));
        participants.scrollTo(Math.max(0, wanted));
    }

    private Study study() {
        return overview.study().orElseThrow();
    }

    @FXML
    private void add() {
        questions.study(null);
    }

    @FXML
    private void edit() {
        questions.study(study());
    }

    @FXML
    private void enrol() {
        questions.enrol(study());
    }

    @FXML
    private void scripts() {
        RecorderPage.openScripts(workspace, study().id(), workspace.go()::studies);
    }

    @FXML
    private void importSet() {
        ImportPage.openSet(workspace, study().id(), workspace.go()::studies);
    }

    @FXML
    private void export() {
        ExportPage.open(workspace, study().id(), workspace.go()::studies);
    }

    @FXML
    private void models() {
        workspace.go().models();
    }
}
