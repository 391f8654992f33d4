package health.corridor.ui.models;

import static health.corridor.text.Messages.text;

import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.models.training.Supply;
import health.corridor.clinic.models.training.Training;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The form that starts a training. */
public final class TrainController implements Page {
    private final Workspace workspace;
    private final ModelWork work;
    private final Training training;
    private @Nullable Fields fields;

    @FXML
    private VBox root;

    @FXML
    private ScrollPane form;

    @FXML
    private Label nothing;

    @FXML
    private Label supply;

    @FXML
    private Button start;

    TrainController(Workspace workspace, ModelWork work) {
        this.workspace = workspace;
        this.work = work;
        this.training = workspace.clinic().models().training();
    }

    @Override
    public void shown() {
        work.showIn(root);
        form.setVisible(false);
        form.disableProperty().bind(work.running());
        workspace.run(training::supplies, this::offer);
    }

    private void offer(List<Supply> supplies) {
        Widgets.show(nothing, supplies.isEmpty());
        if (supplies.isEmpty()) {
            return;
        }
        Fields all = new Fields(form, workspace.go()::fail);
        fields = all;
        Map<String, String> tracks = new TreeMap<>();
        Map<String, String> studies = new LinkedHashMap<>();
        Map<String, String> methods = new LinkedHashMap<>();
        for (Supply each : supplies) {
            tracks.put(each.track(), each.track());
            studies.put(each.study().id().toString(), each.study().name());
        }
        for (String method : ActivityTrainer.methods()) {
            String key = "models.method." + method;
            methods.put(
                    method, Messages.bundle().containsKey(key) ? text("models.described", method, text(key)) : method);
        }
        all.options("track").offer(tracks);
        all.options("studies").offer(studies);
        all.options("sensors").offer(Stream.of(Placement.values()));
        all.options("methods").offer(methods);
        all.onChange(() -> supply.setText(sum(supplies, all.read())));
        Supply largest = Collections.max(supplies, Comparator.comparingDouble(Supply::labelledS));
        all.fill(Form.EMPTY
                .with("track", largest.track())
                .with("studies", largest.study().id())
                .with("sensors", List.of(Placement.values()))
                .with("methods", ActivityTrainer.DEFAULT_METHOD)
                .with("seed", 1));
        form.setVisible(true);
        all.get("track").focus();
    }

    private static String sum(List<Supply> supplies, Form typed) {
        List<Supply> chosen = supplies.stream()
                .filter(each -> each.track().equals(typed.get("track"))
                        && typed.get("studies").contains(each.study().id().toString()))
                .toList();
        return text(
                "models.train.supply",
                ModelWords.people(chosen.stream().mapToInt(Supply::people).sum()),
                ModelWords.duration(
                        chosen.stream().mapToDouble(Supply::labelledS).sum()));
    }

    @FXML
    private void start() {
        Fields all = fields;
        if (all == null) {
            return;
        }
        all.attempt(typed -> {
            if (typed.get("sensors").isEmpty()) {
                throw InvalidForm.at("sensors", "models.chooseSensor");
            }
            work.start(
                    root,
                    false,
                    progress -> training.train(typed, progress),
                    results -> new ScoresController(workspace, work, text("models.result.trained"), results),
                    all::show);
        });
    }

    @FXML
    private void back() {
        workspace.go().models();
    }
}
