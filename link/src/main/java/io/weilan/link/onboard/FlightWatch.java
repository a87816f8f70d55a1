package io.weilan.link.onboard;

import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.core.Flag;
import io.weilan.fence.Action;
import io.weilan.fence.FenceListener;
import io.weilan.fence.FenceMonitor;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import io.weilan.fence.Verdict;
import io.weilan.fence.route.RouteTracker;
import io.weilan.link.autotest.session.FlightFeed;
import io.weilan.link.cloud.Clearance;
import io.weilan.link.cloud.LatestState;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One pass of the control loop: judge, advise, record. It allocates nothing, takes no lock and does no I/O. */
final class FlightWatch {
    private record Following(String routeId, RouteTracker tracker) {}

    final FenceMonitor monitor;
    final AreaWatch areas;
    final LatestState latest = new LatestState();
    final Clearance clearance = new Clearance();

    /** Null but in the test profile. */
    final @Nullable FlightFeed feed;

    private final Clocks clocks;
    private final Recorder recorder;
    private final Action linkLossAction;
    private final AtomicReference<@Nullable Following> following = new AtomicReference<>();
    private AircraftState current = new AircraftState();
    private boolean playingBack;
    private long playedUtcMillis = AircraftState.NO_TIME;
    private long playedNanos;
    private boolean airborne;
    private boolean homeGiven;
    private boolean homeGuessed;

    FlightWatch(
            OnboardSettings settings,
            Clocks clocks,
            Recorder recorder,
            @Nullable FlightFeed feed,
            FenceListener listener) {
        this.feed = feed;
        this.clocks = clocks;
        this.recorder = recorder;
        this.linkLossAction = settings.get(Settings.LINK_LOSS_ACTION);
        this.areas = new AreaWatch(settings.get(Settings.CRUISE_METRES_PER_SECOND));
        this.monitor = new FenceMonitor(settings.monitor(), FenceSet.EMPTY, new FlightClocks(), new Alarms(listener));
    }

    /** A state that is {@code recorded} always makes a record, and moves the monitor's timers by its own time. */
    Verdict update(AircraftState state, boolean recorded, boolean linkLost) {
        long nowNanos = clocks.monotonicNanos();
        keepTime(state, recorded, nowNanos);
        current = state;
        recorder.see(state, nowNanos);
        noteLandingAndHome(state);
        Following route = following.get();
        monitor.follow(route == null ? null : route.tracker());

        Action advice = areas.advise(state, recorded ? playedNanos : nowNanos);
        if (linkLost && advice != Action.LAND && linkLossAction != Action.NONE) {
            advice = linkLossAction;
        }
        Verdict verdict = monitor.update(state, state.telemetry().airborne() == Flag.NO ? Action.NONE : advice);

        boolean positionKnown = monitor.hasFreshPosition();
        latest.write(state, positionKnown, nowNanos);
        if (feed != null) {
            feed.see(verdict, route == null ? null : route.tracker(), nowNanos);
        }
        if (recorded || recorder.takeTurn(nowNanos)) {
            recorder.record(state, positionKnown);
        }
        if (route != null && positionKnown) {
            recorder.progress(
                    route.routeId(),
                    route.tracker().waypointCount(),
                    route.tracker().targetWaypoint());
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
        recorder.finish(message);
        if (feed != null) {
            feed.endFlight();
        }
        stopFollowing();
        expireClearance();
    }

    private void keepTime(AircraftState state, boolean recorded, long nowNanos) {
        if (recorded && !playingBack) {
            playedNanos = nowNanos;
            playedUtcMillis = AircraftState.NO_TIME;
        }
        playingBack = recorded;
        if (recorded && state.hasTime()) {
            if (playedUtcMillis != AircraftState.NO_TIME) {
                playedNanos += 1_000_000 * Math.abs(state.utcMillis() - playedUtcMillis);
            }
            playedUtcMillis = state.utcMillis();
        }
    }

    private void noteLandingAndHome(AircraftState state) {
        Flag flag = state.telemetry().airborne();
        if (airborne && flag == Flag.NO) {
            expireClearance();
        }
        airborne = flag == Flag.UNKNOWN ? airborne : flag == Flag.YES;
        // After a restart in the air, the first position is not home.
        if (!homeGiven && state.hasPosition() && (flag == Flag.NO || (!homeGuessed && !airborne))) {
            homeGuessed = true;
            monitor.home(state.latE7(), state.lonE7());
        }
    }

    private void expireClearance() {
        clearance.endFlight();
        clearance.openRound();
    }

    private final class FlightClocks implements Clocks {
        @Override
        public long monotonicNanos() {
            return playingBack ? playedNanos : clocks.monotonicNanos();
        }

        @Override
        public long utcMillis() {
            return clocks.utcMillis();
        }
    }

    /** Raises the alarm first, so that it is kept whatever the integrator's listener does. */
    private final class Alarms implements FenceListener {
        private final FenceListener next;

        Alarms(FenceListener next) {
            this.next = next;
        }

        @Override
        public void onFenceEvent(String fenceId, Status from, Status to, double seconds) {
            if (to == Status.BREACH) {
                recorder.alarm(current, fenceId);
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
    }
}
