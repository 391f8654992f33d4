package health.corridor.ui.staff;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.access.Member;
import health.corridor.clinic.access.Staff;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Role;
import health.corridor.text.Messages;
import health.corridor.ui.form.Fields;
import health.corridor.ui.form.Passwords;
import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** One member of staff: their name and roles, their password, and whether they stay. */
final class MemberController implements Page {
    private final Workspace workspace;
    private final Member member;
    private final StaffController list;
    private final Staff staff;
    private final boolean self;
    private @Nullable Fields detailFields;
    private @Nullable Fields passwordFields;

    @FXML
    private Label title;

    @FXML
    private Label remark;

    @FXML
    private Parent details;

    @FXML
    private Parent passwords;

    @FXML
    private Button admit;

    @FXML
    private Button remove;

    MemberController(Workspace workspace, Member member, StaffController list) {
        this.workspace = workspace;
        this.member = member;
        this.list = list;
        this.staff = workspace.clinic().staff();
        this.self = member.actor().id().equals(workspace.clinic().actor().id());
    }

    @Override
    public void shown() {
        boolean gone = member.standing().gone();
        title.setText(member.actor().label());
        Widgets.say(remark, remark());
        Widgets.show(details, !gone);
        Widgets.show(passwords, !self);
        Widgets.show(remove, !self);
        admit.setText(Messages.text(gone ? "staff.reinstate" : "staff.reset"));
        detailFields = new Fields(details, workspace.go()::fail);
        detailFields.options("roles").offer(Stream.of(Role.values()));
        detailFields.fill(Form.EMPTY
                .with("fullName", member.actor().fullName())
                .with("roles", member.actor().roles()));
        detailFields.get("fullName").addEventHandler(ActionEvent.ACTION, event -> save());
        passwordFields = new Fields(passwords, workspace.go()::fail);
        passwordFields.get("again").addEventHandler(ActionEvent.ACTION, event -> admit());
    }

    private String remark() {
        return switch (member.standing()) {
            case LEAVING -> Messages.text("staff.leavingHelp");
            case REMOVED -> Messages.text("staff.removedHelp");
            case ACTIVE, TEMPORARY -> self ? Messages.text("staff.you") : "";
        };
    }

    @FXML
    private void save() {
        Fields form = requireNonNull(detailFields);
        if (self
                && !workspace
                        .dialogs()
                        .confirm(Messages.text("staff.confirmOwn"), Messages.text("staff.saveAndSignOut"))) {
            return;
        }
        form.submit(workspace.tasks(), typed -> staff.edit(member, typed), saved -> {
            if (self) {
                workspace.go().signOut();
            } else {
                list.done(Messages.text("staff.saved", saved.fullName()));
            }
        });
    }

    @FXML
    private void admit() {
        requireNonNull(passwordFields).submit(workspace.tasks(), typed -> Passwords.use(typed, this::give), list::done);
    }

    private String give(char[] password) {
        if (member.standing().gone()) {
            staff.reinstate(member, password);
            return Messages.text("staff.reinstated", member.actor().fullName());
        }
        staff.resetPassword(member, password);
        return Messages.text("staff.wasReset", member.actor().fullName());
    }

    @FXML
    private void remove() {
        if (workspace
                .dialogs()
                .confirm(Messages.text("staff.confirmRemove", member.actor().label()), Messages.text("staff.remove"))) {
            list.remove(member);
        }
    }
}
