package health.corridor.ui.models;

import health.corridor.ui.kit.Page;
import health.corridor.ui.kit.Workspace;

/** The registry of models. */
public record ModelsController(Workspace workspace) implements Page {}
