package io.weilan.link.autotest.session;

import io.weilan.core.AircraftState;
import io.weilan.core.Flag;
import io.weilan.link.cloud.LinkContext;

/** The aircraft as the link thread knows it. It allocates nothing. */
final class Aircraft {
    /** A control loop that is silent for longer has stopped, and its last state is not reported as the present. */
    private static final long FRESH_NANOS = 5_000_000_000L;

    /** For an aircraft that does not say whether it is airborne. */
    private static final double AIRBORNE_METRES = 2;

    private final AircraftState unknown = new AircraftState();
    private final LinkContext context;
    final FlightFeed feed;

    Aircraft(LinkContext context, FlightFeed feed) {
        this.context = context;
        this.feed = feed;
    }

    boolean isFresh() {
        return feed.seen && context.nowNanos() - feed.seenNanos <= FRESH_NANOS;
    }

    /** Good until the next call. */
    AircraftState state() {
        return isFresh() ? context.aircraft() : unknown;
    }

    boolean isInTheAir() {
        AircraftState state = state();
        Flag airborne = state.telemetry().airborne();
        return airborne == Flag.UNKNOWN ? state.heightMetres() > AIRBORNE_METRES : airborne == Flag.YES;
    }

    /** On the ground by its own word, with the motors not running. */
    boolean isDown() {
        AircraftState state = state();
        return state.telemetry().airborne() == Flag.NO && state.telemetry().armed() != Flag.YES;
    }
}
