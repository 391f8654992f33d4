package health.corridor.ui.admin;

import health.corridor.ui.form.Segments;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Views;
import health.corridor.ui.kit.Workspace;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.layout.StackPane;

/** Shows one of the administrator's pages under a row of tabs. */
public final class AdminController implements Page {
    private final Workspace workspace;
    private volatile Page page = new Page() {};
    private String current = "";

    @FXML
    private Segments tabs;

    @FXML
    private StackPane content;

    /** The screen, at its first tab. */
    public AdminController(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public void shown() {
        tabs.offer(Stream.of(Tab.values()));
        tabs.value().addListener((property, was, chosen) -> {
            if (!chosen.equals(current)) {
                page.beforeLeaving(() -> open(chosen));
                Platform.runLater(() -> tabs.value().set(current)); // the page may have kept its place
            }
        });
        open(Tab.STAFF.name());
    }

    @Override
    public void beforeLeaving(Runnable proceed) {
        page.beforeLeaving(proceed);
    }

    @Override
    public void leave() {
        page.leave();
    }

    @Override
    public void release() {
        page.release();
    }

    private void open(String tab) {
        page.leave();
        current = tab;
        tabs.value().set(tab);
        page = Tab.valueOf(tab).page(workspace);
        Parent view = Views.load(page);
        content.getChildren().setAll(view);
        view.applyCss();
        page.shown();
    }
}
