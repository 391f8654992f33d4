package health.corridor.ui.labelling;

import health.corridor.ui.kit.Workspace;
import java.util.UUID;

/** The way into the timeline editor. */
public final class EditorPage {
    private EditorPage() {}

    /** Shows a recording to label, under the present link. {@code back} is run when the user has finished. */
    public static void open(Workspace workspace, UUID recording, Runnable back) {
        workspace.go().within(new OpeningController(workspace, recording, back));
    }
}
