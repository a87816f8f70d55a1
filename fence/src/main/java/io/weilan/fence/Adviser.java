package io.weilan.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.Flag;
import io.weilan.core.Telemetry;
import io.weilan.core.Wgs84;
import io.weilan.fence.advice.ExitSearch;
import io.weilan.fence.advice.Limits;
import io.weilan.fence.advice.ReturnCheck;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.sense.Estimator;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the action from the breach, the hold, a closing zone and the caller's own cause. A return is checked before
 * it is advised, and a hold that is needed outranks it. Doubt withdraws no action and begins no landing.
 */
final class Adviser {
    private static final int LANDING_CHECK_UNITS = 600;

    /** A hold that is needed in a climb of this rate shows that the return is flown higher than was thought. */
    private static final double CLIMB_METRES_PER_SECOND = 0.5;

    final HoldAdvice hold;
    final LeaveAdvice leave;
    final ExitSearch exit;
    final ReturnCheck wayHome;

    private final MonitorSettings settings;
    private final Probe probe;
    private final Limits limits;
    private final Estimator estimator;
    private final Forecast forecast;
    private final Alerts alerts;
    private Action last = Action.NONE;
    private boolean breachedOnLastFix;
    private boolean breachConfirmed;
    private boolean backsAway;
    private boolean returnBlocked;

    Adviser(
            MonitorSettings settings,
            Probe probe,
            Limits limits,
            Estimator estimator,
            Forecast forecast,
            CorridorWatch corridor,
            Alerts alerts) {
        this.settings = settings;
        this.probe = probe;
        this.limits = limits;
        this.estimator = estimator;
        this.forecast = forecast;
        this.alerts = alerts;
        exit = new ExitSearch(probe, limits, estimator, settings.releaseMetres());
        wayHome = new ReturnCheck(probe, limits, estimator);
        hold = new HoldAdvice(settings, probe, limits, estimator, forecast, corridor);
        leave = new LeaveAdvice(probe, limits, estimator, exit, wayHome);
        if (settings.nearestRangeMetres() > 0) {
            leave.relyOnWayOut();
        }
    }

    void fencesChanged() {
        exit.fencesChanged();
        wayHome.renew();
    }

    /** Also fills in the verdict's way out, and the reasons for the action. */
    Action advise(Verdict verdict, Action atLeast, Telemetry telemetry, long nowNanos, double elapsedSeconds) {
        boolean inBreach = alerts.worstStatus() == Status.BREACH;
        boolean acts = settings.breachAction() != Action.WARN;
        hold.update(telemetry, atLeast == Action.RETURN || last == Action.RETURN, nowNanos);
        if (alerts.breachBegan()) {
            hold.yieldToBreach();
        }
        confirmBreach(verdict, inBreach);
        Action asked = atLeast == Action.LAND && last != Action.LAND && isShaken() ? Action.HOLD : atLeast;
        Action action =
                forecast.isJudged() && alerts.worstStatus() == Status.CLEAR ? asked : asked.orAtLeast(Action.WARN);
        if (inBreach) {
            action = action.orAtLeast(breachConfirmed || !acts ? settings.breachAction() : Action.HOLD);
        }
        if (estimator.isPlaced()) {
            lookForWays(action == Action.RETURN, inBreach, elapsedSeconds);
        }
        boolean leaves = leave.isDue() && telemetry.airborne() != Flag.NO;
        if (leaves && acts) {
            action = action.orAtLeast(leave.isByReturn() ? Action.RETURN : isTrapped() ? fallback() : Action.HOLD);
        }
        if (hold.stands() || leaves) {
            action = action.orAtLeast(acts ? Action.HOLD : Action.WARN);
        }
        last = action == Action.RETURN ? checkReturn() : action;
        returnBlocked &= action == Action.RETURN || leave.isDue();
        describe(verdict, inBreach, leaves);
        return last;
    }

    /** A return or a landing needs a breach that does not rest on one odd fix, and a landing one that is certain. */
    private void confirmBreach(Verdict verdict, boolean inBreach) {
        boolean breached = alerts.hasSeenBreach();
        if (inBreach && breached && !breachConfirmed && !estimator.isUnsettled()) {
            breachConfirmed = (breachedOnLastFix || !estimator.isSurprising())
                    && (settings.breachAction() != Action.LAND || isCertainBreach(verdict));
        }
        breachConfirmed &= inBreach;
        if (estimator.isNewFix()) {
            breachedOnLastFix = breached && !estimator.isUnsettled();
        }
    }

    /** It would be one with a clock and an altitude, and with a position that had no error. */
    private boolean isCertainBreach(Verdict verdict) {
        probe.budget().allow(LANDING_CHECK_UNITS);
        probe.from(estimator.state()).size(settings.horizontalMarginMetres(), settings.verticalMarginMetres());
        return !verdict.assumedTime
                && !verdict.assumedSeaLevel
                && (!forecast.isBreachedNow() || probe.firstConflictSeconds(0, 0, 0, 0) == 0);
    }

    private boolean isShaken() {
        return estimator.isUnsettled() || (estimator.isPlaced() && estimator.isSurprising());
    }

    private void lookForWays(boolean returnAsked, boolean inBreach, double elapsedSeconds) {
        leave.look(elapsedSeconds);
        backsAway = hold.stands()
                && limits.hovers()
                && (backsAway ? !exit.isReached() : (hold.isRepeated() && !hold.isNeeded()) || exit.isCramped());
        if (inBreach || backsAway || leave.isClosing() || leave.isDue()) {
            exit.update(forecast.isBreachedNow() ? 0 : leave.secondsLeft(), leave.secondsLeft(), elapsedSeconds);
        } else {
            exit.forget();
        }
        leave.judgeCourse();
        if ((returnAsked || leave.isThreatened()) && wayHome.hasHome() && !hold.stands()) {
            wayHome.update(leave.closingSeconds(), elapsedSeconds);
        } else {
            wayHome.forget();
        }
        leave.decide(isReturnFree() && !returnBlocked, isShaken());
    }

    /** Of the zones that it is in, the aircraft may cross only about as much as it must. */
    private boolean isReturnFree() {
        return wayHome.isFree()
                && settings.enables(SafetyFeature.RETURN_HOME)
                && wayHome.breachMetres() <= exit.leavingMetres();
    }

    /** Once blocked it stays so while the cause lasts: a return that began later would take the pilot by surprise. */
    private Action checkReturn() {
        if (hold.stands()) {
            returnBlocked |= last == Action.RETURN && estimator.motion.up > CLIMB_METRES_PER_SECOND;
            return last == Action.LAND ? Action.LAND : Action.HOLD;
        }
        if (!estimator.isPlaced() || estimator.isUnsettled()) {
            return last.orAtLeast(Action.HOLD);
        }
        if (!returnBlocked && isReturnFree() && leave.mayGetOutByReturn()) {
            return Action.RETURN;
        }
        boolean waitsForExit =
                wayHome.isFree() && (forecast.isBreachedNow() || leave.isClosing()) && !exit.isAnswered();
        // A process that starts in the air hears of its home a moment later, and holds until then.
        boolean waits = wayHome.hasHome() ? !wayHome.isAnswered() || waitsForExit : fallback() == Action.HOLD;
        returnBlocked |= !waits;
        return returnBlocked ? fallback() : Action.HOLD;
    }

    /** A zone is closing, and there is no way out of it. */
    private boolean isTrapped() {
        return leave.isClosing() && exit.isAnswered() && !exit.exists() && !exit.isReached();
    }

    private Action fallback() {
        boolean inDoubt = estimator.doubtsClock() || !estimator.isPlaced() || isShaken();
        return inDoubt && last != Action.LAND ? Action.HOLD : settings.blockedReturnAction();
    }

    private void describe(Verdict verdict, boolean inBreach, boolean leaves) {
        boolean placed = estimator.isPlaced();
        verdict.mustLeave = leaves || (inBreach && !exit.isReached());
        verdict.mustStop = hold.isNeeded()
                || hold.pressesOnBreach()
                || (placed && (leaves || forecast.isBreachedNow()) && exit.goesDeeper(estimator.motion));
        verdict.adviceFenceId = adviceFenceId(inBreach, leaves);
        // The aircraft must stop before it is sent anywhere.
        verdict.hasExit = placed && exit.exists() && (!hold.isNeeded() || exit.mustCross());
        if (verdict.hasExit) {
            describeExit(verdict, inBreach || leaves || backsAway);
        }
    }

    private @Nullable String adviceFenceId(boolean inBreach, boolean leaves) {
        if (hold.stands() && !hold.fenceId().isEmpty()) {
            return hold.fenceId();
        }
        return inBreach ? alerts.worstId() : leaves ? leave.fenceId() : null;
    }

    private void describeExit(Verdict verdict, boolean now) {
        AircraftState state = estimator.state();
        boolean vertical = exit.isVertical();
        double bearingDegrees = Double.isNaN(exit.sideMetres())
                ? Double.NaN
                : Wgs84.courseDegrees(exit.side().northMetres(), exit.side().eastMetres());
        Exit place = verdict.exit;
        place.latE7 = vertical ? state.latE7() : exit.sideLatE7();
        place.lonE7 = vertical ? state.lonE7() : exit.sideLonE7();
        place.metres = vertical ? 0 : exit.sideMetres();
        place.bearingDegrees = vertical ? Double.NaN : bearingDegrees;
        place.climbMetres = vertical ? exit.climbMetres() : 0;
        place.heightMetres = state.heightMetres() + place.climbMetres;
        // To back away from a floor or a ceiling is no reason to fly to the side of its zone.
        if (now && (verdict.mustLeave || !vertical)) {
            verdict.wayOutMetres = exit.sideToMarginMetres();
            verdict.wayOutBearingDegrees = bearingDegrees;
        }
        if (now) {
            verdict.wayOutClimbMetres = exit.climbToMarginMetres();
        }
    }
}
