package io.weilan.core;

/**
 * The points within a geodesic distance of an origin, between two true bearings. The sweep is clockwise from begin
 * to end, through north if need be; equal bearings, or 0 and 360, make a circle.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 */
public record Sector(Position origin, double radiusMetres, double beginDegrees, double endDegrees) implements Shape {
    public Sector {
        ShapeRules.requireServedLatitude(origin);
        ShapeRules.requireLength("the radius", radiusMetres);
        requireBearing("begin", beginDegrees);
        requireBearing("end", endDegrees);
    }

    public static Sector circle(Position centre, double radiusMetres) {
        return new Sector(centre, radiusMetres, 0, 360);
    }

    public boolean isCircle() {
        return sweepDegrees() == 360;
    }

    /** Above 0 and at most 360. */
    public double sweepDegrees() {
        double sweep = (endDegrees - beginDegrees) % 360;
        return sweep <= 0 ? sweep + 360 : sweep;
    }

    private static void requireBearing(String which, double degrees) {
        if (!(degrees >= 0 && degrees <= 360)) {
            throw new BadInputException("the " + which + " bearing is " + degrees + " degrees; it must be 0 to 360");
        }
    }
}
