package io.weilan.link.autopilot;

import io.weilan.core.AircraftState;
import io.weilan.core.Performance;
import io.weilan.fence.Action;
import io.weilan.fence.Exit;
import io.weilan.fence.Verdict;
import io.weilan.link.autopilot.FenceOrders.Task;
import io.weilan.link.autopilot.mission.ReportedTarget;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Decides when the monitor's advice becomes a command. Whoever takes the aircraft back toward a fence is stopped again,
 * every time, and whoever flies it out is left alone.
 */
final class AdviceFollower {
    /** How long a pilot who has taken over inside a zone has, to start flying out. */
    private static final long PILOTS_TIME_NANOS = TimeUnit.SECONDS.toNanos(4);
    /** At this ground speed, a course that leads no deeper may be the pilot's own way out. */
    private static final double PURPOSEFUL_METRES_PER_SECOND = 1.5;

    private final Autopilot autopilot;
    private final AircraftState state;
    private final PilotScreen screen;
    private final FenceOrders orders;
    private final Hold hold;
    private final Destination wayOut;
    private Action gravestSent = Action.NONE;
    private Action lastShown = Action.NONE;
    private @Nullable Outcome shownObstacle;
    /** When the aircraft was last flying on our orders, or flying out. */
    private long leavingNanos;

    AdviceFollower(
            Autopilot autopilot, PilotScreen screen, FreeWay freeWay, HomeFlight homeFlight, ReportedTarget target) {
        this.autopilot = autopilot;
        this.screen = screen;
        state = autopilot.state();
        orders = new FenceOrders(autopilot, screen);
        hold = new Hold(autopilot, screen, orders, freeWay, homeFlight, target);
        wayOut = new Destination(state);
    }

    static boolean isManoeuvre(Action advice) {
        return advice.compareTo(Action.HOLD) >= 0;
    }

    /** Whether the aircraft waits at a fence, or backs away from one, on our orders. */
    boolean isHolding() {
        return hold.isForAFence() && (orders.task() == Task.HOLD || orders.task() == Task.LEAVE);
    }

    /** Leaves the aircraft to the pilot. */
    void standDown() {
        orders.release();
        hold.forget();
        gravestSent = Action.NONE;
        lastShown = Action.NONE;
    }

    void follow(Verdict verdict, Performance performance, long nowNanos) {
        if (autopilot.commander.obstacle(Manoeuvre.HOLD) == Outcome.NOT_FLYING) {
            standDown();
            return;
        }
        hold.see(performance, nowNanos);
        Action advice = verdict.action();
        if (orders.takeUndelivered() || !isManoeuvre(advice)) {
            gravestSent = Action.NONE;
        }
        if (isManoeuvre(advice) && isOwed(advice, verdict, nowNanos)) {
            take(advice, verdict, nowNanos);
        } else {
            lastShown = isManoeuvre(advice) ? lastShown : Action.NONE;
            hold.carryOn(verdict);
        }
    }

    private boolean isOwed(Action advice, Verdict verdict, long nowNanos) {
        Task task = orders.task();
        boolean flyingOut = task == Task.NONE && verdict.mustLeave() && isFlyingOut(verdict);
        if (task != Task.NONE || flyingOut) {
            leavingNanos = nowNanos;
        }
        return switch (task) {
            case NONE ->
                !flyingOut
                        && (verdict.mustStop()
                                || hold.isResumedWhileBraking()
                                || advice.compareTo(gravestSent) > 0
                                || (verdict.mustLeave() && nowNanos - leavingNanos >= PILOTS_TIME_NANOS));
            case HOLD, LEAVE -> advice != Action.HOLD || (verdict.mustStop() && hold.hasFailed());
            case FLY_HOME -> advice != Action.HOLD || verdict.mustStop() || verdict.mustLeave();
            // A return that is getting the aircraft away from a fence is not broken off for that fence.
            case RETURN ->
                advice == Action.LAND
                        || (advice == Action.HOLD && (verdict.mustStop() || verdict.adviceFenceId() == null));
            case LAND -> false;
        };
    }

    private boolean isFlyingOut(Verdict verdict) {
        if (verdict.mustStop() || !state.hasPosition()) {
            return false;
        }
        Exit exit = verdict.exit();
        if (exit != null) {
            wayOut.set(exit);
        }
        return (exit != null && wayOut.isApproached())
                || state.groundSpeedMetresPerSecond() > PURPOSEFUL_METRES_PER_SECOND;
    }

    private void take(Action advice, Verdict verdict, long nowNanos) {
        Manoeuvre wanted = switch (advice) {
            case NONE, WARN, HOLD -> Manoeuvre.HOLD;
            case RETURN -> Manoeuvre.RETURN;
            case LAND -> Manoeuvre.LAND;
        };
        Outcome obstacle = autopilot.commander.obstacle(wanted);
        if (obstacle == null) {
            lastShown = Action.NONE;
            gravestSent = advice.compareTo(gravestSent) > 0 ? advice : gravestSent;
            screen.order("Fence", wanted);
            if (wanted == Manoeuvre.HOLD) {
                hold.begin(verdict.adviceFenceId());
            } else {
                orders.command(wanted == Manoeuvre.LAND ? Task.LAND : Task.RETURN, wanted, nowNanos);
            }
        } else if (advice != lastShown || obstacle != shownObstacle) {
            // It stays owed: a landing may be broken off, and a silent autopilot may come back.
            lastShown = advice;
            shownObstacle = obstacle;
            screen.outcome(wanted, obstacle);
        }
    }
}
