package health.corridor.ui.studies;

import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Workspace;

/** The studies and their participants. */
public record StudiesController(Workspace workspace) implements Page {}
