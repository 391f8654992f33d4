package health.corridor.ui.admin;

import health.corridor.ui.backups.BackupsController;
import health.corridor.ui.kit.Page;
import health.corridor.ui.staff.StaffController;
import health.corridor.ui.kit.Workspace;

/** The administrator's pages, in order. */
enum Tab {
    STAFF,
    BACKUPS;

    Page page(Workspace workspace) {
        return switch (this) {
            case STAFF -> new StaffController(workspace);
            case BACKUPS -> new BackupsController(workspace);
        };
    }
}
