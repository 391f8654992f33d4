package health.corridor.ui.setup;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.walktest.plan.Baseline;
import health.corridor.clinic.walktest.plan.Protocol;
import health.corridor.ui.form.Fields;
import health.corridor.ui.form.Segments;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** Step one: the test, its conditions, and the patient at rest. */
final class BaselineController implements Page {
    private final SetupSteps steps;
    private @Nullable Fields fields;

    @FXML
    private Parent root;

    @FXML
    private Label caution;

    @FXML
    private Segments protocol;

    BaselineController(SetupSteps steps) {
        this.steps = steps;
    }

    @Override
    public void shown() {
        Fields form = new Fields(root, steps.workspace().go()::fail);
        protocol.offerProtocols();

        form.fill(steps.form());
        protocol.value()
                .subscribe(id -> Widgets.show(
                        form.get("courseM"),
                        Protocol.find(id).filter(Protocol::hasGoal).isEmpty()));
        Widgets.say(caution, steps.cautionForToday());
        form.get("rest.spo2").focus();
        fields = form;
    }

    @FXML
    private void next() {
        requireNonNull(fields).attempt(typed -> {
            Baseline.read(steps.keep(typed));
            steps.safety();
        });
    }
}
