package io.weilan.core;

/**
 * How the aircraft brakes, turns and returns, as its autopilot reports it. A value stays until it is set again. NaN
 * means not known, and a value that makes no sense counts as not known.
 *
 * <p>It belongs to one thread. Only making one allocates, and no method throws.
 */
public final class Performance {
    private double brakingMetresPerSecondSquared = Double.NaN;
    private double verticalBrakingMetresPerSecondSquared = Double.NaN;
    private double reactionSeconds = Double.NaN;
    private double turnRadiusMetres = Double.NaN;
    private double returnHeightMetres = Double.NaN;
    private double returnClimbMetres = Double.NaN;
    private double cruiseMetresPerSecond = Double.NaN;
    private double climbMetresPerSecond = Double.NaN;
    private double descentMetresPerSecond = Double.NaN;

    /** With nothing known. */
    public Performance() {}

    /** How hard the aircraft can surely brake. */
    public Performance braking(double metresPerSecondSquared) {
        brakingMetresPerSecondSquared = within(metresPerSecondSquared, 0.1, 100);
        return this;
    }

    /** How hard it can surely end a climb or a descent. */
    public Performance verticalBraking(double metresPerSecondSquared) {
        verticalBrakingMetresPerSecondSquared = within(metresPerSecondSquared, 0.1, 100);
        return this;
    }

    /** From an advice to full braking. */
    public Performance reaction(double seconds) {
        reactionSeconds = within(seconds, 0, 30);
        return this;
    }

    /** Of the circle that the aircraft flies in a hold, over the ground. It is 0 while the aircraft can hover. */
    public Performance turnRadius(double metres) {
        turnRadiusMetres = within(metres, 0, 5000);
        return this;
    }

    /** The height above take-off to which the aircraft climbs for a return, if it is lower. */
    public Performance returnHeight(double metres) {
        returnHeightMetres = within(metres, 0, 10_000);
        return this;
    }

    /** The least climb before a return. */
    public Performance returnClimb(double metres) {
        returnClimbMetres = within(metres, 0, 10_000);
        return this;
    }

    /** The ground speed of a return. */
    public Performance cruise(double metresPerSecond) {
        cruiseMetresPerSecond = within(metresPerSecond, 0.1, 500);
        return this;
    }

    /** The climb rate of a return. */
    public Performance climb(double metresPerSecond) {
        climbMetresPerSecond = within(metresPerSecond, 0.1, 100);
        return this;
    }

    /** The sink rate of a landing, as a number above 0. */
    public Performance descent(double metresPerSecond) {
        descentMetresPerSecond = within(metresPerSecond, 0.1, 100);
        return this;
    }

    public double brakingMetresPerSecondSquared() {
        return brakingMetresPerSecondSquared;
    }

    public double verticalBrakingMetresPerSecondSquared() {
        return verticalBrakingMetresPerSecondSquared;
    }

    public double reactionSeconds() {
        return reactionSeconds;
    }

    public double turnRadiusMetres() {
        return turnRadiusMetres;
    }

    public double returnHeightMetres() {
        return returnHeightMetres;
    }

    public double returnClimbMetres() {
        return returnClimbMetres;
    }

    public double cruiseMetresPerSecond() {
        return cruiseMetresPerSecond;
    }

    public double climbMetresPerSecond() {
        return climbMetresPerSecond;
    }

    public double descentMetresPerSecond() {
        return descentMetresPerSecond;
    }

    private static double within(double value, double least, double most) {
        return value >= least && value <= most ? value : Double.NaN;
    }
}
