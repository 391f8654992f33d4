package health.corridor.clinic.studio;

import health.corridor.clinic.core.Gate;

/** The researcher's use cases. */
public record Studio(Gate gate) {}
