package health.corridor.ui.setup;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.walktest.WalkHistory;
import health.corridor.exchange.report.Cautions;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Workspace;
import java.time.OffsetDateTime;
import java.util.function.Consumer;

/** The set-up's form as it grows from step to step; going back keeps what was typed. */
public final class SetupSteps {
    private final Workspace workspace;
    private final WalkHistory history;
    private final Consumer<Page> show;
    private Form form;

    /** A set-up that starts from the patient's history, with the given fields laid over it. */
    public SetupSteps(Workspace workspace, WalkHistory history, Form given, Consumer<Page> show) {
        this.workspace = workspace;
        this.history = history;
        this.show = show;
        this.form = history.suggestedSetup().with(given);
    }

    /** Shows the first step. */
    public void baseline() {
        show.accept(new BaselineController(this));
    }

    /** Shows the last step. */
    public void ready() {
        show.accept(new ReadyController(this));
    }

    void safety() {
        show.accept(new SafetyController(this));
    }

    Workspace workspace() {
        return workspace;
    }

    Patient patient() {
        return history.record().patient();
    }

    Form form() {
        return form;
    }

    Form keep(Form typed) {
        form = form.with(typed);
        return form;
    }

    /** What to know if the patient has already walked today; empty when there is nothing. */
    String cautionForToday() {
        OffsetDateTime now = workspace.clinic().timing().now();
        return history.lastOn(now.toLocalDate())
                .map(earlier -> Cautions.beforeAnotherTest(earlier, now))
                .orElse("");
    }
}
