package io.weilan.link.autopilot;

import io.weilan.core.AircraftState;
import io.weilan.core.Wgs84;
import io.weilan.fence.Exit;

/** The place that Weilan has sent the aircraft to, and how the flight there is going. */
final class Destination {
    static final double REACHED_RADII = 1.3;

    private static final double REACHED_METRES = 0.5;
    private static final double APPROACHING_METRES_PER_SECOND = 0.3;

    private final AircraftState state;
    private int latE7;
    private int lonE7;
    private double heightMetres;

    Destination(AircraftState state) {
        this.state = state;
    }

    void set(int newLatE7, int newLonE7, double newHeightMetres) {
        latE7 = newLatE7;
        lonE7 = newLonE7;
        heightMetres = newHeightMetres;
    }

    static boolean isAt(Exit exit) {
        return exit.metres() + Math.abs(exit.climbMetres()) <= REACHED_METRES;
    }

    void set(Exit exit) {
        set(exit.latE7(), exit.lonE7(), exit.heightMetres());
    }

    /** With no bearing, it stays. */
    void moveOn(double bearingDegrees, double metres) {
        if (metres > 0 && !Double.isNaN(bearingDegrees)) {
            double latDegrees = latE7 / Wgs84.E7;
            double radians = Math.toRadians(bearingDegrees);
            double eastDegrees = metres * Math.sin(radians) / Wgs84.metresPerDegreeOfLongitude(latDegrees);
            latE7 += (int) (metres * Math.cos(radians) / Wgs84.metresPerDegreeOfLatitude(latDegrees) * Wgs84.E7);
            lonE7 = (int) (Wgs84.wrapDegrees(lonE7 / Wgs84.E7 + eastDegrees) * Wgs84.E7);
        }
    }

    int latE7() {
        return latE7;
    }

    int lonE7() {
        return lonE7;
    }

    /** Above mean sea level. */
    double altitudeMetres() {
        return state.altitudeMetres() - state.heightMetres() + heightMetres;
    }

    /** A plane has reached the place when it is on its circle round it. */
    boolean isReached(double turnRadiusMetres) {
        return metres() <= REACHED_METRES + REACHED_RADII * turnRadiusMetres;
    }

    boolean isApproached() {
        double closing = north() * state.northMetresPerSecond()
                + east() * state.eastMetresPerSecond()
                + up() * state.upMetresPerSecond();
        return closing > APPROACHING_METRES_PER_SECOND * metres();
    }

    /** NaN without a position. */
    double metres() {
        return state.hasPosition() ? Math.sqrt(north() * north() + east() * east() + up() * up()) : Double.NaN;
    }

    private double north() {
        return (latE7 / Wgs84.E7 - state.latDegrees()) * Wgs84.metresPerDegreeOfLatitude(state.latDegrees());
    }

    private double east() {
        return Wgs84.wrapDegrees(lonE7 / Wgs84.E7 - state.lonDegrees())
                * Wgs84.metresPerDegreeOfLongitude(state.latDegrees());
    }

    private double up() {
        return heightMetres - state.heightMetres();
    }
}
