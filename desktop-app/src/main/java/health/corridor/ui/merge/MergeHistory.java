package health.corridor.ui.merge;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.merge.Merge;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.kit.Workspace;
import java.util.List;
import javafx.scene.layout.VBox;

/** The records that were merged into a patient's, with the way to undo the latest merge. Without any, it is empty. */
public final class MergeHistory extends VBox {
    /** Reads the merges in the background. */
    public MergeHistory(Workspace workspace, PatientId patient) {
        workspace.run(() -> workspace.clinic().merges().into(patient), merges -> show(workspace, merges));
    }

    /** Goes to a record, and tells of what was done once it is there: a new screen clears the notice. */
    static void showRecord(Workspace workspace, PatientId patient, String done) {
        workspace.go().patient(patient);
        workspace.go().alertsChanged();
        workspace.run(() -> done, workspace.go()::tell);
    }

    private void show(Workspace workspace, List<Merge> merges) {
        if (merges.isEmpty()) {
            return;
        }
        getChildren().add(Widgets.label(Messages.text("merge.history"), "field-label"));
        merges.forEach(merge -> getChildren().add(Widgets.label(merge.inWords(), "fact")));
        if (workspace.clinic().actor().may(Action.UNDO_MERGE)) {
            Merge latest = merges.get(0);
            getChildren()
                    .add(Widgets.button(
                            Messages.text(merges.size() == 1 ? "undo.open" : "undo.openLatest"),
                            () -> workspace.run(
                                    () -> workspace.clinic().merges().previewUndo(latest.id()),
                                    found -> workspace.go().within(new UndoController(workspace, found)))));
        }
    }
}
