package io.weilan.link.uplink;

import io.weilan.core.AircraftState;
import io.weilan.fence.Status;
import io.weilan.fence.route.RouteTracker;
import org.jspecify.annotations.Nullable;

/**
 * One protocol in which the aircraft reports to the ground. Several dialects can run at once. Each has its own journal,
 * and its own link thread for its {@link #session}, so a slow one does not delay another.
 *
 * <p>The control thread calls the {@code on...} methods. They must not allocate, take a lock or do I/O.
 */
public interface Dialect {
    /** The part that talks to the other side, or {@link LinkSession#OFF} if the dialect only fills its journal. */
    LinkSession session();

    /** A pass of the control loop begins. The state has not been judged yet. */
    default void onState(AircraftState state, long nowNanos) {}

    /** A new breach was found during this pass. */
    default void onBreach(AircraftState state, String fenceId) {}

    /** The integrator has raised an alarm of its own. */
    default void onAlarm(AircraftState state, String words) {}

    /** The pass has its verdict. */
    void onVerdict(Pass pass);

    /** Says which waypoint the aircraft is flying to. It may be called with the same values on every pass. */
    default void onProgress(String routeId, int waypointCount, int targetWaypoint) {}

    /** The integrator has ended the flight. The message is empty unless something went wrong. */
    default void onFlightEnd(String message) {}

    /** What one pass of the control loop found. The same object is filled again on the next pass. */
    final class Pass {
        public AircraftState state = new AircraftState();
        public Status status = Status.CLEAR;
        public @Nullable String fenceId;
        public boolean positionKnown;

        /** The state comes from a recorded flight, so it must be reported whatever the reporting rate is. */
        public boolean replayed;

        /** Null unless a route is being followed. */
        public @Nullable RouteTracker tracker;

        public long nowNanos;
    }
}
