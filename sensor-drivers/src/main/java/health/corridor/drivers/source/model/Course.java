package health.corridor.drivers.source.model;

/**
 * The path up and down a corridor, with a half circle to the left around the cone at each end. From the middle of one
 * turn to the middle of the next is exactly one length, so the distance walked is the distance counted.
 */
record Course(double lengthM) {
    private static final double TURN_RADIUS_M = 0.3;
    private static final double HALF_TURN_M = Math.PI * TURN_RADIUS_M / 2;
    private static final double FOOT_OFFSET_M = 0.07;

    /** The heading after so many metres, in degrees that keep growing with each turn. */
    double headingDeg(double alongM) {
        double turn = nearestTurn(alongM);
        double throughTurn = (alongM - turn * lengthM + HALF_TURN_M) / (2 * HALF_TURN_M);
        return 180 * (turn - 1 + Math.max(0, Math.min(1, throughTurn)));
    }

    /** Where a foot is set down beside the path after so many metres. */
    Vector footprintM(double alongM, Side side) {
        double turn = nearestTurn(alongM);
        double heading = Math.toRadians(headingDeg(alongM));
        double radiusM = TURN_RADIUS_M - side.sign() * FOOT_OFFSET_M;
        double straightM = Math.max(0, toTurnM(alongM) - HALF_TURN_M) * Math.signum(alongM - turn * lengthM);
        double coneX = turn % 2 == 1 ? lengthM - 2 * HALF_TURN_M : 0;
        return new Vector(
                coneX + radiusM * Math.sin(heading) + straightM * Math.cos(heading),
                -radiusM * Math.cos(heading) + straightM * Math.sin(heading),
                0);
    }

    /** The distance to the middle of the nearest turn, ahead or behind. */
    double toTurnM(double alongM) {
        return Math.abs(alongM - nearestTurn(alongM) * lengthM);
    }

    /** Turns count from 1: the walk starts without one. */
    private double nearestTurn(double alongM) {
        return Math.max(1, Math.rint(alongM / lengthM));
    }
}
