package io.weilan.fence.advice;

import io.weilan.core.AircraftState;
import io.weilan.core.Performance;
import io.weilan.fence.engine.Engine;
import io.weilan.fence.sense.Axes;

/**
 * The numbers that advice is worked out with: what the aircraft can do, and how far it keeps from fences. Each comes
 * from the settings or from the autopilot, the stricter if from both, and is otherwise a default.
 */
public final class Limits {
    public static final double DEFAULT_BRAKING_METRES_PER_SECOND_SQUARED = 2.5;
    public static final double DEFAULT_REACTION_SECONDS = 1.5;

    /** The usual legal ceiling. An unknown return height may be any height up to it. */
    public static final double HIGHEST_UNKNOWN_RETURN_METRES = 120;

    private static final double DEFAULT_CRUISE_METRES_PER_SECOND = 10;
    private static final double DEFAULT_CLIMB_METRES_PER_SECOND = 2;
    private static final double DEFAULT_DESCENT_METRES_PER_SECOND = 1;

    /** For an aircraft that follows the way out, when its cruise speed is not known. */
    private static final double CAUTIOUS_METRES_PER_SECOND = 2;

    /** The sideways acceleration at a bank of 30 degrees. A fast fixed-wing may need more than its stated radius. */
    private static final double TURN_METRES_PER_SECOND_SQUARED = 5.66;

    final double standOffMetres;
    final double verticalStandOffMetres;

    /** With the state's accuracy. */
    double marginMetres;

    double verticalMarginMetres;
    double brakingMetresPerSecondSquared;
    double reactionSeconds;
    double turnRadiusMetres;

    /** The return is flown between these two heights above take-off, unless the aircraft is higher. */
    double lowestReturnMetres;

    double highestReturnMetres;
    boolean knowsReturnHeight;
    double returnClimbMetres;
    double cruiseMetresPerSecond;
    double climbMetresPerSecond;
    double descentMetresPerSecond;
    double leavingMetresPerSecond;

    private final Performance stated;
    private final double statedMarginMetres;
    private final double statedVerticalMarginMetres;
    private double verticalBrakingMetresPerSecondSquared;
    private double leastTurnRadiusMetres;

    public Limits(
            Performance stated,
            double marginMetres,
            double verticalMarginMetres,
            double standOffMetres,
            double verticalStandOffMetres) {
        this.stated = stated;
        statedMarginMetres = marginMetres;
        statedVerticalMarginMetres = verticalMarginMetres;
        this.standOffMetres = standOffMetres;
        this.verticalStandOffMetres = verticalStandOffMetres;
        report(stated);
    }

    public void report(Performance reported) {
        brakingMetresPerSecondSquared = least(
                stated.brakingMetresPerSecondSquared(),
                reported.brakingMetresPerSecondSquared(),
                DEFAULT_BRAKING_METRES_PER_SECOND_SQUARED);
        verticalBrakingMetresPerSecondSquared = least(
                stated.verticalBrakingMetresPerSecondSquared(),
                reported.verticalBrakingMetresPerSecondSquared(),
                Math.min(brakingMetresPerSecondSquared, DEFAULT_BRAKING_METRES_PER_SECOND_SQUARED));
        reactionSeconds = most(stated.reactionSeconds(), reported.reactionSeconds(), DEFAULT_REACTION_SECONDS);
        leastTurnRadiusMetres = most(stated.turnRadiusMetres(), reported.turnRadiusMetres(), 0);
        lowestReturnMetres = least(stated.returnHeightMetres(), reported.returnHeightMetres(), 0);
        highestReturnMetres = most(stated.returnHeightMetres(), reported.returnHeightMetres(), Double.NaN);
        knowsReturnHeight = !Double.isNaN(highestReturnMetres);
        returnClimbMetres = most(stated.returnClimbMetres(), reported.returnClimbMetres(), 0);
        double cruise = least(stated.cruiseMetresPerSecond(), reported.cruiseMetresPerSecond(), Double.NaN);
        cruiseMetresPerSecond = Double.isNaN(cruise) ? DEFAULT_CRUISE_METRES_PER_SECOND : cruise;
        leavingMetresPerSecond = Double.isNaN(cruise) ? CAUTIOUS_METRES_PER_SECOND : cruise;
        climbMetresPerSecond =
                least(stated.climbMetresPerSecond(), reported.climbMetresPerSecond(), DEFAULT_CLIMB_METRES_PER_SECOND);
        descentMetresPerSecond = least(
                stated.descentMetresPerSecond(), reported.descentMetresPerSecond(), DEFAULT_DESCENT_METRES_PER_SECOND);
    }

    /** Takes the accuracy and the speed of the present state. */
    public void see(AircraftState state, Axes velocity) {
        marginMetres = Engine.widened(statedMarginMetres, state.horizontalAccuracyMetres());
        verticalMarginMetres = Engine.widened(statedVerticalMarginMetres, state.verticalAccuracyMetres());
        double speedSquared = velocity.north * velocity.north + velocity.east * velocity.east;
        turnRadiusMetres = leastTurnRadiusMetres == 0
                ? 0
                : Math.max(leastTurnRadiusMetres, speedSquared / TURN_METRES_PER_SECOND_SQUARED);
    }

    public double marginMetres() {
        return marginMetres;
    }

    public double verticalMarginMetres() {
        return verticalMarginMetres;
    }

    public double reactionSeconds() {
        return reactionSeconds;
    }

    public double turnRadiusMetres() {
        return turnRadiusMetres;
    }

    /** Whether the aircraft is doing what a hold asks: slowing, or for a fixed-wing turning, in earnest. */
    public boolean isBraking(Axes velocity, Axes acceleration) {
        double effort = hovers() ? -acceleration.dot(velocity) / velocity.length() : acceleration.levelLength();
        return effort >= brakingMetresPerSecondSquared / 3;
    }

    public boolean hovers() {
        return leastTurnRadiusMetres == 0;
    }

    /** How long the braking distance would take at this velocity. A fixed-wing turns instead, and only levels off. */
    double brakingSeconds(Axes velocity) {
        double vertical = Math.abs(velocity.up) / (2 * verticalBrakingMetresPerSecondSquared);
        return hovers() ? Math.max(vertical, velocity.length() / (2 * brakingMetresPerSecondSquared)) : vertical;
    }

    /** The same, with the reaction time. */
    public double leadSeconds(Axes velocity) {
        return reactionSeconds + brakingSeconds(velocity);
    }

    /** From a fence to where the aircraft should stop. A circle that begins there may reach two radii to any side. */
    double holdRadiusMetres() {
        return marginMetres + standOffMetres + 2 * turnRadiusMetres;
    }

    double holdHalfHeightMetres() {
        return verticalMarginMetres + verticalStandOffMetres;
    }

    /** How far the aircraft gets from a hover at full acceleration, if a hold is advised as soon as it moves. */
    double lungeMetres() {
        return brakingMetresPerSecondSquared * reactionSeconds * reactionSeconds;
    }

    private static double least(double one, double other, double otherwise) {
        if (Double.isNaN(one)) {
            return Double.isNaN(other) ? otherwise : other;
        }
        return Double.isNaN(other) ? one : Math.min(one, other);
    }

    private static double most(double one, double other, double otherwise) {
        return -least(-one, -other, -otherwise);
    }
}
