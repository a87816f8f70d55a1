package io.weilan.core;

/**
 * A place to take off or land (MH/T 4054 §3.6).
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 *
 * @param heightMetres of its ground, above the route's take-off point
 * @param diameterMetres of its circle; NaN when not known
 */
public record Site(String name, Position position, double heightMetres, double diameterMetres) {
    public Site {
        ShapeRules.requireServedLatitude(position);
        if (!(Math.abs(heightMetres) <= Waypoint.MAX_HEIGHT_METRES)) {
            throw new BadInputException("a site's height above the take-off point is " + heightMetres + " m");
        }
        if (!Double.isNaN(diameterMetres)) {
            ShapeRules.requireLength("a site's diameter", diameterMetres);
        }
    }

    /** A site of unknown size, level with the take-off point. */
    public static Site of(String name, Position position) {
        return new Site(name, position, 0, Double.NaN);
    }

    /** Its centre, on the ground. */
    public Waypoint centre() {
        return Waypoint.of(name, position, heightMetres);
    }
}
