package io.weilan.fence.encounter;

import io.weilan.fence.Action;
import java.util.function.DoubleFunction;

/** One aircraft, its zones, and what the operator means to do. Times are seconds from the start. */
final class Encounter {
    static final double NEVER = Double.POSITIVE_INFINITY;

    final Aircraft aircraft;
    final Zones zones;
    final Vec start;
    final double seconds;

    /** The velocity that the operator wishes for at each time. The aircraft starts at the first. */
    final DoubleFunction<Vec> wish;

    Vec home;
    boolean pushesOn;
    boolean fixedWing;
    Wind wind = Wind.CALM;

    /** The program tells the monitor how the aircraft returns, and flies to the exit when it must leave. */
    boolean fliesToExit;

    /** From here on a return is asked of the monitor, as on a lost link. */
    double returnFrom = NEVER;

    double fixLostFrom = NEVER;

    /** Whether a lost fix is reported by {@code noPosition}, or the position is merely no longer set. */
    boolean lossIsReported;

    /** When the danger first shows in the aircraft's state. */
    double cue;

    /** An advice that avoids the zone when it is given just after the cue; null if the scene leaves time to fly out. */
    Action remedy = Action.HOLD;

    Encounter(Aircraft aircraft, Zone zone, Vec start, double seconds, DoubleFunction<Vec> wish) {
        this(aircraft, Zones.of(zone), start, seconds, wish);
    }

    Encounter(Aircraft aircraft, Zones zones, Vec start, double seconds, DoubleFunction<Vec> wish) {
        this.aircraft = aircraft;
        this.zones = zones;
        this.start = start;
        this.seconds = seconds;
        this.wish = wish;
        home = start.level();
    }

    Action asked(double now) {
        return now >= returnFrom ? Action.RETURN : Action.NONE;
    }
}
