package health.corridor.ui.research;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.research.Cohort;
import health.corridor.clinic.trends.Group;
import health.corridor.exchange.archive.ResearchZip;
import health.corridor.text.Messages;
import health.corridor.ui.form.Field;
import health.corridor.ui.form.Fields;
import health.corridor.ui.kit.JobPage;
import health.corridor.ui.kit.Workspace;
import health.corridor.ui.paper.Exports;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** Chooses whose records go into the research export, says what it holds, and writes it. */
public final class ResearchController extends JobPage {
    private final Workspace workspace;
    private @Nullable Fields fields;

    @FXML
    private Node choices;

    @FXML
    private Label noGroups;

    @FXML
    private Button export;

    /** The screen. */
    public ResearchController(Workspace workspace) {
        super(workspace, Messages.text("whole.leave"));
        this.workspace = workspace;
    }

    @Override
    public void shown() {
        Fields form = new Fields(choices, failure -> Exports.failed(workspace, failure));
        fields = form;
        form.options("who").offer(Stream.of(Cohort.Who.values()));
        form.fill(Form.EMPTY.with("who", Cohort.Who.EVERYONE));
        offer(form, List.of());
        workspace.run(workspace.clinic().trends()::groups, groups -> offer(form, groups));
        choices.disableProperty().bind(job().running());
        export.disableProperty().bind(job().running());
        form.get("who").focus();
    }

    private void offer(Fields form, List<Group> groups) {
        Map<String, String> names = new LinkedHashMap<>();
        groups.forEach(group -> names.put(group.name(), group.name()));
        form.options("group").offer(names);
        Field who = form.get("who");
        showWhile(form.get("numbers"), who.value().isEqualTo(Cohort.Who.NUMBERS.name()));
        BooleanBinding grouped = who.value().isEqualTo(Cohort.Who.GROUP.name());
        showWhile(form.get("group"), grouped);
        showWhile(noGroups, grouped.and(new SimpleBooleanProperty(groups.isEmpty())));
    }

    private static void showWhile(Node node, BooleanBinding shown) {
        node.visibleProperty().bind(shown);
        node.managedProperty().bind(shown);
    }

    @FXML
    private void back() {
        beforeLeaving(workspace.go()::imports);
    }

    @FXML
    private void export() {
        Fields form = requireNonNull(fields);
        workspace
                .dialogs()
                .chooseTarget(ResearchZip.SUGGESTED_NAME)
                .ifPresent(file -> form.attempt(typed -> job().run(
                                progress -> ResearchZip.write(
                                        file, workspace.clinic().disclosures().research(typed, progress), progress),
                                workspace.go()::tell,
                                form::show)));
    }
}
