package io.weilan.fence.route;

import io.weilan.core.Position;
import io.weilan.core.Waypoint;
import io.weilan.core.Wgs84;

/**
 * The nominal track between two waypoints.
 *
 * <p>Immutable, so any thread may use it. Its methods may allocate.
 *
 * @param branch the name of its emergency branch; empty on the main route
 * @param number counted from 1 within the main route or the branch
 */
public record Leg(String branch, int number, Waypoint from, Waypoint to) {
    public boolean isOnMainRoute() {
        return branch.isEmpty();
    }

    /** For people, such as "leg 3 (item 2 to item 5)". */
    public String describe() {
        return (isOnMainRoute() ? "" : branch + ", ") + "leg " + number + " (" + from.name() + " to " + to.name() + ")";
    }

    /** The length over the ground. */
    public double planMetres() {
        return from.position().metresTo(to.position());
    }

    /** NaN when a height is not known. */
    public double climbMetres() {
        return to.heightMetres() - from.heightMetres();
    }

    /** The length including the climb, if that is known. */
    public double lengthMetres() {
        return Math.hypot(planMetres(), Double.isNaN(climbMetres()) ? 0 : climbMetres());
    }

    Position positionAt(double fraction) {
        if (fraction == 0 || fraction == 1) {
            return fraction == 0 ? from.position() : to.position();
        }
        return Wgs84.destination(from.position(), bearing(from.position(), to.position()), fraction * planMetres());
    }

    double heightAt(double fraction) {
        return from.heightMetres() + fraction * climbMetres();
    }

    double courseAt(double fraction) {
        Position here = positionAt(fraction);
        return fraction < 0.5 ? bearing(here, to.position()) : bearing(here, from.position()) + 180;
    }

    static double bearing(Position from, Position to) {
        return Wgs84.bearingDegrees(from.latDegrees(), from.lonDegrees(), to.latDegrees(), to.lonDegrees());
    }
}
