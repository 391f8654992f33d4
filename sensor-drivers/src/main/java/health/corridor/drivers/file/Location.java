package health.corridor.drivers.file;

/**
 * Where a receiver placed its wearer, in degrees of WGS 84.
 *
 * @param accuracyM the radius within which the true place probably lies; NaN when it is not known
 */
public record Location(double timeS, double latitude, double longitude, double accuracyM) {
    private static final double EARTH_RADIUS_M = 6_371_008.8;

    /** Refuses a place that is not on Earth. */
    public Location {
        if (!Double.isFinite(timeS) || !isOnEarth(latitude, longitude) || accuracyM < 0) {
            throw new IllegalArgumentException("A location needs a time, degrees in range and no negative accuracy");
        }
    }

    /** Whether these are a latitude and a longitude. */
    public static boolean isOnEarth(double latitude, double longitude) {
        return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
    }

    /** The great-circle distance, by the haversine formula. */
    double distanceM(Location other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double narrowing = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
        return 2 * EARTH_RADIUS_M * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
    }
}
