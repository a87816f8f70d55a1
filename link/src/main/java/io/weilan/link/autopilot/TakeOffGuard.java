package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.Firmware;
import io.weilan.codec.mavlink.VehicleStatus;
import io.weilan.codec.mavlink.wire.NamedValueInt;
import io.weilan.core.Flag;
import io.weilan.fence.TakeOffReason;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Applies the take-off check: keeps the pilot told of it on the ground, answers PX4's request to arm, gives the
 * result to the Lua script on ArduPilot, and lands a copter that leaves the ground against it.
 */
final class TakeOffGuard {
    private static final TakeOffReason[] REASONS = TakeOffReason.values();
    private static final long TELLING_GAP_NANOS = TimeUnit.SECONDS.toNanos(3);
    /** A landing detector that flickers in flight must not pass for a take-off. */
    private static final long SETTLED_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final long SCRIPT_GAP_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int NOTHING_TOLD = -1;

    // The values that examples/ardupilot/weilan-arming.lua reads.
    private static final int MAY_ARM = 1;
    private static final int AIRSPACE_FORBIDS = 2;
    private static final int CHECK_FAILED = 3;

    private final Autopilot autopilot;
    private final PilotScreen screen;
    private final Supplier<Set<TakeOffReason>> check;
    private final Consumer<Outcome> onLandingOutcome;
    private final NamedValueInt forScript = new NamedValueInt().name("WEILAN");
    private long scriptNanos;
    /** The aircraft left the ground against the check, and has not come down since. */
    private boolean forbiddenFlight;

    private boolean landingShown;
    private boolean onGround;
    private long onGroundSinceNanos;
    private boolean armed;
    /** Bit i stands for {@code REASONS[i]}. */
    private int reasons;

    private int told = NOTHING_TOLD;
    private long toldNanos;

    TakeOffGuard(Autopilot autopilot, PilotScreen screen, Supplier<Set<TakeOffReason>> check) {
        this.autopilot = autopilot;
        this.screen = screen;
        this.check = check;
        onLandingOutcome = outcome -> screen.outcome(Manoeuvre.LAND, outcome);
    }

    void answerArming(boolean overridden, long nowNanos) {
        int result = result(overridden);
        autopilot.answerArming(result == MAY_ARM, result == AIRSPACE_FORBIDS);
        tell(nowNanos);
    }

    /** Whether it is bringing the aircraft down, so that no other advice should be followed. */
    boolean isLandingIt() {
        return forbiddenFlight && autopilot.settings.acting;
    }

    void watch(boolean overridden, long nowNanos) {
        VehicleStatus status = autopilot.vehicle().status();
        if (status.airborne() == Flag.NO) {
            forbiddenFlight = false;
            watchOnGround(status.armed() == Flag.YES, nowNanos);
            if (status.firmware() != Firmware.PX4 && nowNanos - scriptNanos >= SCRIPT_GAP_NANOS) {
                scriptNanos = nowNanos;
                autopilot.sender.sendIfIdle(forScript.value(result(overridden)));
            }
            return;
        }
        if (status.armed() == Flag.NO) {
            // The heartbeat, which says so, can be a second behind the landed state.
            return;
        }
        // A copter that was just put down may take off again before it has settled.
        boolean tookOff = onGround && (landingShown || nowNanos - onGroundSinceNanos >= SETTLED_NANOS);
        if (tookOff && status.airborne() == Flag.YES && reasons != 0) {
            tell(nowNanos);
            // A plane cannot just come down, and one that is only being carried would start its motor.
            forbiddenFlight = !status.hasWings();
            landingShown = false;
        }
        onGround = false;
        forbiddenFlight = forbiddenFlight && result(overridden) != MAY_ARM;
        if (forbiddenFlight) {
            land(status);
        } else {
            landingShown = false;
        }
    }

    /** Again whenever the pilot breaks the landing off. */
    private void land(VehicleStatus status) {
        boolean owed = !status.isLanding()
                && !autopilot.commander.isFlyingFor(onLandingOutcome)
                && autopilot.commander.obstacle(Manoeuvre.LAND) == null;
        if (owed || !landingShown) {
            landingShown = true;
            screen.order("Take-off forbidden", Manoeuvre.LAND);
            autopilot.command(Manoeuvre.LAND, onLandingOutcome);
        }
    }

    private int result(boolean overridden) {
        Set<TakeOffReason> against = recheck();
        if (against.isEmpty() || overridden) {
            return MAY_ARM;
        }
        return against.contains(TakeOffReason.INSIDE_RESTRICTION)
                        || against.contains(TakeOffReason.OUTSIDE_ALLOWED_AREA)
                        || against.contains(TakeOffReason.FORBIDDEN_BY_CLOUD)
                ? AIRSPACE_FORBIDS
                : CHECK_FAILED;
    }

    private void watchOnGround(boolean armedNow, long nowNanos) {
        if (!onGround) {
            onGround = true;
            onGroundSinceNanos = nowNanos;
            toldNanos = nowNanos;
            scriptNanos = nowNanos - SCRIPT_GAP_NANOS;
            told = NOTHING_TOLD;
        }
        recheck();
        if ((armedNow && !armed) || (reasons != told && nowNanos - toldNanos >= TELLING_GAP_NANOS)) {
            tell(nowNanos);
        }
        armed = armedNow;
    }

    private Set<TakeOffReason> recheck() {
        Set<TakeOffReason> against = check.get();
        reasons = 0;
        for (int i = 0; i < REASONS.length; i++) {
            reasons |= against.contains(REASONS[i]) ? 1 << i : 0;
        }
        return against;
    }

    private void tell(long nowNanos) {
        told = reasons;
        toldNanos = nowNanos;
        if (reasons == 0) {
            autopilot.tellPilot(Severity.INFO, "Take-off check passed");
        }
        for (int i = 0; i < REASONS.length; i++) {
            if ((reasons & 1 << i) != 0) {
                screen.say(Severity.CRITICAL, "No take-off", REASONS[i].description());
            }
        }
    }
}
