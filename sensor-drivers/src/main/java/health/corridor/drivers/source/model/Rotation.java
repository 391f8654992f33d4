package health.corridor.drivers.source.model;

/** An orientation, as a unit quaternion that takes a body's frame to the frame around it. */
public final class Rotation {
    private final double w;
    private final Vector v;

    private Rotation(double w, Vector v) {
        this.w = w;
        this.v = v;
    }

    /** Yaw about z, then pitch about the new y (toes down is positive), then roll about the new x. */
    public static Rotation ofDegrees(double roll, double pitch, double yaw) {
        double cr = Math.cos(Math.toRadians(roll) / 2);
        double sr = Math.sin(Math.toRadians(roll) / 2);
        double cp = Math.cos(Math.toRadians(pitch) / 2);
        double sp = Math.sin(Math.toRadians(pitch) / 2);
        double cy = Math.cos(Math.toRadians(yaw) / 2);
        double sy = Math.sin(Math.toRadians(yaw) / 2);
        return new Rotation(
                cr * cp * cy + sr * sp * sy,
                new Vector(sr * cp * cy - cr * sp * sy, cr * sp * cy + sr * cp * sy, cr * cp * sy - sr * sp * cy));
    }

    /** A vector of the outer frame, as the body sees it. */
    Vector toBody(Vector outer) {
        Vector twice = outer.cross(v).times(2);
        return outer.plus(twice.times(w)).plus(twice.cross(v));
    }

    /** The small turn to a later orientation: along its axis in the body's frame, and as long as it has degrees. */
    Vector degreesTo(Rotation later) {
        Vector halfSine = later.v.times(w).minus(v.times(later.w)).minus(v.cross(later.v));
        // Two terms of the arcsine's series are exact to a part in 100,000 for turns of up to 12 degrees.
        return halfSine.times(Math.toDegrees(2) * (1 + halfSine.squaredLength() / 6));
    }
}
