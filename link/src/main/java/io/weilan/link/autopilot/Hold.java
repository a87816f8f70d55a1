package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.Firmware;
import io.weilan.codec.mavlink.VehicleStatus;
import io.weilan.core.AircraftState;
import io.weilan.core.FlightMode;
import io.weilan.core.Performance;
import io.weilan.fence.Action;
import io.weilan.fence.Exit;
import io.weilan.fence.Verdict;
import io.weilan.link.autopilot.FenceOrders.Task;
import io.weilan.link.autopilot.mission.ReportedTarget;
import io.weilan.link.autopilot.parameters.Parameter;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A hold at a fence, from the stop to its end: the way out, the pilot, or after the limit a flight home.
 *
 * <p>A hold that is undone again and again must not creep on. A plane would circle nearer the fence each time, and a
 * copter's braking would start afresh each time. So both are sent back to where the first hold was ordered.
 */
final class Hold {
    private static final double STOPPED_METRES_PER_SECOND = 0.7;
    /** Guided flight brakes more gently than a hold, which matters above this speed. */
    private static final double GENTLE_STOP_METRES_PER_SECOND = 5;
    /** A plane goes back to its first circle only from between these distances, in turn radii. */
    private static final double NEAR_RADII = 0.5;

    private static final double FAR_RADII = 4;
    private static final int STREAMED_STOPS_BEFORE_HOME = 3;

    /** In a gusty wind a hover never gets slow enough to count as stopped. */
    private static final long LONGEST_BRAKING_NANOS = TimeUnit.SECONDS.toNanos(10);
    /** An aircraft that was speeding up goes on doing so for a moment after a hold. */
    private static final long SLOWING_NANOS = TimeUnit.SECONDS.toNanos(2);
    /** A hold that follows the end of another this closely shares its first place. */
    private static final long SERIES_NANOS = TimeUnit.SECONDS.toNanos(10);
    /** Until the autopilot reports our new target, the advice still answers the old one. */
    private static final long SETTLING_NANOS = TimeUnit.MILLISECONDS.toNanos(300);
    /** A flight of ours that gets no nearer for this long has been given another target. */
    private static final long STALLED_NANOS = TimeUnit.SECONDS.toNanos(5);
    /** How long we stay out of guided flight after somebody's stream of targets was seen, which would take it over. */
    private static final long STREAM_NANOS = TimeUnit.SECONDS.toNanos(20);

    private static final long REMINDER_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Autopilot autopilot;
    private final VehicleStatus status;
    private final AircraftState state;
    private final PilotScreen screen;
    private final FenceOrders orders;
    private final FreeWay freeWay;
    private final HomeFlight homeFlight;
    private final ReportedTarget target;
    private final Destination destination;

    /** Null when the hold is not for a fence. */
    private @Nullable String fenceId;
    /** Whether {@link #destination} is where the first hold at that fence was ordered, or the way out of it. */
    private boolean hasFirstPlace;
    /** This hold is not the first, so the aircraft goes back to that place once it has stopped. */
    private boolean repeated;

    private Performance performance = new Performance();
    private long nowNanos;
    private long stoppedNanos;
    private long heldNanos;
    private long advisedNanos;
    private long progressNanos;
    private long remindNanos;
    private double leastSpeed;
    private int quickTakeOvers;
    private int streamedStops;
    private long streamedNanos;

    Hold(
            Autopilot autopilot,
            PilotScreen screen,
            FenceOrders orders,
            FreeWay freeWay,
            HomeFlight homeFlight,
            ReportedTarget target) {
        this.autopilot = autopilot;
        this.screen = screen;
        this.orders = orders;
        this.freeWay = freeWay;
        this.homeFlight = homeFlight;
        this.target = target;
        status = autopilot.vehicle().status();
        state = autopilot.state();
        destination = new Destination(state);
    }

    /** Call it first on each pass. */
    void see(Performance present, long passNanos) {
        performance = present;
        nowNanos = passNanos;
        streamedStops = nowNanos - streamedNanos < STREAM_NANOS ? streamedStops : 0;
    }

    boolean isForAFence() {
        return fenceId != null;
    }

    void forget() {
        hasFirstPlace = false;
    }

    /** There may be room for a moment. But braking that is cut short again and again takes far longer than one stop. */
    boolean isResumedWhileBraking() {
        return (status.mode() == FlightMode.MISSION || status.mode() == FlightMode.OFFBOARD)
                && !isOnWings()
                && nowNanos - stoppedNanos < SLOWING_NANOS
                && freeWay.approachMetresPerSecond() > STOPPED_METRES_PER_SECOND;
    }

    /**
     * For an aircraft that must stop though it is in our mode: whether that needs a new command. It does not while the
     * aircraft is still slowing, or turning, as it was told.
     */
    boolean hasFailed() {
        if (isOnWings() || taskNanos() < SETTLING_NANOS) {
            return false;
        }
        if (orders.task() == Task.LEAVE) {
            return isTakenOver() || destination.isApproached() || !state.hasPosition() || taskNanos() >= STALLED_NANOS;
        }
        // On PX4, a ground station can send the aircraft somewhere without leaving the hold's mode.
        return target.hasMovedSince(orders.beganNanos() + SETTLING_NANOS)
                || speed() > leastSpeed + STOPPED_METRES_PER_SECOND;
    }

    /** Stops the aircraft, for the first time or again. */
    void begin(@Nullable String forFenceId) {
        advisedNanos = nowNanos;
        stopOrGoBack(forFenceId);
    }

    private void stopOrGoBack(@Nullable String forFenceId) {
        hasFirstPlace &= Objects.equals(fenceId, forFenceId);
        fenceId = forFenceId;
        boolean takenOver = isTakenOver();
        watchForAStream(takenOver);
        if (target.isOtherThan(destination.latE7(), destination.lonE7())) {
            target.markAsStopped();
        }
        boolean again = hasFirstPlace && mayGoTo() && isSameSeries(takenOver);
        if (!again || !destination.isApproached()) {
            freeWay.noteApproach();
        }
        repeated = again && !isOnWings();
        if (!again) {
            stopHere();
        } else if (isOnWings() && destination.metres() > NEAR_RADII * performance.turnRadiusMetres()) {
            goTo(Task.HOLD);
        } else if (!isOnWings()
                && (takenOver || nowNanos - stoppedNanos < SLOWING_NANOS || status.firmware() == Firmware.PX4)
                && speed() < GENTLE_STOP_METRES_PER_SECOND) {
            // PX4 brakes as hard for a target as for a hold, so it need not stop first.
            goTo(Task.LEAVE);
        } else {
            stop();
        }
        stoppedNanos = nowNanos;
        heldNanos = nowNanos;
    }

    /** Takes the next step of whatever the aircraft is doing on our orders. */
    void carryOn(Verdict verdict) {
        Task task = orders.task();
        heldNanos = task == Task.HOLD || task == Task.LEAVE ? nowNanos : heldNanos;
        if (task == Task.HOLD) {
            leastSpeed = taskNanos() < SLOWING_NANOS ? speed() : Math.min(leastSpeed, speed());
            fenceId = verdict.adviceFenceId() == null ? fenceId : verdict.adviceFenceId();
        }
        String id = fenceId;
        advisedNanos = verdict.mustStop() ? nowNanos : advisedNanos;
        if (id != null && isSentBackToAStoppedTarget(task)) {
            // Waiting for the advice would let the aircraft gather speed first.
            stopOrGoBack(id);
            return;
        }
        if (id == null || autopilot.commander.isBusy()) {
            return;
        }
        if (task == Task.HOLD && hasStopped()) {
            waitOrMoveOn(verdict, id);
        } else if (task == Task.LEAVE || task == Task.FLY_HOME) {
            travel(task, verdict.exit(), id);
        }
    }

    /** Only soon after the advice last called for a stop, as the fence may have gone since. */
    private boolean isSentBackToAStoppedTarget(Task task) {
        boolean newTarget = task == Task.HOLD
                ? target.hasMovedSince(orders.beganNanos() + SETTLING_NANOS)
                : isTakenOver() && taskNanos() >= SETTLING_NANOS;
        return newTarget && target.wasStoppedBefore() && !isOnWings() && nowNanos - advisedNanos < SERIES_NANOS;
    }

    private boolean isSameSeries(boolean takenOver) {
        if (isOnWings()) {
            return destination.metres() < FAR_RADII * performance.turnRadiusMetres();
        }
        // If our own flight to that place is what must stop, the place is no good.
        return orders.task() == Task.LEAVE ? takenOver : nowNanos - heldNanos < SERIES_NANOS;
    }

    private boolean isTakenOver() {
        return orders.task() == Task.LEAVE && target.isOtherThan(destination.latE7(), destination.lonE7());
    }

    private void watchForAStream(boolean takenOver) {
        quickTakeOvers = takenOver && taskNanos() < 2 * SETTLING_NANOS ? quickTakeOvers + 1 : 0;
        if (target.isVelocity() || quickTakeOvers >= 2) {
            streamedStops++;
            streamedNanos = nowNanos;
        }
    }

    private void waitOrMoveOn(Verdict verdict, String id) {
        Exit exit = verdict.exit();
        // An exit is also given long before a zone closes. It is time to fly there once it is the way out.
        boolean due = !Double.isNaN(verdict.wayOutBearingDegrees()) || !Double.isNaN(verdict.wayOutClimbMetres());
        boolean overdue =
                taskNanos() >= autopilot.settings.holdLimit.toNanos() || streamedStops >= STREAMED_STOPS_BEFORE_HOME;
        if (repeated && !verdict.mustLeave() && mayGoTo() && !destination.isReached(0)) {
            goTo(Task.LEAVE);
        } else if (exit != null && due && verdict.action() == Action.HOLD && mayGoTo() && !Destination.isAt(exit)) {
            leave(exit, id);
        } else if (overdue && !verdict.mustLeave() && homeFlight.isReady(performance, mayGoTo(), nowNanos)) {
            screen.say(Severity.CRITICAL, "Held too long", "flying home");
            flyNextLegHome();
        } else if (isTimeToRemind()) {
            screen.held(id, verdict.mustLeave() && exit != null ? FreeWay.toward(exit) : freeWay.find());
        }
    }

    /** A plane swings wide when it joins a circle from outside. So it is sent further, and held as it passes the exit. */
    private void leave(Exit exit, String id) {
        screen.leaving(id, exit);
        destination.set(exit);
        destination.moveOn(exit.bearingDegrees(), Destination.REACHED_RADII * performance.turnRadiusMetres());
        hasFirstPlace = true;
        repeated = false;
        goTo(Task.LEAVE);
    }

    private void travel(Task task, @Nullable Exit exit, String id) {
        if (destination.isApproached()) {
            progressNanos = nowNanos;
        }
        if (destination.isReached(performance.turnRadiusMetres())) {
            if (task == Task.LEAVE) {
                stopHere();
                stoppedNanos = nowNanos;
            } else {
                flyNextLegHome();
            }
        } else if (nowNanos - progressNanos >= (isOnWings() ? 4 : 1) * STALLED_NANOS) {
            // A plane gets longer, as it may need half a circle before it comes nearer.
            orders.release();
        } else if (task == Task.LEAVE && exit != null && isTimeToRemind()) {
            screen.leaving(id, exit);
        }
    }

    private void flyNextLegHome() {
        hasFirstPlace = false;
        if (homeFlight.nextLeg(destination)) {
            goTo(Task.FLY_HOME);
        } else {
            orders.command(Task.RETURN, Manoeuvre.RETURN, nowNanos);
        }
    }

    private void stopHere() {
        repeated = false;
        hasFirstPlace = state.hasPosition();
        destination.set(state.latE7(), state.lonE7(), state.heightMetres());
        stop();
    }

    private void stop() {
        orders.command(Task.HOLD, Manoeuvre.HOLD, nowNanos);
        homeFlight.forget();
        leastSpeed = speed();
        remindNanos = nowNanos + SLOWING_NANOS;
    }

    private void goTo(Task task) {
        orders.goTo(task, destination, nowNanos);
        if (task != Task.FLY_HOME) {
            homeFlight.forget();
        }
        progressNanos = nowNanos;
        remindNanos = nowNanos + (task == Task.HOLD ? SLOWING_NANOS : REMINDER_NANOS);
    }

    /** A QuadPlane that cannot hover in guided flight would fly off on its wings. */
    private boolean mayGoTo() {
        boolean wouldTransition = status.firmware() == Firmware.ARDUPLANE
                && status.isVtolHovering()
                && !(autopilot.parameters.get(Parameter.GUIDED_HOVERS) > 0);
        return !wouldTransition && streamedStops == 0 && autopilot.commander.obstacle(Manoeuvre.GO_TO) == null;
    }

    private boolean isTimeToRemind() {
        boolean due = nowNanos - remindNanos >= 0;
        remindNanos = due ? nowNanos + REMINDER_NANOS : remindNanos;
        return due;
    }

    private boolean hasStopped() {
        return isOnWings() || speed() < STOPPED_METRES_PER_SECOND || taskNanos() >= LONGEST_BRAKING_NANOS;
    }

    private long taskNanos() {
        return nowNanos - orders.beganNanos();
    }

    private boolean isOnWings() {
        return performance.turnRadiusMetres() > 0;
    }

    private double speed() {
        return state.hasPosition()
                ? Math.max(state.groundSpeedMetresPerSecond(), Math.abs(state.upMetresPerSecond()))
                : 0;
    }
}
