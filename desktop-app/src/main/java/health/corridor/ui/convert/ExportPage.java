package health.corridor.ui.convert;

import health.corridor.ui.kit.Workspace;
import java.util.UUID;

/** The way into the page that exports a study. */
public final class ExportPage {
    private ExportPage() {}

    /** Opens the page, which runs {@code back} when the user leaves it. */
    public static void open(Workspace workspace, UUID study, Runnable back) {
        workspace.run(
                () -> ExportSummary.of(workspace.clinic().studio(), study),
                summary -> workspace.go().within(new SetExportController(workspace, summary, back)));
    }
}
