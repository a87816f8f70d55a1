package io.weilan.standin.autopilot;

/** A point mass over flat ground, in metres from its home. */
public final class Body {
    /** For braking and turning alike. */
    public static final double METRES_PER_SECOND_SQUARED = 4;

    public double north;
    public double east;
    public double height;
    public double northSpeed;
    public double eastSpeed;
    public double upSpeed;

    Body() {}

    public double speed() {
        return Math.hypot(northSpeed, eastSpeed);
    }

    void steer(double wantedNorth, double wantedEast, double seconds) {
        double gap = Math.hypot(wantedNorth - northSpeed, wantedEast - eastSpeed);
        double share = gap == 0 ? 0 : Math.min(1, METRES_PER_SECOND_SQUARED * seconds / gap);
        northSpeed += (wantedNorth - northSpeed) * share;
        eastSpeed += (wantedEast - eastSpeed) * share;
    }

    /** Flies there at up to this speed, and stops. */
    void approach(double toNorth, double toEast, double speed, double seconds) {
        double distance = Math.hypot(toNorth - north, toEast - east);
        double rate = distance < 0.1 ? 0 : Math.min(speed / distance, Math.sqrt(METRES_PER_SECOND_SQUARED / distance));
        steer((toNorth - north) * rate, (toEast - east) * rate, seconds);
    }

    /** Turns right without slowing, as a plane must. */
    void circle(double seconds) {
        double speed = speed();
        double course = Math.atan2(eastSpeed, northSpeed) + METRES_PER_SECOND_SQUARED * seconds / Math.max(speed, 1);
        northSpeed = speed * Math.cos(course);
        eastSpeed = speed * Math.sin(course);
    }

    void move(double seconds) {
        north += northSpeed * seconds;
        east += eastSpeed * seconds;
        height = Math.max(0, height + upSpeed * seconds);
    }
}
