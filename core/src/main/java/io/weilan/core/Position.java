package io.weilan.core;

/**
 * A point on the WGS-84 ellipsoid, in units of 1e-7 degree.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 */
public record Position(int latE7, int lonE7) {
    public Position {
        requireOnEarth(latE7 / Wgs84.E7, lonE7 / Wgs84.E7);
    }

    /** Rounds to the nearest 1e-7 degree, about a centimetre. */
    public static Position ofDegrees(double latDegrees, double lonDegrees) {
        requireOnEarth(latDegrees, lonDegrees);
        return new Position((int) Math.round(latDegrees * Wgs84.E7), (int) Math.round(lonDegrees * Wgs84.E7));
    }

    public double latDegrees() {
        return latE7 / Wgs84.E7;
    }

    public double lonDegrees() {
        return lonE7 / Wgs84.E7;
    }

    /** The geodesic distance. */
    public double metresTo(Position other) {
        return Wgs84.distanceMetres(latDegrees(), lonDegrees(), other.latDegrees(), other.lonDegrees());
    }

    private static void requireOnEarth(double latDegrees, double lonDegrees) {
        if (!Double.isFinite(latDegrees) || !Double.isFinite(lonDegrees)) {
            throw new BadInputException("position " + latDegrees + ", " + lonDegrees + " is not a finite number");
        }
        if (Math.abs(latDegrees) > 90) {
            throw new BadInputException(
                    "latitude " + latDegrees + " is beyond 90 degrees; are longitude and latitude swapped?");
        }
        if (Math.abs(lonDegrees) > 180) {
            throw new BadInputException("longitude " + lonDegrees + " is beyond 180 degrees");
        }
    }
}
