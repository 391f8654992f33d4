package health.corridor.drivers.source.model;

/** A foot. */
public enum Side {
    LEFT,
    RIGHT;

    Side other() {
        return this == LEFT ? RIGHT : LEFT;
    }

    /** 1 for the left and -1 for the right, since the y axis points left. */
    double sign() {
        return this == LEFT ? 1 : -1;
    }
}
