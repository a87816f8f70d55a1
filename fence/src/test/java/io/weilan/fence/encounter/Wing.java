package io.weilan.fence.encounter;

/** A fixed-wing: it keeps its airspeed, turns no harder than its bank allows, and takes time to roll. */
final class Wing {
    private static final double ROLL_SECONDS = 0.4;

    private final Aircraft aircraft;
    private final Vec wind;
    private double heading;
    private double turnRate;

    Wing(Aircraft aircraft, Vec wind, Vec course) {
        this.aircraft = aircraft;
        this.wind = wind;
        heading = headingFor(course);
    }

    /** The tightest circle over the ground that it can keep to in this wind. */
    static double radius(Aircraft aircraft, Vec wind) {
        double downwind = aircraft.cruise() + wind.length();
        return downwind * downwind / aircraft.acceleration();
    }

    /** The course that joins a clockwise circle and follows it. */
    static Vec circling(Vec fromCentre, double radius) {
        double bearing = Math.atan2(fromCentre.east(), fromCentre.north());
        double inward = Math.atan(3 * (fromCentre.level().length() - radius) / radius);
        return Vec.bearing(Math.toDegrees(bearing + Math.PI / 2 + inward + 0.25));
    }

    Vec velocity(double up) {
        return Vec.bearing(Math.toDegrees(heading))
                .times(aircraft.cruise())
                .plus(wind)
                .plus(Vec.vertical(up));
    }

    Vec follow(Vec velocity, Vec command, double seconds) {
        double most = aircraft.acceleration() / aircraft.cruise();
        double error = Math.IEEEremainder(headingFor(command) - heading, 2 * Math.PI);
        turnRate += (Math.max(-most, Math.min(most, error)) - turnRate) * seconds / ROLL_SECONDS;
        heading += turnRate * seconds;
        double step = aircraft.braking() * seconds;
        return velocity(velocity.up() + Math.max(-step, Math.min(step, command.up() - velocity.up())));
    }

    private double headingFor(Vec course) {
        double track = Math.atan2(course.east(), course.north());
        return track - Math.asin(wind.dot(Vec.bearing(Math.toDegrees(track) + 90)) / aircraft.cruise());
    }
}
