package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.Firmware;
import io.weilan.codec.mavlink.VehicleStatus;
import io.weilan.core.AircraftState;
import io.weilan.core.Flag;
import io.weilan.core.FlightMode;
import io.weilan.link.autopilot.parameters.Parameter;
import io.weilan.link.autopilot.parameters.ParameterReader;
import io.weilan.link.autopilot.port.Sender;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sees one manoeuvre at a time through: sends it, repeats it until the autopilot's reports show it, or gives up. */
final class Commander {
    static final int ACCEPTED = 0;

    private static final int IN_PROGRESS = 5;
    private static final long REPEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(300);
    /** Once there is an answer, long enough for the next heartbeat to come. */
    private static final long ANSWERED_REPEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);

    private static final long TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final long SLOWING_TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(15);

    private final AutopilotSettings settings;
    private final Sender sender;
    private final VehicleStatus status;
    private final AircraftState state;
    private final AutopilotListener listener;
    private final ParameterReader parameters;
    private final Order order = new Order();
    private final SpeedLimit speedLimit;

    /** Null when nothing is under way. */
    private @Nullable Consumer<Outcome> waiting;

    /** Who gave the last order that changes the mode. */
    private @Nullable Consumer<Outcome> owner;

    private long startedNanos;
    private long sentNanos;
    private int repeats;
    private long modeAtStart;
    private boolean needsAcceptance;
    private boolean accepted;
    private boolean rejected;
    /** Only a heartbeat after this one says anything about the order. */
    private long staleHeartbeats;
    /** Whether the aircraft has stayed in the mode of the last order since that was confirmed. */
    private boolean obeying;

    private long obeyedMode;
    /** Kept apart from the order, as a plane on its landing sequence reports only that it flies its mission. */
    private long landingMode = -1;

    Commander(
            AutopilotSettings settings,
            Sender sender,
            VehicleStatus status,
            AircraftState state,
            ParameterReader parameters,
            AutopilotListener listener) {
        this.settings = settings;
        this.sender = sender;
        this.status = status;
        this.state = state;
        this.parameters = parameters;
        this.listener = listener;
        speedLimit = new SpeedLimit(sender, status, state);
    }

    /** Why the manoeuvre would not be sent now, or null. */
    @Nullable
    Outcome obstacle(Manoeuvre manoeuvre) {
        if (!settings.acting) {
            return Outcome.WATCHING_ONLY;
        }
        if (!status.isAlive()) {
            return Outcome.NO_AUTOPILOT;
        }
        if (status.firmware() == Firmware.OTHER) {
            return Outcome.UNKNOWN_FIRMWARE;
        }
        if (status.armed() != Flag.YES || status.airborne() == Flag.NO) {
            return Outcome.NOT_FLYING;
        }
        if (waiting != null && gravity(order.manoeuvre()) > gravity(manoeuvre)) {
            return order.manoeuvre() == Manoeuvre.LAND ? Outcome.LANDING : Outcome.BUSY;
        }
        if (gravity(manoeuvre) >= gravity(Manoeuvre.LAND)) {
            return null;
        }
        if (status.isLanding() || status.customMode() == landingMode) {
            return Outcome.LANDING;
        }
        if (manoeuvre != Manoeuvre.RETURN && status.isReturningForFailsafe()) {
            return Outcome.FAILSAFE;
        }
        return manoeuvre == Manoeuvre.GO_TO && !state.hasPosition() ? Outcome.NO_POSITION : null;
    }

    /** Whether the aircraft flies on an order that was given with this callback, or is being told to. */
    boolean isFlyingFor(Consumer<Outcome> whenKnown) {
        return owner == whenKnown && (waiting == whenKnown || obeying);
    }

    boolean isBusy() {
        return waiting != null;
    }

    void start(Manoeuvre manoeuvre, Consumer<Outcome> whenKnown, long nowNanos) {
        if (manoeuvre == Manoeuvre.SLOW_DOWN && obstacle(manoeuvre) == null && speedLimit.isHovering()) {
            // A hold takes no speed, so the limit waits for the next mode that does.
            speedLimit.set(settings.slowMetresPerSecond, nowNanos);
            listener.onOutcome(manoeuvre, Outcome.CONFIRMED);
            whenKnown.accept(Outcome.CONFIRMED);
        } else if (admit(manoeuvre, whenKnown)) {
            order.speed(slowSpeed());
            begin(whenKnown, nowNanos);
        }
    }

    void goTo(
            int latE7,
            int lonE7,
            double altitudeMetres,
            boolean keepsHeading,
            Consumer<Outcome> whenKnown,
            long nowNanos) {
        if (admit(Manoeuvre.GO_TO, whenKnown)) {
            order.target(latE7, lonE7, Double.isFinite(altitudeMetres) ? altitudeMetres : state.altitudeMetres());
            if (keepsHeading && status.firmware() == Firmware.ARDUCOPTER) {
                order.keepHeading();
            }
            begin(whenKnown, nowNanos);
        }
    }

    void acknowledged(int commandId, int result) {
        if (waiting == null || commandId != order.commandId() || result == IN_PROGRESS) {
            return;
        }
        if (result == ACCEPTED && !accepted) {
            staleHeartbeats = status.heartbeats();
        }
        accepted |= result == ACCEPTED;
        rejected = result != ACCEPTED;
        if (rejected && status.firmware() == Firmware.ARDUPLANE && order.disarmInstead()) {
            order.send(sender, 0);
        }
    }

    void doWork(long nowNanos) {
        obeying &= status.customMode() == obeyedMode;
        if (status.customMode() != landingMode || status.armed() == Flag.NO) {
            landingMode = -1;
        }
        if (waiting == null) {
            speedLimit.doWork(nowNanos);
            return;
        }
        Outcome outcome = outcome(nowNanos);
        if (outcome != null) {
            if (outcome == Outcome.CONFIRMED && order.manoeuvre() == Manoeuvre.SLOW_DOWN) {
                speedLimit.set(order.metresPerSecond(), nowNanos);
            }
            finish(outcome);
        } else if (nowNanos - sentNanos >= repeatNanos()) {
            sentNanos = nowNanos;
            order.send(sender, ++repeats);
        }
    }

    void interrupt() {
        obeying = false;
        landingMode = -1;
        finish(Outcome.INTERRUPTED);
    }

    /** A hold or a retreat that was accepted but does not show may have been undone at once, and cannot wait. */
    private long repeatNanos() {
        boolean urgent = order.manoeuvre() == Manoeuvre.HOLD || order.manoeuvre() == Manoeuvre.GO_TO;
        boolean undone = accepted && urgent && status.heartbeats() > staleHeartbeats;
        return (accepted || rejected) && !undone ? ANSWERED_REPEAT_NANOS : REPEAT_NANOS;
    }

    private boolean admit(Manoeuvre manoeuvre, Consumer<Outcome> whenKnown) {
        Outcome obstacle = obstacle(manoeuvre);
        if (obstacle != null) {
            listener.onOutcome(manoeuvre, obstacle);
            whenKnown.accept(obstacle);
            return false;
        }
        // A callback may itself give an order, which this one replaces in turn.
        while (waiting != null) {
            finish(Outcome.REPLACED);
        }
        order.prepare(manoeuvre, status, parameters.get(Parameter.GUIDED_HOVERS) > 0);
        return true;
    }

    private void begin(Consumer<Outcome> whenKnown, long nowNanos) {
        waiting = whenKnown;
        if (order.manoeuvre() != Manoeuvre.SLOW_DOWN) {
            owner = whenKnown;
            obeying = false;
        }
        startedNanos = nowNanos;
        sentNanos = nowNanos;
        repeats = 0;
        modeAtStart = status.customMode();
        needsAcceptance = !order.isModeChange() || order.isShownBy(modeAtStart);
        accepted = false;
        rejected = false;
        staleHeartbeats = status.heartbeats();
        order.send(sender, 0);
    }

    private @Nullable Outcome outcome(long nowNanos) {
        boolean fresh = status.heartbeats() > staleHeartbeats;
        if (fresh && isCarriedOut()) {
            return Outcome.CONFIRMED;
        }
        // The autopilot took the order and is now in a new stick mode: repeating it would fight the pilot.
        if (fresh && accepted && status.customMode() != modeAtStart && status.mode() == FlightMode.MANUAL) {
            return Outcome.PILOT_TOOK_OVER;
        }
        Outcome obstacle = obstacle(order.manoeuvre());
        // ArduCopter says that it is on the ground the moment its motors stop, before a heartbeat can confirm it.
        boolean mayBeTheEffect = obstacle == Outcome.NOT_FLYING && order.manoeuvre() == Manoeuvre.STOP_MOTORS;
        if (obstacle != null && obstacle != Outcome.NO_AUTOPILOT && !mayBeTheEffect) {
            return obstacle;
        }
        if (nowNanos - startedNanos
                < (order.manoeuvre() == Manoeuvre.SLOW_DOWN && accepted ? SLOWING_TIMEOUT_NANOS : TIMEOUT_NANOS)) {
            return null;
        }
        if (accepted) {
            return Outcome.NO_EFFECT;
        }
        return rejected ? Outcome.REJECTED : Outcome.UNANSWERED;
    }

    private boolean isCarriedOut() {
        return switch (order.manoeuvre()) {
            case STOP_MOTORS -> status.isTerminated() || status.armed() == Flag.NO;
            case SLOW_DOWN ->
                accepted && speedLimit.speed() <= order.metresPerSecond() + SpeedLimit.TOLERANCE_METRES_PER_SECOND;
            default -> (accepted || !needsAcceptance) && order.isShownBy(status.customMode());
        };
    }

    private void finish(Outcome outcome) {
        Consumer<Outcome> whenKnown = waiting;
        if (whenKnown == null) {
            return;
        }
        waiting = null;
        Manoeuvre manoeuvre = order.manoeuvre();
        if (manoeuvre != Manoeuvre.SLOW_DOWN) {
            obeying = outcome == Outcome.CONFIRMED;
            obeyedMode = status.customMode();
        }
        if (manoeuvre == Manoeuvre.LAND && outcome == Outcome.CONFIRMED) {
            landingMode = status.customMode();
        }
        listener.onOutcome(manoeuvre, outcome);
        whenKnown.accept(outcome);
    }

    /** Never faster than now, unless the aircraft stands still and will move off at the speed that it is given. */
    private double slowSpeed() {
        double now = speedLimit.speed();
        return now >= SpeedLimit.TOLERANCE_METRES_PER_SECOND
                ? Math.min(now, settings.slowMetresPerSecond)
                : settings.slowMetresPerSecond;
    }

    /** An order that is under way gives way only to one that is at least as grave. */
    private static int gravity(Manoeuvre manoeuvre) {
        return switch (manoeuvre) {
            case SLOW_DOWN -> 0;
            case HOLD, RETURN, RESUME, GO_TO -> 1;
            case LAND -> 2;
            case STOP_MOTORS -> 3;
        };
    }
}
