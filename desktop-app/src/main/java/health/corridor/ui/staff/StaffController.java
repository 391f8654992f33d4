package health.corridor.ui.staff;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.Role;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.form.Passwords;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** Lists the staff, and adds to them. */
public final class StaffController implements Page {
    private final Workspace workspace;
    private @Nullable Fields fields;

    @FXML
    private Parent root;

    @FXML
    private TableView<Actor> table;

    /** The screen. */
    public StaffController(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public void shown() {
        Widgets.column(table, "field.fullName", 20, Actor::fullName);
        Widgets.column(table, "field.userName", 12, Actor::userName);
        Widgets.column(table, "field.roles", 36, member -> Messages.names(member.roles()));
        fields = new Fields(root, workspace.go()::fail);
        fields.options("roles").offer(Stream.of(Role.values()));
        refresh();
    }

    @FXML
    private void add() {
        Fields form = requireNonNull(fields);
        form.submit(
                workspace.tasks(),
                typed -> Passwords.use(
                        typed, password -> workspace.clinic().staff().add(typed, password)),
                added -> {
                    form.read()
                            .fields()
                            .keySet()
                            .forEach(name -> form.get(name).value().set(""));
                    refresh();
                });
    }

    private void refresh() {
        workspace.run(workspace.clinic().staff()::all, table.getItems()::setAll);
    }
}
