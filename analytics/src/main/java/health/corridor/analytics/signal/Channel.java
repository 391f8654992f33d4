package health.corridor.analytics.signal;

/** A group of columns that a sensor measures together. Axes are right-handed and the mounting is unknown. */
public enum Channel {
    /** Specific force in m/s², gravity included: x, y, z. */
    ACCELERATION,
    /** Angular rate in degrees a second: x, y, z. */
    ROTATION,
    /** One column a cell, all in any one unit. */
    PRESSURE,
    /** The sensor's own orientation estimate as a quaternion: w, x, y, z. */
    ORIENTATION,
    /** Magnetic field in any one unit: x, y, z. */
    MAGNETIC_FIELD
}
