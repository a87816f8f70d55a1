package io.weilan.core;

/**
 * A point of a route's nominal track.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 *
 * @param name what reports call it
 * @param heightMetres above the take-off point; NaN when not known, which makes its legs reach to every height
 * @param speedMetresPerSecond over the ground, on the leg that ends here; NaN when not planned
 * @param holdSeconds how long the aircraft waits here
 */
public record Waypoint(
        String name, Position position, double heightMetres, double speedMetresPerSecond, double holdSeconds) {
    /** No height or depth of a route is larger. */
    public static final double MAX_HEIGHT_METRES = 30_000;

    private static final double MIN_SPEED_METRES_PER_SECOND = 0.01;
    private static final double MAX_SPEED_METRES_PER_SECOND = 300;

    public Waypoint {
        ShapeRules.requireServedLatitude(position);
        if (Math.abs(heightMetres) > MAX_HEIGHT_METRES) {
            throw new BadInputException(
                    "the height is " + heightMetres + " m; the limit is " + MAX_HEIGHT_METRES + " m either way");
        }
        if (speedMetresPerSecond < MIN_SPEED_METRES_PER_SECOND || speedMetresPerSecond > MAX_SPEED_METRES_PER_SECOND) {
            throw new BadInputException("the speed is " + speedMetresPerSecond + " m/s; it must be "
                    + MIN_SPEED_METRES_PER_SECOND + " to " + MAX_SPEED_METRES_PER_SECOND);
        }
        if (!(holdSeconds >= 0 && holdSeconds <= TimeWindow.Daily.SECONDS_PER_DAY)) {
            throw new BadInputException("the hold is " + holdSeconds + " s; it must be 0 to a day");
        }
    }

    /** A point that is flown through at no planned speed. */
    public static Waypoint of(String name, Position position, double heightMetres) {
        return new Waypoint(name, position, heightMetres, Double.NaN, 0);
    }
}
