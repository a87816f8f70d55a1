package io.weilan.core;

/**
 * Arithmetic on the WGS-84 ellipsoid. Angles are degrees, and bearings are clockwise from true north.
 *
 * <p>Any thread may call it. Only {@link #destination} allocates.
 */
public final class Wgs84 {
    /** Units of a position in one degree. */
    public static final double E7 = 1e7;

    public static final double EQUATORIAL_RADIUS_METRES = 6_378_137;
    public static final double FLATTENING = 1 / 298.257223563;
    public static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

    private static final double POLAR_RADIUS_METRES = EQUATORIAL_RADIUS_METRES * (1 - FLATTENING);
    private static final double SECOND_ECCENTRICITY_SQUARED = ECCENTRICITY_SQUARED / (1 - ECCENTRICITY_SQUARED);
    private static final int MAX_ITERATIONS = 30;
    private static final double CONVERGED_RADIANS = 1e-13;

    private Wgs84() {}

    public static double metresPerDegreeOfLatitude(double latDegrees) {
        double sin = Math.sin(Math.toRadians(latDegrees));
        double w2 = 1 - ECCENTRICITY_SQUARED * sin * sin;
        return Math.toRadians(EQUATORIAL_RADIUS_METRES * (1 - ECCENTRICITY_SQUARED) / (w2 * Math.sqrt(w2)));
    }

    public static double metresPerDegreeOfLongitude(double latDegrees) {
        double sin = Math.sin(Math.toRadians(latDegrees));
        double cos = Math.cos(Math.toRadians(latDegrees));
        return Math.toRadians(EQUATORIAL_RADIUS_METRES * cos / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin));
    }

    /** The same direction or meridian, from -180 up to 180. */
    public static double wrapDegrees(double degrees) {
        return degrees - 360 * Math.floor((degrees + 180) / 360);
    }

    /** The direction of a vector, from 0 up to 360. */
    public static double courseDegrees(double north, double east) {
        return wrapDegrees(Math.toDegrees(Math.atan2(east, north)) - 180) + 180;
    }

    /** The geodesic distance by Vincenty's method: true to a millimetre unless the points are nearly antipodal. */
    public static double distanceMetres(
            double lat1Degrees, double lon1Degrees, double lat2Degrees, double lon2Degrees) {
        return inverse(lat1Degrees, lat2Degrees, lon2Degrees - lon1Degrees, false);
    }

    /** The bearing at the first point of the geodesic to the second, from 0 up to 360. */
    public static double bearingDegrees(
            double lat1Degrees, double lon1Degrees, double lat2Degrees, double lon2Degrees) {
        return inverse(lat1Degrees, lat2Degrees, lon2Degrees - lon1Degrees, true);
    }

    /** The end of the geodesic that leaves a point on a bearing. */
    public static Position destination(Position from, double bearingDegrees, double metres) {
        double u1 = reducedLatitudeRadians(from.latDegrees());
        double sinU1 = Math.sin(u1);
        double cosU1 = Math.cos(u1);
        double sinBearing = Math.sin(Math.toRadians(bearingDegrees));
        double cosBearing = Math.cos(Math.toRadians(bearingDegrees));
        double sigma1 = Math.atan2(sinU1, cosU1 * cosBearing);
        double sinAlpha = cosU1 * sinBearing;
        double cos2Alpha = 1 - sinAlpha * sinAlpha;
        double onSphere = metres / metresPerRadianOfArc(cos2Alpha);
        double sigma = onSphere;
        for (int i = 0; i < 6; i++) {
            sigma = onSphere + arcCorrection(cos2Alpha, sigma, Math.cos(2 * sigma1 + sigma));
        }
        double sin = Math.sin(sigma);
        double cos = Math.cos(sigma);
        double lat = Math.atan2(
                sinU1 * cos + cosU1 * sin * cosBearing,
                (1 - FLATTENING) * Math.hypot(sinAlpha, sinU1 * sin - cosU1 * cos * cosBearing));
        double lambda = Math.atan2(sin * sinBearing, cosU1 * cos - sinU1 * sin * cosBearing);
        double lon = lambda - longitudeCorrection(sinAlpha, sigma, Math.cos(2 * sigma1 + sigma));
        return Position.ofDegrees(Math.toDegrees(lat), wrapDegrees(from.lonDegrees() + Math.toDegrees(lon)));
    }

    /** Returns one of its two results, as returning both would take an object. */
    private static double inverse(double lat1Degrees, double lat2Degrees, double lonDeltaDegrees, boolean bearing) {
        double u1 = reducedLatitudeRadians(lat1Degrees);
        double u2 = reducedLatitudeRadians(lat2Degrees);
        double sinU1 = Math.sin(u1);
        double cosU1 = Math.cos(u1);
        double sinU2 = Math.sin(u2);
        double cosU2 = Math.cos(u2);
        double lonDelta = Math.toRadians(wrapDegrees(lonDeltaDegrees));
        double lambda = lonDelta;
        for (int i = 0; ; i++) {
            double cosLambda = Math.cos(lambda);
            double east = cosU2 * Math.sin(lambda);
            double north = cosU1 * sinU2 - sinU1 * cosU2 * cosLambda;
            double sinSigma = Math.sqrt(east * east + north * north);
            if (sinSigma == 0) {
                return 0;
            }
            double cosSigma = sinU1 * sinU2 + cosU1 * cosU2 * cosLambda;
            double sigma = Math.atan2(sinSigma, cosSigma);
            double sinAlpha = cosU1 * east / sinSigma;
            double cos2Alpha = 1 - sinAlpha * sinAlpha;
            double cos2SigmaMid = cos2Alpha < 1e-14 ? 0 : cosSigma - 2 * sinU1 * sinU2 / cos2Alpha;
            double next = lonDelta + longitudeCorrection(sinAlpha, sigma, cos2SigmaMid);
            if (Math.abs(next - lambda) < CONVERGED_RADIANS || i == MAX_ITERATIONS) {
                return bearing
                        ? courseDegrees(north, east)
                        : metresPerRadianOfArc(cos2Alpha) * (sigma - arcCorrection(cos2Alpha, sigma, cos2SigmaMid));
            }
            lambda = next;
        }
    }

    private static double reducedLatitudeRadians(double latDegrees) {
        return Math.atan((1 - FLATTENING) * Math.tan(Math.toRadians(latDegrees)));
    }

    private static double metresPerRadianOfArc(double cos2Alpha) {
        double u2 = cos2Alpha * SECOND_ECCENTRICITY_SQUARED;
        return POLAR_RADIUS_METRES * (1 + u2 / 16384 * (4096 + u2 * (-768 + u2 * (320 - 175 * u2))));
    }

    private static double arcCorrection(double cos2Alpha, double sigma, double cos2SigmaMid) {
        double u2 = cos2Alpha * SECOND_ECCENTRICITY_SQUARED;
        double b = u2 / 1024 * (256 + u2 * (-128 + u2 * (74 - 47 * u2)));
        double sin = Math.sin(sigma);
        double mid2 = cos2SigmaMid * cos2SigmaMid;
        double third = b / 6 * cos2SigmaMid * (4 * sin * sin - 3) * (4 * mid2 - 3);
        return b * sin * (cos2SigmaMid + b / 4 * (Math.cos(sigma) * (2 * mid2 - 1) - third));
    }

    private static double longitudeCorrection(double sinAlpha, double sigma, double cos2SigmaMid) {
        double cos2Alpha = 1 - sinAlpha * sinAlpha;
        double c = FLATTENING / 16 * cos2Alpha * (4 + FLATTENING * (4 - 3 * cos2Alpha));
        double series = cos2SigmaMid + c * Math.cos(sigma) * (2 * cos2SigmaMid * cos2SigmaMid - 1);
        return (1 - c) * FLATTENING * sinAlpha * (sigma + c * Math.sin(sigma) * series);
    }
}
