package io.weilan.cli.replay;

import io.weilan.cli.map.MapPage;
import io.weilan.cli.map.MapPage.Level;
import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.core.Fence;
import io.weilan.fence.Action;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the monitor over a log, on the log's own clocks, and keeps what it says. */
final class Replay implements FlightLog.Listener {
    /**
     * Something the monitor said.
     *
     * @param kind a status, or POSITION or ADVICE
     * @param fenceId empty when it is about no fence
     */
    record Event(long elapsedMillis, long utcMillis, Level level, String kind, String text, String fenceId) {}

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

    /** @param page takes the track, if there is one to draw */
    Replay(MonitorSettings settings, FenceSet fences, @Nullable MapPage page) {
        this.page = page;
        for (Fence fence : fences.data().fences()) {
            namesById.putIfAbsent(fence.id(), fence.name());
        }
        checker = new FenceChecker(fences).margins(settings.horizontalMarginMetres(), settings.verticalMarginMetres());
        monitor = new FenceMonitor(settings, fences, new LogClocks(), new Narrator());
    }

    /** Makes the route's corridor a keep-in, and hands each usable position to the measurer. */
    void follow(ProtectionArea area, FlightMeasurer routeMeasurer) {
        monitor.follow(new RouteTracker(area));
        measurer = routeMeasurer;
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

    List<Event> events() {
        return List.copyOf(events);
    }

    long usablePositions() {
        return usablePositions;
    }

    /** From the first position report to the last. */
    long durationMillis() {
        return lastReportNanos / 1_000_000;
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

    /** A verdict does not say on which path its conflict lies: it is the arc if flying straight meets it later. */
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

    private final class Narrator implements FenceListener {
        private boolean intervening;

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

        /** A warning goes with every status but clear, so it is news only when it follows something stronger. */
        @Override
        public void onAction(Action action) {
            boolean wasIntervening = intervening;
            intervening = action != Action.NONE && action != Action.WARN;
            if (!intervening && !wasIntervening) {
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
            return faultCode.isEmpty() ? "" : " (" + ReplayReport.words(faultCode) + ")";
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
