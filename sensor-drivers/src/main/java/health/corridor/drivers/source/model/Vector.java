package health.corridor.drivers.source.model;

import java.util.SplittableRandom;

/** A vector in a right-handed frame; on the floor, x is forward, y left and z up. */
record Vector(double x, double y, double z) {
    static final Vector ZERO = new Vector(0, 0, 0);

    static Vector gaussian(SplittableRandom random, double deviation) {
        return new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(deviation);
    }

    Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    Vector times(double factor) {
        return new Vector(x * factor, y * factor, z * factor);
    }

    Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double squaredLength() {
        return x * x + y * y + z * z;
    }
}
