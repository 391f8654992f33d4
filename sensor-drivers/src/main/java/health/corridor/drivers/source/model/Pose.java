package health.corridor.drivers.source.model;

/** Where something is, in metres, and how it is turned. */
record Pose(Vector positionM, Rotation orientation) {}
