package health.corridor.ui.models;

import static health.corridor.text.Messages.text;
import static java.util.Objects.requireNonNull;

import health.corridor.clinic.models.personal.Calibration;
import health.corridor.clinic.models.personal.Calibrations;
import health.corridor.clinic.models.personal.PersonalModel;
import health.corridor.clinic.models.personal.Plan;
import health.corridor.clinic.models.shelf.ModelFacts;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.Script;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.text.Formats;
import health.corridor.text.LabelNames;
import health.corridor.ui.kit.LongJob;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import health.corridor.ui.recorder.RecorderPage;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One participant's calibration: what is recorded, what remains, and what the personal models gain. */
public final class CalibrationPage implements Page {
    private final Workspace workspace;
    private final UUID participant;
    private final Runnable back;
    private final Calibrations calibrations;
    private @Nullable Calibration calibration;

    @FXML
    private Label title;

    @FXML
    private LongJob job;

    @FXML
    private Label noConsent;

    @FXML
    private HBox body;

    @FXML
    private GridPane steps;

    @FXML
    private Label markHeading;

    @FXML
    private VBox recordings;

    @FXML
    private VBox models;

    @FXML
    private Button record;

    @FXML
    private Button discard;

    @FXML
    private Button make;

    private CalibrationPage(Workspace workspace, UUID participant, Runnable back) {
        this.workspace = workspace;
        this.participant = participant;
        this.back = back;
        this.calibrations = workspace.clinic().models().calibrations();
    }

    /** Shows the page, from where the calibration was left. */
    public static void open(Workspace workspace, UUID participant, Runnable back) {
        workspace.go().within(new CalibrationPage(workspace, participant, back));
    }

    @Override
    public void shown() {
        body.disableProperty()
                .bind(job.running()
                        .or(noConsent.visibleProperty())
                        .or(record.textProperty().isEmpty()));
        workspace.run(() -> calibrations.of(participant), found -> {
            show(found);
            (found.ready() ? make : record).requestFocus();
        });
    }

    @Override
    public void leave() {
        job.cancel();
    }

    @Override
    public void release() {
        job.cancel();
    }

    /** Rows are made anew, so the focus is handed to the control with the same id. */
    private void show(Calibration found) {
        String focused = Optional.ofNullable(body.getScene())
                .map(Scene::getFocusOwner)
                .map(Node::getId)
                .orElse("");
        calibration = found;
        title.setText(text("models.calibration.title", found.participant().code()));
        Widgets.show(noConsent, !found.participant().consented());
        steps.getChildren().clear();
        found.steps().forEach(this::addStep);
        Widgets.show(markHeading, !found.recordings().isEmpty());
        recordings
                .getChildren()
                .setAll(found.recordings().stream()
                        .map(each -> mark(found, each))
                        .toList());
        showModels(found);
        int leftS = found.remaining().stream().mapToInt(Calibration.Step::leftS).sum();
        record.setText(
                leftS == 0
                        ? text("models.calibration.recorded")
                        : text("models.calibration.recordRest", Formats.clock(leftS)));
        record.setDisable(leftS == 0);
        make.setDisable(!found.ready());
        discard.setDisable(!anyServes(found));
        Stream.concat(steps.getChildren().stream(), recordings.getChildren().stream())
                .filter(node -> focused.equals(node.getId()))
                .forEach(Node::requestFocus);
    }

    private void addStep(Calibration.Step step) {
        Plan.Activity activity = step.activity();
        String name = name(activity.track(), activity.label());
        ProgressBar bar = new ProgressBar(step.done() ? 1 : step.recordedS() / Calibration.ASKED_S);
        bar.getStyleClass().add("score-bar");
        bar.setAccessibleText(name);
        String state = activity.skipped()
                ? text("models.calibration.skipped")
                : step.done()
                        ? text("models.calibration.done")
                        : text(
                                "models.calibration.part",
                                Formats.clock(step.recordedS()),
                                Formats.clock(Calibration.ASKED_S));
        CheckBox skip = new CheckBox(text("models.calibration.skip"));
        skip.setId("skip-" + steps.getRowCount());
        skip.setAccessibleText(text("models.described", name, skip.getText()));
        skip.setSelected(activity.skipped());
        skip.setOnAction(event -> plan(new Plan.Activity(activity.track(), activity.label(), skip.isSelected())));
        steps.addRow(steps.getRowCount(), Widgets.label(name), bar, Widgets.label(state), skip);
    }

    private Node mark(Calibration found, StudyRecording recording) {
        String labels = recording.labels().seconds().values().stream()
                .flatMap(track -> track.keySet().stream())
                .collect(Collectors.joining(", "));
        CheckBox box = new CheckBox(text("models.described", recording.name(), labels));
        box.setId(recording.id().toString());
        box.setMnemonicParsing(false);
        box.setWrapText(true);
        box.setMinHeight(Region.USE_PREF_SIZE);
        box.setSelected(found.plan().uses(recording));
        box.setOnAction(event -> {
            boolean counts = box.isSelected();
            change(seen -> calibrations.mark(seen, recording.id(), counts));
        });
        return box;
    }

    private void showModels(Calibration found) {
        String state = found.models().isEmpty()
                ? "models.calibration.none"
                : anyServes(found) ? "models.calibration.inUse" : "models.calibration.noneInUse";
        models.getChildren()
                .setAll(Widgets.label(text(state, found.participant().code()), "text-muted"));
        for (PersonalModel model : found.models()) {
            ModelFacts facts = model.facts();
            models.getChildren()
                    .addAll(
                            Widgets.label(
                                    text(
                                            model.serves() ? "models.calibration.used" : "models.calibration.unused",
                                            text(
                                                    "models.subject",
                                                    facts.track(),
                                                    ModelWords.sensors(facts.placements()))),
                                    "text-bold"),
                            Widgets.label(ModelWords.gain(model), ModelWords.worse(model) ? "warning-box" : "done-box"),
                            Widgets.label(
                                    text(
                                            "models.calibration.madeFrom",
                                            facts.version(),
                                            model.base(),
                                            Formats.dateTime(model.madeAt()),
                                            String.join(", ", facts.labels())),
                                    "small-print",
                                    "text-muted"));
        }
    }

    private static boolean anyServes(Calibration found) {
        return found.models().stream().anyMatch(PersonalModel::serves);
    }

    private static String name(String track, String label) {
        return text("models.activity", LabelNames.of(label), track);
    }

    private void plan(Plan.Activity activity) {
        change(seen -> calibrations.plan(seen, activity));
    }

    /** A refused change leaves the boxes as they are stored. */
    private void change(UnaryOperator<Calibration> useCase) {
        Calibration seen = requireNonNull(calibration);
        workspace.tasks().run(() -> useCase.apply(seen), this::show, failure -> {
            workspace.go().fail(failure);
            workspace.run(() -> calibrations.of(participant), this::show);
        });
    }

    @FXML
    private void add() {
        Calibration seen = requireNonNull(calibration);
        workspace.run(() -> calibrations.further(seen), further -> {
            List<String> names = further.stream()
                    .map(each -> name(each.track(), each.label()))
                    .toList();
            workspace
                    .dialogs()
                    .choose(text("models.calibration.which"), names)
                    .ifPresent(name -> plan(further.get(names.indexOf(name))));
        });
    }

    @FXML
    private void record() {
        List<Script.Step> remaining = requireNonNull(calibration).remaining().stream()
                .map(step ->
                        Script.Step.of(step.activity().track(), step.activity().label(), step.leftS()))
                .toList();
        RecorderPage.open(
                workspace,
                participant,
                Script.of(text("models.calibration.name"), remaining),
                Purpose.CALIBRATION,
                () -> open(workspace, participant, back));
    }

    @FXML
    private void make() {
        job.run(progress -> calibrations.make(participant, progress), this::show, failure -> {
            if (!(failure instanceof CancellationException)) {
                workspace.go().fail(failure);
            }
        });
    }

    @FXML
    private void discard() {
        change(seen -> calibrations.discard(participant));
    }

    @FXML
    private void back() {
        back.run();
    }
}
