package io.weilan.link.autopilot;

import io.weilan.core.AircraftState;
import io.weilan.fence.Exit;
import io.weilan.fence.Velocity;
import io.weilan.link.onboard.Onboard;
import org.jspecify.annotations.Nullable;

/** Finds a direction in which a held aircraft can fly off: the freest one, and of those the nearest to the way back. */
final class FreeWay {
    private static final String[] COMPASS = {"N", "NE", "E", "SE", "S", "SW", "W", "NW"};
    private static final double PROBE_METRES_PER_SECOND = 5;
    private static final double PROBE_CLIMB_METRES_PER_SECOND = 2;
    private static final double LEAST_SHARE = 0.6;
    /** Small beside a loss of speed, so that it only settles ties. */
    private static final double WAY_BACK_WEIGHT = 0.02;

    private final Onboard onboard;
    private final AircraftState state;
    private double backNorth;
    private double backEast;
    private double backUp;

    FreeWay(Onboard onboard, AircraftState state) {
        this.onboard = onboard;
        this.state = state;
    }

    /** A point of the compass, "down" or "up". */
    static String toward(Exit exit) {
        if (Math.abs(exit.climbMetres()) > exit.metres()) {
            return exit.climbMetres() > 0 ? "up" : "down";
        }
        return COMPASS[Math.floorMod((int) Math.round(exit.bearingDegrees() / 45), COMPASS.length)];
    }

    /** The aircraft is being stopped. A stop from a hover keeps the way back of the one before. */
    void noteApproach() {
        double speed = state.groundSpeedMetresPerSecond() + Math.abs(state.upMetresPerSecond());
        if (speed > 1) {
            backNorth = -state.northMetresPerSecond() / speed;
            backEast = -state.eastMetresPerSecond() / speed;
            backUp = -state.upMetresPerSecond() / speed;
        }
    }

    /** How fast the aircraft still moves the way that it came. */
    double approachMetresPerSecond() {
        return -(state.northMetresPerSecond() * backNorth
                + state.eastMetresPerSecond() * backEast
                + state.upMetresPerSecond() * backUp);
    }

    /** A point of the compass, "down" or "up"; null if no way is free, or there is no position. */
    @Nullable
    String find() {
        String best = null;
        double bestScore = state.hasPosition() ? LEAST_SHARE : Double.POSITIVE_INFINITY;
        for (int i = 0; i < COMPASS.length; i++) {
            double score = score(Math.cos(i * Math.PI / 4), Math.sin(i * Math.PI / 4), 0, PROBE_METRES_PER_SECOND);
            if (score > bestScore) {
                bestScore = score;
                best = COMPASS[i];
            }
        }
        if (Math.abs(backUp) > 0.5 && score(0, 0, Math.signum(backUp), PROBE_CLIMB_METRES_PER_SECOND) > bestScore) {
            return backUp > 0 ? "up" : "down";
        }
        return best;
    }

    private double score(double north, double east, double up, double speed) {
        Velocity safe = onboard.safeVelocity(north * speed, east * speed, up * speed);
        double share = (safe.northMetresPerSecond() * north
                        + safe.eastMetresPerSecond() * east
                        + safe.upMetresPerSecond() * up)
                / speed;
        return share + WAY_BACK_WEIGHT * (north * backNorth + east * backEast + up * backUp);
    }
}
