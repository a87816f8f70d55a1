package io.weilan.link.autotest.session;

import io.weilan.core.AircraftState;
import io.weilan.core.Flag;
import io.weilan.fence.Status;
import io.weilan.fence.route.RouteTracker;
import io.weilan.link.uplink.Dialect;
import io.weilan.link.uplink.LinkContext;
import java.util.concurrent.atomic.AtomicLong;

/** The aircraft as the link thread sees it. The control thread writes the volatile fields. It allocates nothing. */
final class AircraftView {
    /** A control loop that is silent for longer has stopped, and its last state is not reported as the present one. */
    private static final long FRESH_NANOS = 5_000_000_000L;

    /** An aircraft that does not say whether it is airborne counts as airborne above this height. */
    private static final double AIRBORNE_METRES = 2;

    /** How often the integrator has ended a flight. */
    final AtomicLong flightEnds = new AtomicLong();

    volatile Status status = Status.CLEAR;
    volatile String fenceId = "";
    volatile double routeMetres = Double.NaN;
    volatile boolean onBranch;

    private final AircraftState unknown = new AircraftState();
    private final LinkContext context;
    private volatile boolean updated;
    private volatile long updatedNanos;

    AircraftView(LinkContext context) {
        this.context = context;
    }

    /** On the control thread. */
    void update(Dialect.Pass pass) {
        RouteTracker tracker = pass.tracker;
        fenceId = pass.fenceId == null ? "" : pass.fenceId;
        status = pass.status;
        routeMetres = tracker == null ? Double.NaN : tracker.progressMetres();
        onBranch = tracker != null && tracker.isOnBranch();
        updatedNanos = pass.nowNanos;
        updated = true;
    }

    boolean isFresh() {
        return updated && context.nowNanos() - updatedNanos <= FRESH_NANOS;
    }

    /** It is valid until the next call. */
    AircraftState state() {
        return isFresh() ? context.aircraft() : unknown;
    }

    boolean isInTheAir() {
        AircraftState state = state();
        Flag airborne = state.telemetry().airborne();
        return airborne == Flag.UNKNOWN ? state.heightMetres() > AIRBORNE_METRES : airborne == Flag.YES;
    }

    /** Whether the aircraft reports that it is on the ground, and its motors are not armed. */
    boolean isDown() {
        AircraftState state = state();
        return state.telemetry().airborne() == Flag.NO && state.telemetry().armed() != Flag.YES;
    }
}
