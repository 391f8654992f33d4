package health.corridor.ui.shell;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.patients.PatientStatus;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Widgets;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The links of the navigation: the clinic's, and below them those of the patient in view. */
final class Links extends VBox {
    private final Map<Section, Button> buttons = new EnumMap<>(Section.class);
    private final VBox ofPatient = new VBox(Widgets.label(Messages.text("shell.thisPatient"), "field-label"));
    private final Label escalated = new Label();

    Links(Actor actor, Consumer<Section> follow) {
        ofPatient.getStyleClass().add("patient-links");
        for (Section section : Section.values()) {
            Button button = Widgets.button(Messages.name(section), () -> follow.accept(section));
            Widgets.show(button, section.openTo(actor));
            buttons.put(section, button);
            if (section != Section.ACCOUNT) {
                (section.ofPatient() ? ofPatient : this).getChildren().add(button);
            }
        }
        Button account = account();
        account.setText(actor.fullName());
        account.setMinWidth(0);
        account.setAccessibleText(Messages.text("account.open", actor.fullName()));
        account.setTooltip(new Tooltip(Messages.name(Section.ACCOUNT)));
        account.getStyleClass().add("account");
        getChildren().add(ofPatient);
        Widgets.show(ofPatient, false);
        escalated.getStyleClass().addAll("badge", "ESCALATED");
    }

    /** The link to the user's own account, which bears their name and stands apart from the others. */
    Button account() {
        return button(Section.ACCOUNT);
    }

    void mark(Section current, @Nullable Patient patient) {
        buttons.forEach((section, button) -> Widgets.style(button, "current", section == current));
        Widgets.show(ofPatient, patient != null);
        button(Section.WALK).setDisable(patient != null && patient.details().status() == PatientStatus.DECEASED);
    }

    /** Shows, on every screen, how many patients have an escalated alert. */
    void showEscalated(int patients) {
        Button worklist = button(Section.WORKLIST);
        String words = patients == 0 ? "" : Messages.text("shell.escalated", patients);
        escalated.setText(Messages.text("shell.escalatedCount", patients));
        worklist.setGraphic(patients == 0 ? null : escalated);
        worklist.setContentDisplay(ContentDisplay.RIGHT);
        worklist.setAccessibleHelp(words);
        worklist.setTooltip(patients == 0 ? null : new Tooltip(words));
    }

    private Button button(Section section) {
        return requireNonNull(buttons.get(section));
    }
}
