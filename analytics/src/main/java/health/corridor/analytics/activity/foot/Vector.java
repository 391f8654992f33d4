package health.corridor.analytics.activity.foot;

/** A vector in the sensor's own axes. */
public record Vector(double x, double y, double z) {
    public static final Vector ZERO = new Vector(0, 0, 0);

    /** One sample of a channel that is stored by axis. */
    public static Vector at(float[][] axes, int sample) {
        return new Vector(axes[0][sample], axes[1][sample], axes[2][sample]);
    }

    /** This vector plus a multiple of another. */
    public Vector plus(Vector other, double weight) {
        return new Vector(x + weight * other.x, y + weight * other.y, z + weight * other.z);
    }

    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The same direction with length one; zero stays zero. */
    public Vector unit() {
        return times(1 / (length() + 1e-30));
    }

    /** The part at right angles to a unit vector. */
    public Vector across(Vector unit) {
        return plus(unit, -dot(unit));
    }

    /** Turned by a small rotation vector in radians. Cayley's form keeps the length and needs no trigonometry. */
    public Vector turned(Vector turn) {
        Vector once = turn.cross(this);
        double scale = 1 / (1 + turn.dot(turn) / 4);
        return plus(once, scale).plus(turn.cross(once), scale / 2);
    }
}
