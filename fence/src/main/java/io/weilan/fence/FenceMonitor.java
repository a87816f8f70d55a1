package io.weilan.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.fence.engine.Findings;
import io.weilan.fence.route.RouteTracker;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Watches one aircraft through a flight, by MH/T 2008 tables 7 and 8: events for each fence, hysteresis, the light and
 * sound signal, the advised action and the take-off check.
 *
 * <p>{@link #replace}, {@link #fences} and {@link #follow} may be called from any thread; all else belongs to the
 * control thread. Only making one allocates, and no method locks.
 */
public final class FenceMonitor {
    /** Of more conflicts at once than this, the latest raise no event until the earlier ones have gone. */
    static final int MAX_CONFLICTS = 32;

    private static final AircraftState NO_STATE = new AircraftState();

    private final MonitorSettings settings;
    private final Clocks clocks;
    private final FenceListener listener;
    private final FenceChecker checker;
    private final Alerts alerts;
    private final Adviser adviser;
    private final TakeOffCheck takeOffCheck;
    private final Findings findings = new Findings(MAX_CONFLICTS);
    private final Findings scratch = new Findings(MAX_CONFLICTS);
    private final Freshness freshness = new Freshness();
    private final MotionGate horizontalGate = new MotionGate();
    private final MotionGate verticalGate = new MotionGate();

    private volatile FenceSet latestFences;
    private volatile @Nullable RouteTracker route;
    private boolean started;
    private boolean known = true;
    private boolean freshPosition;
    private long lastUpdateNanos;
    private long signalSinceNanos;

    public FenceMonitor(MonitorSettings settings, FenceSet fences, Clocks clocks, FenceListener listener) {
        this.settings = settings;
        this.clocks = clocks;
        this.listener = listener;
        latestFences = fences;
        checker = new FenceChecker(fences)
                .margins(settings.horizontalMarginMetres(), settings.verticalMarginMetres())
                .braking(settings.brakingMetresPerSecondSquared(), settings.reactionSeconds())
                .nearestRange(settings.nearestRangeMetres());
        alerts = new Alerts(2 * MAX_CONFLICTS, settings.releaseNanos(), listener);
        adviser = new Adviser(settings, fences);
        takeOffCheck = new TakeOffCheck(settings, checker);
    }

    /** Puts another set in force from the next call on. Statuses carry over, by fence id. */
    public void replace(FenceSet fences) {
        latestFences = fences;
    }

    /** The set that the next call will use. */
    public FenceSet fences() {
        return latestFences;
    }

    /** Makes a route's protection area one more keep-in, or ends that. The tracker passes to the control thread. */
    public void follow(@Nullable RouteTracker tracker) {
        route = tracker;
    }

    /** Where a return would lead. Until it is set, no return is advised. */
    public void home(int latE7, int lonE7) {
        adviser.wayHome.setHome(latE7, lonE7);
    }

    public MonitorSettings settings() {
        return settings;
    }

    /** Whether the state of the last update had a position that was not stale, even if it could not be judged. */
    public boolean hasFreshPosition() {
        return freshPosition;
    }

    /** Judges the state, and tells the listener what changed. Call it on each pass, with or without a new fix. */
    public Verdict update(AircraftState state) {
        return update(state, Action.NONE);
    }

    /**
     * As {@link #update(AircraftState)}, when something besides the fences calls for an action, a lost link for one.
     * The more drastic of the two is advised, and a return gives way as any other does.
     */
    public Verdict update(AircraftState given, Action atLeast) {
        long nowNanos = clocks.monotonicNanos();
        double elapsedSeconds = started ? 1e-9 * (double) (nowNanos - lastUpdateNanos) : 0;
        started = true;
        lastUpdateNanos = nowNanos;
        adoptLatestFences();
        double ageSeconds = freshness.ageSeconds(given, nowNanos);
        AircraftState state = isStale(ageSeconds) ? NO_STATE : given;
        freshPosition = state.hasPosition();
        boolean moves =
                horizontalGate.isMoving(state.northMetresPerSecond(), state.eastMetresPerSecond(), elapsedSeconds);
        boolean climbs = verticalGate.isMoving(state.upMetresPerSecond(), 0, elapsedSeconds);

        Verdict verdict = checker.judge(state, moves, climbs, findings);
        boolean judged = !Double.isNaN(verdict.seconds);
        if (judged != known) {
            known = judged;
            listener.onPositionKnown(judged);
        }
        RouteTracker tracker = route;
        double routeSeconds = tracker == null ? Double.NaN : tracker.update(state);
        if (routeSeconds > 0 && !moves && !climbs) {
            routeSeconds = Double.POSITIVE_INFINITY;
        }
        updateAlerts(state, routeSeconds, nowNanos);
        adviser.noteMustStop(judged && mustStop(state, routeSeconds, ageSeconds), nowNanos);

        if (verdict.alerts == null) {
            verdict.alerts = alerts;
        }
        verdict.seconds = judged ? alerts.worstSeconds() : Double.NaN;
        showSignal(verdict, nowNanos);
        Action action = adviser.advise(state, judged, alerts.worstStatus(), atLeast, nowNanos);
        if (action != verdict.action || (alerts.breachBegan() && action != Action.WARN)) {
            verdict.action = action;
            listener.onAction(action);
        }
        return verdict;
    }

    /** Every reason against taking off from here; none means go. The set is overwritten by the next call. */
    public Set<TakeOffReason> checkTakeOff(AircraftState state, TakeOffConditions conditions) {
        adoptLatestFences();
        boolean stale = isStale(freshness.ageSeconds(state, clocks.monotonicNanos()));
        long utcMillis = state.hasTime() ? state.utcMillis() : clocks.utcMillis();
        return takeOffCheck.reasons(stale ? NO_STATE : state, utcMillis, conditions);
    }

    private void adoptLatestFences() {
        FenceSet fences = latestFences;
        if (fences != checker.fences()) {
            checker.use(fences);
            adviser.use(fences);
        }
    }

    private boolean isStale(double ageSeconds) {
        return 1000 * ageSeconds > settings.positionTimeoutMillis();
    }

    private void updateAlerts(AircraftState state, double routeSeconds, long nowNanos) {
        alerts.beginRound();
        for (int i = 0; i < findings.size(); i++) {
            alerts.see(checker.fences().airspace(), findings.fence(i), findings.seconds(i));
        }
        if (routeSeconds <= Status.CAUTION_SECONDS) {
            alerts.see(checker.fences().airspace(), Culprit.ROUTE, routeSeconds);
        }
        if (known && alerts.isLeavingABreach()) {
            checker.search(state, false, false, settings.releaseMetres(), 0, scratch);
            for (int i = 0; i < scratch.size(); i++) {
                alerts.seeNear(Culprit.id(checker.fences().airspace(), scratch.fence(i)));
            }
        }
        alerts.endRound(nowNanos, known);
    }

    /** Whether a conflict is within the stopping distance, and stopping would avoid it. */
    private boolean mustStop(AircraftState state, double routeSeconds, double ageSeconds) {
        if (settings.breachAction() == Action.WARN || alerts.worstStatus() == Status.CLEAR) {
            return false;
        }
        double ground = state.groundSpeedMetresPerSecond();
        double speed = Math.sqrt(ground * ground + state.upMetresPerSecond() * state.upMetresPerSecond());
        double leadSeconds = checker.braking.leadSeconds(speed) + ageSeconds;
        for (int i = 0; i < findings.size() && findings.seconds(i) <= leadSeconds; i++) {
            if (findings.seconds(i) > 0) {
                checker.search(state, false, false, 0, findings.seconds(i) + 1, scratch);
                if (!scratch.holds(findings.fence(i))) {
                    return true;
                }
            }
        }
        return routeSeconds > 0 && routeSeconds <= leadSeconds;
    }

    private void showSignal(Verdict verdict, long nowNanos) {
        Signal signal = Signal.of(alerts.worstStatus());
        if (signal != Signal.NONE && !settings.enables(SafetyFeature.SIGNAL_AT_30_SECONDS)) {
            signal = Signal.THREE_BEEPS;
        }
        if (signal != verdict.signal) {
            verdict.signal = signal;
            signalSinceNanos = nowNanos;
        }
        verdict.signalMillis = (nowNanos - signalSinceNanos) / 1_000_000;
    }
}
