package io.weilan.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.core.Intent;
import io.weilan.core.Performance;
import io.weilan.fence.advice.Guidance;
import io.weilan.fence.advice.Limits;
import io.weilan.fence.advice.SpeedLimit;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.engine.Situation;
import io.weilan.fence.index.Budget;
import io.weilan.fence.route.RouteTracker;
import io.weilan.fence.sense.Estimator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Watches one aircraft through a flight, by MH/T 2008 tables 7 and 8: events for each fence, hysteresis, the light and
 * sound signal, the advised action, the safe velocity and the take-off check.
 *
 * <p>{@link #replace}, {@link #fences} and {@link #follow} may be called from any thread; all else belongs to the
 * control thread. Only making one allocates, no method locks, and {@code update} and {@code safeVelocity} take a
 * bounded time whatever the fences.
 */
public final class FenceMonitor {
    private static final AircraftState NO_STATE = new AircraftState();
    private static final int NEAREST_UNITS = 1500;

    /** A safe velocity this near to the present one asks for no manoeuvre. */
    private static final double STEADY_METRES_PER_SECOND = 2;

    /** An action is advised again after the reaction time and this much more, if it has had no effect. */
    private static final double EFFECT_SECONDS = 0.5;

    private final MonitorSettings settings;
    private final Clocks clocks;
    private final FenceListener listener;
    private final FenceChecker checker;
    private final Probe probe;
    private final Limits limits;
    private final Estimator estimator;
    private final Alerts alerts;
    private final Forecast forecast;
    private final CorridorWatch corridor;
    private final Adviser adviser;
    private final SpeedLimit speedLimit;
    private final Guidance guidance;
    private final TakeOffCheck takeOffCheck;
    private final Verdict verdict;
    private final Velocity velocity = new Velocity();

    private volatile FenceSet latestFences;
    private volatile @Nullable RouteTracker route;
    private boolean started;
    private boolean known = true;
    private long lastUpdateNanos;
    private long signalSinceNanos;
    private long actionToldNanos;

    public FenceMonitor(MonitorSettings settings, FenceSet fences, Clocks clocks, FenceListener listener) {
        this.settings = settings;
        this.clocks = clocks;
        this.listener = listener;
        latestFences = fences;
        checker = new FenceChecker(fences).margins(settings.horizontalMarginMetres(), settings.verticalMarginMetres());
        probe = new Probe(fences.airspace());
        limits = settings.limits();
        estimator = new Estimator(settings.positionTimeoutMillis());
        alerts = new Alerts(2 * Forecast.MAX_CONFLICTS, settings.releaseNanos(), listener);
        forecast = new Forecast(checker, probe, limits, estimator, alerts);
        corridor = new CorridorWatch(limits, estimator, settings.standOffMetres());
        adviser = new Adviser(settings, probe, limits, estimator, forecast, corridor, alerts);
        speedLimit = new SpeedLimit(probe, limits, estimator);
        guidance = new Guidance(probe, limits, estimator, adviser.exit);
        takeOffCheck = new TakeOffCheck(settings, checker);
        verdict = checker.verdict;
        verdict.alerts = alerts;
    }

    /**
     * Puts another set in force from the next call on. Statuses carry over, by fence id. If keep-in is on, it stays on
     * unless the new set {@linkplain FenceSet#inPlaceOf turns it off}. To turn it on for a set allocates, once.
     */
    public void replace(FenceSet fences) {
        latestFences = fences.inPlaceOf(latestFences);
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

    /**
     * Copies what the autopilot reports of itself. A reported value replaces a default. Where the settings have a value
     * too, the stricter one is used. A program that calls this is relied on to fly to {@link Verdict#exit}.
     */
    public void performance(Performance reported) {
        limits.report(reported);
        adviser.leave.relyOnWayOut();
    }

    /**
     * Copies the next waypoints of an automatic flight; an empty list ends it. While the aircraft flies legs that are
     * free, it is trusted to turn with them. Legs that lead into a fence close ahead draw a hold, even in a hover.
     */
    public void expect(Intent intent) {
        adviser.hold.expect(intent);
    }

    public MonitorSettings settings() {
        return settings;
    }

    /** Whether the state of the last update had a position that was not stale, even if it could not be judged. */
    public boolean hasFreshPosition() {
        return estimator.isFresh();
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
        estimator.update(given, nowNanos, elapsedSeconds);
        limits.see(estimator.state(), estimator.motion);
        AircraftState state = estimator.isPlaced() ? estimator.state() : NO_STATE;

        predict(state, nowNanos, elapsedSeconds);
        showSignal(nowNanos);
        verdict.clearSurroundings();
        if (known && settings.nearestRangeMetres() > 0) {
            checker.budget().allow(NEAREST_UNITS);
            checker.findNearest(state, settings.nearestRangeMetres());
        }
        Action action = adviser.advise(verdict, atLeast, given.telemetry(), nowNanos, elapsedSeconds);
        verdict.safeSpeedMetresPerSecond = safeSpeed();
        tellDoubts();
        tellAction(action, nowNanos);
        return verdict;
    }

    /**
     * The velocity nearest to the wanted one from which the aircraft can still stop short of every fence. In free air
     * that is the wanted one. Call it after {@link #update}, whose state it uses. It is 0 while the aircraft must brake at once. Without a position it is 0 while a
     * hold stands, and otherwise the wanted one. A route's corridor does not limit it.
     */
    public Velocity safeVelocity(double northMetresPerSecond, double eastMetresPerSecond, double upMetresPerSecond) {
        velocity.wanted.set(northMetresPerSecond, eastMetresPerSecond, upMetresPerSecond);
        boolean stops = !Estimator.isUsable(velocity.wanted);
        velocity.safe.set(velocity.wanted);
        if (!estimator.isPlaced()) {
            stops |= verdict.action.isManoeuvre();
        } else if (!stops) {
            guidance.limit(velocity.wanted, velocity.safe);
            boolean steady = velocity.safe.distanceTo(estimator.motion, 1) < STEADY_METRES_PER_SECOND;
            stops = limits.hovers() && adviser.hold.mustBrake(steady);
        }
        if (stops) {
            velocity.safe.set(0, 0, 0);
        }
        return velocity;
    }

    /** Every reason against taking off from here; none means go. The set is overwritten by the next call. */
    public Set<TakeOffReason> checkTakeOff(AircraftState state, TakeOffConditions conditions) {
        adoptLatestFences();
        double ageSeconds = estimator.ageOf(state, clocks.monotonicNanos());
        boolean unusable = 1000 * ageSeconds > settings.positionTimeoutMillis() || Estimator.isInWholeDegrees(state);
        long utcMillis = state.hasTime() ? state.utcMillis() : clocks.utcMillis();
        checker.budget().allow(Budget.UNLIMITED);
        return takeOffCheck.reasons(
                unusable ? NO_STATE : state,
                Situation.isPlausible(utcMillis) ? utcMillis : AircraftState.NO_TIME,
                conditions);
    }

    private void adoptLatestFences() {
        FenceSet fences = latestFences;
        if (fences != checker.fences()) {
            checker.use(fences);
            probe.use(fences.airspace());
            forecast.restart();
            adviser.fencesChanged();
        }
    }

    private void predict(AircraftState state, long nowNanos, double elapsedSeconds) {
        forecast.update(state, elapsedSeconds);
        if (forecast.isJudged() != known) {
            known = forecast.isJudged();
            listener.onPositionKnown(known);
        }
        corridor.update(route, state);
        if (corridor.seconds() <= Status.CAUTION_SECONDS) {
            alerts.see(probe.airspace(), ConflictNames.ROUTE, corridor.seconds());
        }
        forecast.settleAlerts(state, settings.releaseMetres(), nowNanos);
        verdict.seconds = known ? alerts.worstSeconds() : Double.NaN;
    }

    private double safeSpeed() {
        if (!known) {
            return Double.NaN;
        }
        boolean deeper = verdict.mustStop && (forecast.isBreachedNow() || verdict.mustLeave);
        return deeper ? 0 : speedLimit.metresPerSecond(forecast.freeSeconds(), forecast.horizonSeconds());
    }

    private void showSignal(long nowNanos) {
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

    private void tellDoubts() {
        tell(Doubt.FIX_LOST, estimator.isLost());
        tell(Doubt.POSITION_JUMPED, estimator.hasJumped());
        tell(Doubt.POSITION_UNIT, estimator.doubtsUnit());
        tell(Doubt.VELOCITY, estimator.doubtsVelocity());
        tell(Doubt.CLOCK, estimator.doubtsClock());
        tell(Doubt.SEARCH_CUT_SHORT, forecast.isSliced() || adviser.hold.wasCutShort());
    }

    private void tell(Doubt doubt, boolean doubted) {
        if (doubted ? verdict.doubts.add(doubt) : verdict.doubts.remove(doubt)) {
            listener.onDoubt(doubt, doubted);
        }
    }

    private void tellAction(Action action, long nowNanos) {
        boolean ignored = verdict.mustStop
                && estimator.isPlaced()
                && 1e-9 * (double) (nowNanos - actionToldNanos) >= limits.reactionSeconds() + EFFECT_SECONDS
                && estimator.motion.length() > 0
                && !limits.isBraking(estimator.motion, estimator.acceleration);
        if (action != verdict.action || (action.isManoeuvre() && (alerts.breachBegan() || ignored))) {
            verdict.action = action;
            actionToldNanos = nowNanos;
            listener.onAction(action);
        }
    }
}
