package io.weilan.fence.route;

import io.weilan.core.BadInputException;

/**
 * The speeds from which the times along a route are computed, where the route gives no speed itself.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 *
 * @param groundMetresPerSecond on a leg that has no speed
 * @param climbMetresPerSecond no leg climbs or descends faster
 */
public record Pace(double groundMetresPerSecond, double climbMetresPerSecond) {
    public static final Pace DEFAULT = new Pace(10, 3);

    private static final double MIN_METRES_PER_SECOND = 0.01;
    private static final double MAX_METRES_PER_SECOND = 300;

    public Pace {
        require("speed", groundMetresPerSecond);
        require("climb rate", climbMetresPerSecond);
    }

    /** The time to fly the leg, without the hold at its end. */
    double seconds(Leg leg) {
        double planned = leg.to().speedMetresPerSecond();
        double level = leg.planMetres() / (Double.isNaN(planned) ? groundMetresPerSecond : planned);
        double climb = Math.abs(leg.climbMetres()) / climbMetresPerSecond;
        return climb > level ? climb : level;
    }

    private static void require(String which, double value) {
        if (!(value >= MIN_METRES_PER_SECOND && value <= MAX_METRES_PER_SECOND)) {
            throw new BadInputException("the " + which + " is " + value + " m/s; it must be " + MIN_METRES_PER_SECOND
                    + " to " + MAX_METRES_PER_SECOND);
        }
    }
}
