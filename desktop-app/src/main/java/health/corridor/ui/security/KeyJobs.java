package health.corridor.ui.security;

import health.corridor.text.Messages;
import health.corridor.ui.kit.LongJob;
import health.corridor.ui.kit.Workspace;

/** What the pages that change the database key have in common. */
public final class KeyJobs {
    private KeyJobs() {}

    /** Whether the page may be left, which cancels a change of key that is under way. */
    public static boolean mayLeave(Workspace workspace, LongJob job) {
        return !job.running().get()
                || workspace
                        .dialogs()
                        .confirm(Messages.text("security.confirmCancel"), Messages.text("security.leave"));
    }
}
