package health.corridor.ui.recorder;

import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.Script;
import health.corridor.ui.kit.Workspace;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The ways into the recording page. Each runs {@code back} once the recording is saved, or the user turns back. */
public final class RecorderPage {
    private RecorderPage() {}

    /** To record for the study, with one of its scripts or none. */
    public static void open(Workspace workspace, UUID participant, Runnable back) {
        open(workspace, participant, null, Purpose.STUDY, back);
    }

    /** To record with the given script; when that is null, the user chooses. */
    public static void open(
            Workspace workspace, UUID participant, @Nullable Script script, Purpose purpose, Runnable back) {
        workspace.run(
                () -> Sitting.read(workspace.clinic(), participant, purpose, script),
                sitting -> workspace.go().within(new SensorsReadyController(workspace, sitting, back)));
    }

    /** To edit a study's scripts. */
    public static void openScripts(Workspace workspace, UUID study, Runnable back) {
        workspace.go().within(new ScriptsController(workspace, study, back));
    }
}
