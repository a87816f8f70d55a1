package io.weilan.codec.mavlink;

import io.weilan.core.Wgs84;

/** How fast the course changes. The yaw rate will not do: a copter can yaw without turning, and the reverse. */
final class TurnRate {
    /** Below this speed the course is mostly noise. */
    private static final double MIN_METRES_PER_SECOND = 2;

    private static final double MAX_GAP_SECONDS = 2;
    private static final double SMOOTHING_SECONDS = 0.5;

    private double courseDegrees = Double.NaN;
    private long bootMillis;
    private double degreesPerSecond = Double.NaN;

    /** Returns NaN until two velocities in a row have a course. */
    double update(double north, double east, long nowBootMillis) {
        if (nowBootMillis == bootMillis) {
            return degreesPerSecond;
        }
        boolean moving = north * north + east * east >= MIN_METRES_PER_SECOND * MIN_METRES_PER_SECOND;
        double course = moving ? Wgs84.courseDegrees(north, east) : Double.NaN;
        double seconds = (nowBootMillis - bootMillis) / 1e3;
        double latest = seconds > 0 && seconds <= MAX_GAP_SECONDS
                ? Wgs84.wrapDegrees(course - courseDegrees) / seconds
                : Double.NaN;
        double before = Double.isNaN(degreesPerSecond) ? 0 : degreesPerSecond;
        degreesPerSecond = before + (latest - before) * seconds / (seconds + SMOOTHING_SECONDS);
        courseDegrees = course;
        bootMillis = nowBootMillis;
        return degreesPerSecond;
    }
}
