package io.weilan.link.replay;

import io.weilan.codec.flights.FlightLog;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.core.Fence;
import io.weilan.fence.Action;
import io.weilan.fence.Doubt;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceListener;
import io.weilan.fence.FenceMonitor;
import io.weilan.fence.FenceSet;
import io.weilan.fence.MonitorSettings;
import io.weilan.fence.Status;
import io.weilan.fence.Verdict;
import io.weilan.fence.route.FlightMeasurer;
import io.weilan.fence.route.ProtectionArea;
import io.weilan.fence.route.RouteTracker;
import io.weilan.link.map.MapPage;
import io.weilan.link.map.MapPage.Level;
import io.weilan.link.replay.Replay.Event;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the states of a log to a monitor, on the clocks of that log, and records what the monitor reports. */
final class EventRecorder implements FlightLog.Listener {
    private static final double SAME_SECONDS = 0.1;

    private final Map<String, String> namesById = new HashMap<>();
    private final List<Event> events = new ArrayList<>();
    private final AircraftState straight = new AircraftState();
    private final FenceChecker checker;
    private final FenceMonitor monitor;
    private final @Nullable MapPage page;
    private @Nullable FlightMeasurer measurer;
    private long elapsedNanos;
    private long firstReportNanos = -1;
    private long lastReportNanos;
    private long utcMillis;
    private String faultCode = "";
    private long usablePositions;
    private boolean hasHome;

    /** @param page gets the track; null if none is drawn */
    EventRecorder(MonitorSettings settings, FenceSet fences, @Nullable MapPage page) {
        this.page = page;
        for (Fence fence : fences.data().fences()) {
            namesById.putIfAbsent(fence.id(), fence.name());
        }
        checker = new FenceChecker(fences).margins(settings.horizontalMarginMetres(), settings.verticalMarginMetres());
        monitor = new FenceMonitor(settings, fences, new LogClocks(), new MonitorListener());
    }

    /** Makes the route's corridor a keep-in, and measures each usable position against the route. */
    void follow(ProtectionArea area, double maxRangeMetres) {
        measurer = new FlightMeasurer(area.route(), maxRangeMetres);
        monitor.follow(new RouteTracker(area));
    }

    Replay.Result result(FlightLog.Summary log) {
        List<String> warnings = new ArrayList<>(log.warnings());
        if (usablePositions == 0) {
            warnings.add("the flight has no usable position, so nothing was judged");
        }
        return new Replay.Result(
                log.positions(),
                usablePositions,
                lastReportNanos / 1_000_000,
                events,
                measurer == null ? List.of() : measurer.results(),
                warnings);
    }

    @Override
    public void report(long nowNanos, AircraftState state) {
        if (firstReportNanos < 0) {
            firstReportNanos = nowNanos;
        }
        lastReportNanos = nowNanos - firstReportNanos;
        if (!hasHome && state.hasPosition()) {
            home(state.latE7(), state.lonE7());
        }
        if (judge(nowNanos, state) != Status.UNKNOWN) {
            usablePositions++;
            if (measurer != null) {
                measurer.add(elapsedMillis(), state);
            }
        }
    }

    @Override
    public void silence(long nowNanos, AircraftState state) {
        judge(nowNanos, state);
    }

    @Override
    public void home(int latE7, int lonE7) {
        monitor.home(latE7, lonE7);
        hasHome = true;
    }

    private long elapsedMillis() {
        return elapsedNanos / 1_000_000;
    }

    private Status judge(long nowNanos, AircraftState state) {
        elapsedNanos = nowNanos - firstReportNanos;
        utcMillis = state.utcMillis();
        faultCode = state.telemetry().faultCode();
        Verdict verdict = monitor.update(state);
        if (page != null) {
            page.sample(elapsedMillis(), state, verdict, isAlongTurn(state, verdict));
        }
        return verdict.status();
    }

    /** Whether the conflict lies on the arc of the turn. It does if flying straight would meet the fence later. */
    private boolean isAlongTurn(AircraftState state, Verdict verdict) {
        return Double.isFinite(verdict.seconds())
                && Math.abs(state.turnRateDegreesPerSecond()) > 0
                && !Verdict.ROUTE.equals(verdict.fenceId())
                && checker.check(straight.copyFrom(state).turnRate(0)).seconds() > verdict.seconds() + SAME_SECONDS;
    }

    private final class LogClocks implements Clocks {
        @Override
        public long monotonicNanos() {
            return elapsedNanos;
        }

        @Override
        public long utcMillis() {
            return utcMillis;
        }
    }

    private final class MonitorListener implements FenceListener {
        private Action lastAction = Action.NONE;

        @Override
        public void onFenceEvent(String fenceId, Status from, Status to, double seconds) {
            boolean keepIn = fenceId.equals(Verdict.KEEP_IN) || fenceId.equals(Verdict.ROUTE);
            String what = describe(fenceId);
            String edge = keepIn ? "the edge of " + what : what;
            String ahead = Double.isFinite(seconds)
                    ? String.format(Locale.ROOT, "%.1f s to %s", seconds, edge)
                    : "close to " + edge;
            switch (to) {
                case BREACH -> add(Level.ALARM, to.name(), (keepIn ? "outside " : "inside ") + what, fenceId);
                case CAUTION, WARNING -> add(Level.WARNING, to.name(), ahead, fenceId);
                default -> add(Level.GOOD, to.name(), "no conflict with " + edge, fenceId);
            }
        }

        @Override
        public void onPositionKnown(boolean known) {
            add(Level.INFO, "POSITION", known ? "usable" : "not usable" + reason(), "");
        }

        /** The end of a doubt is not recorded, and a lost fix has an event of its own. */
        @Override
        public void onDoubt(Doubt doubt, boolean doubted) {
            if (doubted && doubt != Doubt.FIX_LOST) {
                add(Level.INFO, "DOUBT", Texts.words(doubt.name()), "");
            }
        }

        /** WARN comes with every caution or warning, so it is recorded only when it ends a hold, return or landing. A log cannot obey, so a repeat is left out. */
        @Override
        public void onAction(Action action) {
            boolean wasIntervening = lastAction.compareTo(Action.HOLD) >= 0;
            boolean repeated = action == lastAction;
            lastAction = action;
            if (repeated || (action.compareTo(Action.HOLD) < 0 && !wasIntervening)) {
                return;
            }
            String advice = switch (action) {
                case NONE -> "no action";
                case WARN -> "warn the pilot";
                case HOLD, RETURN, LAND -> action.name().toLowerCase(Locale.ROOT);
            };
            add(Level.INFO, "ADVICE", advice, "");
        }

        private String reason() {
            return faultCode.isEmpty() ? "" : " (" + Texts.words(faultCode) + ")";
        }

        private String describe(String fenceId) {
            if (fenceId.equals(Verdict.KEEP_IN)) {
                return "the allowed area (" + fenceId + ")";
            }
            if (fenceId.equals(Verdict.ROUTE)) {
                return "the corridor (" + fenceId + ")";
            }
            String name = namesById.getOrDefault(fenceId, "");
            return name.isEmpty() || name.equals(fenceId) ? fenceId : name + " (" + fenceId + ")";
        }

        private void add(Level level, String kind, String text, String fenceId) {
            events.add(new Event(elapsedMillis(), utcMillis, level, kind, text, fenceId));
        }
    }
}
