package health.corridor.ui.shell;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Actor;
import health.corridor.clinic.patients.Patient;
import health.corridor.text.Messages;
import health.corridor.ui.audit.ClockBar;
import health.corridor.ui.kit.Dialogs;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Sounds;
import health.corridor.ui.kit.Tasks;
import health.corridor.ui.kit.Theme;
import health.corridor.ui.kit.Views;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import health.corridor.ui.live.LiveController;
import java.util.Optional;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The frame, and the page that it shows. */
public final class ShellController {
    private final Workspace workspace;
    private final Runnable signOut;
    private final Routes routes;
    private final Links links;
    private final Banner banner = new Banner();
    private final Timeline watching = Widgets.every(javafx.util.Duration.minutes(1), this::countEscalated);
    private volatile @Nullable Page page;
    private @Nullable Page clicked;
    private @Nullable Patient patient;
    private volatile Section section = Section.PATIENTS;

    @FXML
    private VBox navigation;

    @FXML
    private ScrollPane linksPane;

    @FXML
    private Label clinicName;

    @FXML
    private Label userName;

    @FXML
    private CheckBox dark;

    @FXML
    private VBox main;

    @FXML
    private ProgressBar progress;

    @FXML
    private HBox failureBar;

    @FXML
    private Label failure;

    @FXML
    private StackPane content;

    /** A shell for a signed-in user. */
    public ShellController(Clinic clinic, Tasks tasks, Theme theme, Dialogs dialogs, Sounds sounds, Runnable signOut) {
        this.routes = new Routes(this, go -> new Workspace(clinic, tasks, go, theme, dialogs, sounds));
        this.workspace = routes.workspace();
        this.signOut = signOut;
        this.links = new Links(clinic.actor(), this::follow);
    }

    /** Shows the first page that the user's roles allow. */
    public void begin() {
        Actor actor = workspace.clinic().actor();
        clinicName.setText(workspace.clinic().name());
        userName.setText(actor.fullName());
        linksPane.setContent(links);
        main.getChildren().add(0, banner);
        main.getChildren().add(1, new ClockBar(workspace, navigation.disabledProperty()));
        dark.selectedProperty().bindBidirectional(workspace.theme().dark());
        progress.visibleProperty().bind(workspace.tasks().running().greaterThan(0));
        progress.progressProperty()
                .bind(Bindings.when(progress.visibleProperty())
                        .then(ProgressBar.INDETERMINATE_PROGRESS)
                        .otherwise(0));
        content.addEventFilter(MouseEvent.MOUSE_PRESSED, this::ignoreSecondClick);
        dismiss();
        Section.first(actor)
                .ifPresentOrElse(
                        first -> routes.open(first, null),
                        () -> content.getChildren()
                                .setAll(Widgets.label(Messages.text("shell.nothingForRole"), "text-muted")));
        watching.play();
        if (section != Section.WORKLIST) {
            countEscalated();
        }
    }

    /** Whether a test is on the screen. */
    public boolean walking() {
        return page instanceof LiveController;
    }

    /** Proceeds once the page has nothing left to lose. */
    public void beforeLeaving(Runnable proceed) {
        Optional.ofNullable(page).ifPresentOrElse(shown -> shown.beforeLeaving(proceed), proceed);
    }

    /** Whether a test is being set up, run or closed. Any thread may ask. */
    public boolean atBedside() {
        return section == Section.WALK;
    }

    /** Lets the page save and stop whatever it runs, as the application ends. */
    public void release() {
        routes.modelWork().cancel();
        Optional.ofNullable(page).ifPresent(Page::release);
    }

    void show(Page next, Section under, @Nullable Patient about) {
        Parent view = Views.load(next);
        Optional.ofNullable(page).ifPresent(Page::leave);
        page = next;
        section = under;
        patient = about;
        if (atBedside()) {
            routes.modelWork().makeWayForWalk();
        }
        navigation.setDisable(walking());
        links.mark(under, about);
        banner.show(about, workspace.clinic().timing().now().toLocalDate());
        dismiss();
        content.getChildren().setAll(view);
        view.applyCss(); // builds the skins, without which nothing inside a scroll pane can take the focus
        next.shown();
    }

    void showInstead(Page next) {
        show(next, section, patient);
    }

    void showFailure(String sentence) {
        showNotice(sentence, true);
    }

    void showNotice(String sentence, boolean failed) {
        failureBar.getStyleClass().setAll(failed ? "danger-box" : "done-box");
        failure.setText(sentence);
        Widgets.show(failureBar, true);
    }

    /** Nothing is counted during a walk test, which nothing may interrupt. */
    void countEscalated() {
        if (workspace.clinic().actor().may(Action.VIEW_WORKLIST) && !walking()) {
            workspace.run(workspace.clinic().alerts()::escalated, links::showEscalated);
        }
    }

    private void follow(Section link) {
        if (link != Section.WALK || section != Section.WALK) { // that would throw the set-up away
            beforeLeaving(() -> routes.open(link, patient));
        }
    }

    /** The second half of a double click must not press whatever the first half brought under the pointer. */
    private void ignoreSecondClick(MouseEvent press) {
        if (press.getClickCount() == 1) {
            clicked = page;
        } else if (clicked != page) {
            press.consume();
        }
    }

    @FXML
    private void dismiss() {
        Widgets.show(failureBar, false);
    }

    @FXML
    private void signOut() {
        beforeLeaving(() -> {
            watching.stop();
            routes.modelWork().cancel();
            Optional.ofNullable(page).ifPresent(Page::leave);
            signOut.run();
        });
    }
}
