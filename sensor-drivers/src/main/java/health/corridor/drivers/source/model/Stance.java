package health.corridor.drivers.source.model;

/** A moment in a foot's spell on the floor. Both distances are in lengths of a move, and infinite where none is near. */
record Stance(double sinceStrike, double untilLiftOff) {
    /** Both feet are down for this long at each step, while the weight passes from one to the other. */
    private static final double HANDOVER = 0.22;

    private static final double STANDING_CENTRE = 0.42;

    /** How ready the foot is to bear weight, from 0 to 1. */
    double support() {
        return Curve.ramp(sinceStrike / HANDOVER) * Curve.ramp(untilLiftOff / HANDOVER);
    }

    /** Walking loads a foot twice, on landing and on pushing off, with a dip between as the body vaults over it. */
    double surge() {
        double length = sinceStrike + untilLiftOff;
        return length > 1.5 ? 1 : 1 + 0.15 * Math.sin(3 * Math.PI * sinceStrike / length);
    }

    /** The centre of pressure, which rolls from the heel at 0 to the toe at 1. */
    double centre() {
        return STANDING_CENTRE
                - 0.38 * (1 - Curve.ramp(sinceStrike / 0.45))
                + 0.55 * (1 - Curve.ramp(untilLiftOff / 0.6));
    }
}
