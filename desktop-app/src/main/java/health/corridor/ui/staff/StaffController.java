package health.corridor.ui.staff;

import health.corridor.clinic.access.Member;
import health.corridor.text.Messages;
import health.corridor.ui.kit.JobPage;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Views;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.concurrent.CancellationException;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** Lists the staff, beside the form for the chosen member or for a new one. */
public final class StaffController extends JobPage {
    private final Workspace workspace;

    @FXML
    private Parent columns;

    @FXML
    private TableView<Member> table;

    @FXML
    private ScrollPane side;

    @FXML
    private Button another;

    /** The screen. */
    public StaffController(Workspace workspace) {
        super(workspace, Messages.text("security.confirmCancel"));
        this.workspace = workspace;
    }

    @Override
    public void shown() {
        Widgets.column(table, "field.fullName", 17, member -> member.actor().fullName());
        Widgets.column(table, "field.userName", 11, Member::userName);
        Widgets.column(
                table,
                "field.roles",
                33,
                member -> Messages.names(member.actor().roles()));
        Widgets.column(table, "staff.standing", 19, Member::standingInWords);
        ObservableValue<@Nullable Member> chosen = table.getSelectionModel().selectedItemProperty();
        chosen.subscribe(member -> {
            another.setDisable(member == null);
            show(
                    member == null
                            ? new NewMemberController(workspace, this::done)
                            : new MemberController(workspace, member, this));
        });
        columns.disableProperty().bind(job().running());
        refresh();
    }

    void remove(Member member) {
        job().run(
                        progress -> {
                            workspace.clinic().staff().remove(member, progress);
                            return Messages.text("staff.removed", member.actor().fullName());
                        },
                        this::done,
                        failure -> {
                            if (!(failure instanceof CancellationException)) {
                                workspace.go().fail(failure);
                            }
                            refresh();
                        });
    }

    void done(String sentence) {
        workspace.go().tell(sentence);
        refresh();
    }

    @FXML
    private void addAnother() {
        table.getSelectionModel().clearSelection();
        side.lookup(".text-field").requestFocus();
    }

    private void show(Page form) {
        Parent view = Views.load(form);
        side.setContent(view);
        side.applyCss();
        form.shown();
    }

    private void refresh() {
        table.getSelectionModel().clearSelection();
        workspace.run(workspace.clinic().staff()::members, table.getItems()::setAll);
    }
}
