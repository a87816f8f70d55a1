package io.weilan.fence.encounter;

import java.util.function.Function;

/** The true motion of an aircraft through an encounter. */
final class Flight {
    static final double STEP_SECONDS = 0.05;

    final Encounter encounter;
    double seconds;
    Vec position;
    Vec velocity;
    Vec acceleration = Vec.ZERO;
    double leastClearance = Zone.UNBOUNDED;

    /** The velocity without the gusts. */
    private Vec flown;

    private final Wing wing;

    private Flight(Encounter encounter) {
        this.encounter = encounter;
        position = encounter.start;
        Vec first = encounter.wish.apply(0);
        wing = encounter.fixedWing ? new Wing(encounter.aircraft, encounter.wind.steady(), first) : null;
        flown = wing == null ? first : wing.velocity(first.up());
        velocity = flown.plus(encounter.wind.gust(0));
    }

    /** Flies to the end, asking the adviser on each pass of the control loop. */
    static Flight fly(Encounter encounter, Function<Flight, Pilot.Advice> adviser) {
        Flight flight = new Flight(encounter);
        Pilot pilot = new Pilot(encounter);
        long stepsPerPass = Math.round(encounter.aircraft.pass() / STEP_SECONDS);
        for (int step = 0; flight.seconds < encounter.seconds; step++) {
            if (step % stepsPerPass == 0) {
                pilot.hear(adviser.apply(flight), flight.seconds);
            }
            flight.move(pilot.command(flight.seconds, flight.position, flight.flown));
            flight.seconds = (step + 1) * STEP_SECONDS;
            flight.leastClearance = Math.min(flight.leastClearance, flight.clearance());
        }
        return flight;
    }

    double clearance() {
        return encounter.zones.clearance(position, seconds);
    }

    /** Positive to the right; NaN when too slow to have a course. */
    double turnRateDegrees() {
        double squared = velocity.level().dot(velocity);
        double cross = velocity.north() * acceleration.east() - velocity.east() * acceleration.north();
        return squared < 1 ? Double.NaN : Math.toDegrees(cross / squared);
    }

    private void move(Vec command) {
        flown = wing == null
                ? encounter.aircraft.follow(flown, command, STEP_SECONDS)
                : wing.follow(flown, command, STEP_SECONDS);
        Vec next = flown.plus(encounter.wind.gust(seconds + STEP_SECONDS));
        position = position.plus(velocity.plus(next).times(STEP_SECONDS / 2));
        acceleration = next.minus(velocity).times(1 / STEP_SECONDS);
        velocity = next;
        if (position.up() < 0) {
            position = position.level();
            velocity = velocity.level();
            flown = flown.level();
        }
    }
}
