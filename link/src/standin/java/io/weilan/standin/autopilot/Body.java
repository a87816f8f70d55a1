package io.weilan.standin.autopilot;

/** A point mass over flat ground, in metres from its home. It needs time to lean, so it brakes late. */
public final class Body {
    /** What a mission plans its corners and its stops with. */
    static final double GENTLE_METRES_PER_SECOND_SQUARED = 1.5;

    private static final double BANKED_METRES_PER_SECOND_SQUARED = 9.81;

    public double north;
    public double east;
    public double height;
    public double northSpeed;
    public double eastSpeed;
    public double upSpeed;

    private final Parameters parameters;
    private double northAcceleration;
    private double eastAcceleration;

    Body(Parameters parameters) {
        this.parameters = parameters;
    }

    public double speed() {
        return Math.hypot(northSpeed, eastSpeed);
    }

    void steer(double wantedNorth, double wantedEast, double seconds) {
        steer(wantedNorth, wantedEast, parameters.jerk(), seconds);
    }

    /** ArduCopter's BRAKE leans in more slowly than its jerk allows. */
    void brake(double seconds) {
        steer(0, 0, 0.7 * parameters.jerk(), seconds);
    }

    /** Each time that BRAKE is entered, its braking starts from nothing. */
    void level() {
        northAcceleration = 0;
        eastAcceleration = 0;
    }

    private void steer(double wantedNorth, double wantedEast, double jerk, double seconds) {
        double gap = Math.hypot(wantedNorth - northSpeed, wantedEast - eastSpeed);
        double wanted =
                Math.min(parameters.acceleration(), Math.min(Math.sqrt(jerk * gap), gap / Math.max(seconds, 0.3)));
        double rate = gap == 0 ? 0 : wanted / gap;
        double moreNorth = (wantedNorth - northSpeed) * rate - northAcceleration;
        double moreEast = (wantedEast - eastSpeed) * rate - eastAcceleration;
        double share = Math.min(1, jerk * seconds / Math.max(Math.hypot(moreNorth, moreEast), 1e-9));
        northAcceleration += moreNorth * share;
        eastAcceleration += moreEast * share;
        northSpeed += northAcceleration * seconds;
        eastSpeed += eastAcceleration * seconds;
    }

    /** Flies there at up to this speed, and stops. */
    void approach(double toNorth, double toEast, double speed, double seconds) {
        double distance = Math.hypot(toNorth - north, toEast - east);
        double stopping = Math.min(0.6, Math.sqrt(2 * GENTLE_METRES_PER_SECOND_SQUARED / distance));
        double rate = distance < 0.1 ? 0 : Math.min(speed / distance, stopping);
        steer((toNorth - north) * rate, (toEast - east) * rate, seconds);
    }

    /** As a plane must: it never slows, and joins a right-hand circle round the place. */
    void circle(double aroundNorth, double aroundEast, double radius, double seconds) {
        double distance = Math.hypot(aroundNorth - north, aroundEast - east);
        double toCentre = Math.atan2(aroundEast - east, aroundNorth - north);
        turnTo(toCentre - Math.PI / 2 + Math.atan(3 * (distance - radius) / radius + speed() / radius), seconds);
    }

    void turnTo(double courseRadians, double seconds) {
        double speed = speed();
        double course = Math.atan2(eastSpeed, northSpeed);
        double most = BANKED_METRES_PER_SECOND_SQUARED * seconds / Math.max(speed, 1);
        course += Math.max(-most, Math.min(most, Math.IEEEremainder(courseRadians - course, 2 * Math.PI)));
        northSpeed = speed * Math.cos(course);
        eastSpeed = speed * Math.sin(course);
    }

    void move(double seconds) {
        north += northSpeed * seconds;
        east += eastSpeed * seconds;
        height = Math.max(0, height + upSpeed * seconds);
    }
}
