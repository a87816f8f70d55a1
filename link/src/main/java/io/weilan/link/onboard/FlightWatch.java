package io.weilan.link.onboard;

import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.core.Flag;
import io.weilan.fence.Action;
import io.weilan.fence.Doubt;
import io.weilan.fence.FenceListener;
import io.weilan.fence.FenceMonitor;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import io.weilan.fence.Verdict;
import io.weilan.fence.route.RouteTracker;
import io.weilan.link.uplink.Dialect;
import io.weilan.link.uplink.TakeOffClearance;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One pass of the control loop: judge, advise, record. It allocates nothing, takes no lock and does no I/O. */
final class FlightWatch {
    private record Following(String routeId, RouteTracker tracker) {}

    final FenceMonitor monitor;
    final AreaWatch areas = new AreaWatch();

    private final Clocks clocks;
    private final Dialect dialects;
    private final TakeOffClearance clearance;
    private final Dialect.Pass pass = new Dialect.Pass();
    private final Action linkLossAction;
    private final AtomicReference<@Nullable Following> following = new AtomicReference<>();
    private boolean replaying;
    private long replayUtcMillis = AircraftState.NO_TIME;
    private long replayNanos;
    private boolean airborne;
    private boolean homeGiven;
    private boolean homeGuessed;

    FlightWatch(
            OnboardSettings settings,
            Clocks clocks,
            Dialect dialects,
            TakeOffClearance clearance,
            FenceListener listener) {
        this.clocks = clocks;
        this.dialects = dialects;
        this.clearance = clearance;
        this.linkLossAction = settings.get(Settings.LINK_LOSS_ACTION);
        this.monitor = new FenceMonitor(settings.monitor(), FenceSet.EMPTY, new FlightClocks(), new Alarms(listener));
    }

    /** A {@code replayed} state always makes a record, and its own time drives the monitor's timers. */
    Verdict update(AircraftState state, boolean replayed) {
        long nowNanos = clocks.monotonicNanos();
        advanceReplayClock(state, replayed, nowNanos);
        pass.state = state;
        dialects.onState(state, nowNanos);
        noteLandingAndHome(state);
        Following route = following.get();
        pass.tracker = route == null ? null : route.tracker();
        monitor.follow(pass.tracker);

        Action advice = areas.advise(state);
        if (dialects.session().isLost() && advice != Action.LAND && linkLossAction != Action.NONE) {
            advice = linkLossAction;
        }
        Verdict verdict = monitor.update(state, state.telemetry().airborne() == Flag.NO ? Action.NONE : advice);
        if (monitor.settings().breachAction() == Action.WARN) {
            areas.see(verdict);
        }

        pass.status = verdict.status();
        pass.fenceId = verdict.fenceId();
        pass.positionKnown = monitor.hasFreshPosition();
        pass.replayed = replayed;
        pass.nowNanos = nowNanos;
        dialects.onVerdict(pass);
        if (route != null && pass.positionKnown) {
            RouteTracker tracker = route.tracker();
            dialects.onProgress(route.routeId(), tracker.waypointCount(), tracker.targetWaypoint());
        }
        return verdict;
    }

    /** Any thread; it allocates. */
    void follow(String routeId, RouteTracker tracker) {
        following.set(new Following(routeId, tracker));
    }

    /** Any thread. */
    void stopFollowing() {
        following.set(null);
    }

    void home(int latE7, int lonE7) {
        homeGiven = true;
        monitor.home(latE7, lonE7);
    }

    void endFlight(String message) {
        dialects.onFlightEnd(message);
        stopFollowing();
        clearance.endFlight();
    }

    private void advanceReplayClock(AircraftState state, boolean replayed, long nowNanos) {
        if (replayed && !replaying) {
            replayNanos = nowNanos;
            replayUtcMillis = AircraftState.NO_TIME;
        }
        replaying = replayed;
        if (replayed && state.hasTime()) {
            if (replayUtcMillis != AircraftState.NO_TIME) {
                replayNanos += 1_000_000 * Math.abs(state.utcMillis() - replayUtcMillis);
            }
            replayUtcMillis = state.utcMillis();
        }
    }

    private void noteLandingAndHome(AircraftState state) {
        Flag flag = state.telemetry().airborne();
        if (airborne && flag == Flag.NO) {
            clearance.endFlight();
        }
        airborne = flag == Flag.UNKNOWN ? airborne : flag == Flag.YES;
        // After a restart in the air, the first position is not home.
        if (!homeGiven && state.hasPosition() && (flag == Flag.NO || (!homeGuessed && !airborne))) {
            homeGuessed = true;
            monitor.home(state.latE7(), state.lonE7());
        }
    }

    /** During a replay, monotonic time follows the times of the states. */
    private final class FlightClocks implements Clocks {
        @Override
        public long monotonicNanos() {
            return replaying ? replayNanos : clocks.monotonicNanos();
        }

        @Override
        public long utcMillis() {
            return clocks.utcMillis();
        }
    }

    /** Tells the dialects of a breach first, so that the alarm is stored even if the integrator's listener throws. */
    private final class Alarms implements FenceListener {
        private final FenceListener next;

        Alarms(FenceListener next) {
            this.next = next;
        }

        @Override
        public void onFenceEvent(String fenceId, Status from, Status to, double seconds) {
            if (to == Status.BREACH) {
                dialects.onBreach(pass.state, fenceId);
            }
            next.onFenceEvent(fenceId, from, to, seconds);
        }

        @Override
        public void onPositionKnown(boolean known) {
            next.onPositionKnown(known);
        }

        @Override
        public void onAction(Action action) {
            next.onAction(action);
        }

        @Override
        public void onDoubt(Doubt doubt, boolean doubted) {
            next.onDoubt(doubt, doubted);
        }
    }
}
