package health.corridor.clinic.models;

import health.corridor.clinic.core.Gate;

/** The use cases of activity models. */
public record Models(Gate gate) {}
