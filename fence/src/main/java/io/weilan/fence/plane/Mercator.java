package io.weilan.fence.plane;

import io.weilan.core.Wgs84;

/**
 * The ellipsoidal Mercator projection, scaled so that x is the longitude in 1e-7 degree. The exact formula needs
 * two logarithms, so the flight path uses a table of polynomials, which is accurate to a millimetre.
 */
public final class Mercator {
    public static final double RADIANS_PER_UNIT = Math.toRadians(1 / Wgs84.E7);
    public static final double WORLD_UNITS = 360 * Wgs84.E7;
    public static final int MAX_LAT_E7 = 800_000_000;

    private static final double ECCENTRICITY = Math.sqrt(Wgs84.ECCENTRICITY_SQUARED);
    private static final int ROW_SHIFT = 20;
    private static final int ROW_E7 = 1 << ROW_SHIFT;
    private static final int ROW_LENGTH = 8;
    private static final int MAX_NEWTON_STEPS = 8;

    /** After a step this small, the error is under a centimetre. */
    private static final int SETTLED_E7 = 5000;

    /** Each row: a cubic for y, a quadratic for the scale, and the sine of the latitude. */
    private static final double[] TABLE = tabulate();

    private Mercator() {}

    public static double y(int latE7) {
        int row = row(latE7);
        double rest = (latE7 + MAX_LAT_E7) & (ROW_E7 - 1);
        return (TABLE[row] + rest * TABLE[row + 1]) + rest * rest * (TABLE[row + 2] + rest * TABLE[row + 3]);
    }

    /** The inverse of {@link #y}, by Newton's method from a latitude within a few degrees. It stays within 80 degrees. */
    public static int latE7(double y, int nearLatE7) {
        int latE7 = nearLatE7;
        for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
            int row = row(latE7);
            double slope = TABLE[row + 1] + 2 * ((latE7 + MAX_LAT_E7) & (ROW_E7 - 1)) * TABLE[row + 2];
            long step = Math.round((y - y(latE7)) / slope);
            latE7 = clampLatE7(latE7 + step);
            if (Math.abs(step) < SETTLED_E7) {
                break;
            }
        }
        return latE7;
    }

    public static int clampLatE7(long latE7) {
        return (int) Math.max(-MAX_LAT_E7, Math.min(MAX_LAT_E7, latE7));
    }

    public static double unitsPerMetre(int latE7) {
        int row = row(latE7);
        double rest = (latE7 + MAX_LAT_E7) & (ROW_E7 - 1);
        return TABLE[row + 4] + rest * (TABLE[row + 5] + rest * TABLE[row + 6]);
    }

    /** The relative growth of the scale for each unit to the north. */
    public static double scaleGrowthPerUnit(int latE7) {
        return TABLE[row(latE7) + 7];
    }

    public static double exactY(double latDegrees) {
        double sin = Math.sin(Math.toRadians(latDegrees));
        return (atanh(sin) - ECCENTRICITY * atanh(ECCENTRICITY * sin)) / RADIANS_PER_UNIT;
    }

    public static double latDegrees(double y) {
        double sin = Math.tanh(y * RADIANS_PER_UNIT);
        for (int i = 0; i < 6; i++) {
            sin = Math.tanh(y * RADIANS_PER_UNIT + ECCENTRICITY * atanh(ECCENTRICITY * sin));
        }
        return Math.toDegrees(Math.asin(sin));
    }

    /** The scale of a sphere, within 0.4% of the true one: enough to turn a tolerance into units. */
    public static double roughUnitsPerMetre(double y) {
        return Math.cosh(y * RADIANS_PER_UNIT) / (Wgs84.EQUATORIAL_RADIUS_METRES * RADIANS_PER_UNIT);
    }

    private static int row(int latE7) {
        return ((latE7 + MAX_LAT_E7) >> ROW_SHIFT) * ROW_LENGTH;
    }

    private static double atanh(double value) {
        return 0.5 * Math.log((1 + value) / (1 - value));
    }

    private static double exactScale(double latDegrees) {
        return Wgs84.E7 / Wgs84.metresPerDegreeOfLongitude(latDegrees);
    }

    private static double slope(double latDegrees) {
        return Wgs84.metresPerDegreeOfLatitude(latDegrees) / Wgs84.metresPerDegreeOfLongitude(latDegrees);
    }

    private static double[] tabulate() {
        double[] table = new double[row(MAX_LAT_E7) + ROW_LENGTH];
        double width = ROW_E7;
        for (int row = 0; row < table.length; row += ROW_LENGTH) {
            double south = (row * width / ROW_LENGTH - MAX_LAT_E7) / Wgs84.E7;
            double north = south + width / Wgs84.E7;
            double middle = (south + north) / 2;
            double meanSlope = (exactY(north) - exactY(south)) / width;
            table[row] = exactY(south);
            table[row + 1] = slope(south);
            table[row + 2] = (3 * meanSlope - 2 * slope(south) - slope(north)) / width;
            table[row + 3] = (slope(south) + slope(north) - 2 * meanSlope) / (width * width);
            table[row + 4] = exactScale(south);
            table[row + 5] = (4 * exactScale(middle) - 3 * exactScale(south) - exactScale(north)) / width;
            table[row + 6] = 2 * (exactScale(south) + exactScale(north) - 2 * exactScale(middle)) / (width * width);
            table[row + 7] = Math.sin(Math.toRadians(middle)) * RADIANS_PER_UNIT;
        }
        return table;
    }
}
