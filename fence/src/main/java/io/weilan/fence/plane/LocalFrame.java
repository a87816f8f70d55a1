package io.weilan.fence.plane;

/**
 * Converts between positions and metres north and east of an origin. An offset is flown on a constant true course, so
 * it is a straight line of the {@link Mercator} plane. It is reusable, and allocates nothing.
 */
public final class LocalFrame {
    private static final long WORLD_E7 = 3_600_000_000L;

    private int originLatE7;
    private int originLonE7;
    private int latE7;
    private int lonE7;
    private double northMetres;
    private double eastMetres;

    /** The latitude must be within 80 degrees. */
    public LocalFrame origin(int newLatE7, int newLonE7) {
        originLatE7 = newLatE7;
        originLonE7 = newLonE7;
        return this;
    }

    /** Finds {@link #latE7} and {@link #lonE7}. A place beyond 80 degrees is moved onto that latitude. */
    public LocalFrame moveTo(double north, double east) {
        latE7 = originLatE7;
        lonE7 = originLonE7;
        if (north != 0 || east != 0) {
            double originY = Mercator.y(originLatE7);
            double unitsPerMetre = 0;
            for (int i = 0; i < 2; i++) {
                unitsPerMetre = middleScale(latE7);
                latE7 = Mercator.latE7(originY + north * unitsPerMetre, latE7);
            }
            lonE7 = wrapE7(originLonE7 + Math.round(east * unitsPerMetre));
        }
        return this;
    }

    /** Finds {@link #northMetres} and {@link #eastMetres}. */
    public LocalFrame measure(int toLatE7, int toLonE7) {
        int lat = Mercator.clampLatE7(toLatE7);
        double metresPerUnit = 1 / middleScale(lat);
        northMetres = (Mercator.y(lat) - Mercator.y(originLatE7)) * metresPerUnit;
        eastMetres = wrapE7((long) toLonE7 - originLonE7) * metresPerUnit;
        return this;
    }

    public static int wrapE7(long lonE7) {
        return (int) (Math.floorMod(lonE7 + WORLD_E7 / 2, WORLD_E7) - WORLD_E7 / 2);
    }

    public int latE7() {
        return latE7;
    }

    public int lonE7() {
        return lonE7;
    }

    public double northMetres() {
        return northMetres;
    }

    public double eastMetres() {
        return eastMetres;
    }

    /** The distance that {@link #measure} found. */
    public double metres() {
        return Math.sqrt(northMetres * northMetres + eastMetres * eastMetres);
    }

    private double middleScale(int toLatE7) {
        return Mercator.unitsPerMetre((originLatE7 + toLatE7) / 2);
    }
}
