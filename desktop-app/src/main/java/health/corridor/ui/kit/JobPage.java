package health.corridor.ui.kit;

import health.corridor.text.Messages;
import javafx.fxml.FXML;

/** A page whose view has a {@link LongJob} called {@code job}. Leaving cancels the work, and so the user is asked first. */
public abstract class JobPage implements Page {
    private final Workspace workspace;
    private final String warning;

    @FXML
    private LongJob job;

    /** The warning says what becomes of the work if the user leaves. */
    protected JobPage(Workspace workspace, String warning) {
        this.workspace = workspace;
        this.warning = warning;
    }

    @Override
    public void beforeLeaving(Runnable proceed) {
        if (!job.running().get() || workspace.dialogs().confirm(warning, Messages.text("job.leave"))) {
            proceed.run();
        }
    }

    @Override
    public final void leave() {
        job.cancel();
    }

    @Override
    public final void release() {
        job.cancel();
    }

    /** Where the page runs its long work. */
    protected final LongJob job() {
        return job;
    }
}
