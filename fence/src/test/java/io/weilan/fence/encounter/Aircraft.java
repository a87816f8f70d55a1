package io.weilan.fence.encounter;

import io.weilan.fence.MonitorSettings;

/**
 * A point-mass aircraft and its installation, in metres and seconds.
 *
 * @param acceleration for speeding up and turning; never more than the braking
 * @param delay from an advice to the response. Meanwhile the aircraft goes on with what it was doing
 * @param pass the period of the control loop
 * @param accuracy the position's error never exceeds it, in plan or in height
 * @param margin set in the monitor, in plan and in height
 */
record Aircraft(
        double acceleration,
        double braking,
        double delay,
        double pass,
        double cruise,
        double climb,
        double descent,
        double returnHeight,
        double accuracy,
        double margin) {

    /** What a program tells the monitor if it knows nothing of stand-offs, return heights or speeds. */
    MonitorSettings.Builder settings() {
        return MonitorSettings.builder()
                .brakingMetresPerSecondSquared(braking)
                .reactionSeconds(reaction())
                .horizontalMarginMetres(margin)
                .verticalMarginMetres(margin)
                .nearestRangeMetres(100);
    }

    double reaction() {
        return delay + pass;
    }

    double stoppingDistance(double speed) {
        return speed * reaction() + speed * speed / (2 * braking);
    }

    /** How far it gets from a hover at full acceleration, if it is told to hold as soon as it moves. */
    double lunge() {
        double speed = acceleration * reaction();
        return speed * reaction() / 2 + speed * speed / (2 * braking);
    }

    /** The true clearance above which no position error can put the aircraft within the monitor's margins. */
    double breachLine() {
        return margin + 2 * accuracy;
    }

    /** The velocity after following a commanded one for a short time. */
    Vec follow(Vec velocity, Vec command, double seconds) {
        Vec allowed = command.level().plus(Vec.vertical(Math.max(-descent, Math.min(climb, command.up()))));
        boolean brakes = allowed.length() <= Math.max(0, velocity.length() - 0.1);
        return velocity.plus(allowed.minus(velocity).atMost((brakes ? braking : acceleration) * seconds));
    }
}
