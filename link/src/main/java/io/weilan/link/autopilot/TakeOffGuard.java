package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.VehicleStatus;
import io.weilan.core.Flag;
import io.weilan.fence.TakeOffReason;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Applies the take-off check: keeps the pilot told of it on the ground, answers PX4's request to arm, and lands a
 * copter that leaves the ground against it.
 */
final class TakeOffGuard {
    private static final TakeOffReason[] REASONS = TakeOffReason.values();
    private static final long TELLING_GAP_NANOS = TimeUnit.SECONDS.toNanos(3);
    /** A landing detector that flickers in flight must not pass for a take-off. */
    private static final long SETTLED_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final int NOTHING_TOLD = -1;

    private final Autopilot autopilot;
    private final PilotScreen screen;
    private final Supplier<Set<TakeOffReason>> check;
    private final Consumer<Outcome> onLandingOutcome;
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

    void answerArming(long nowNanos) {
        Set<TakeOffReason> against = recheck();
        autopilot.answerArming(
                against.isEmpty(),
                against.contains(TakeOffReason.INSIDE_RESTRICTION)
                        || against.contains(TakeOffReason.OUTSIDE_ALLOWED_AREA)
                        || against.contains(TakeOffReason.FORBIDDEN_BY_CLOUD));
        tell(nowNanos);
    }

    void watch(long nowNanos) {
        VehicleStatus status = autopilot.vehicle().status();
        if (status.airborne() == Flag.NO) {
            watchOnGround(status.armed() == Flag.YES, nowNanos);
            return;
        }
        if (status.armed() == Flag.NO) {
            // The heartbeat, which says so, can be a second behind the landed state.
            return;
        }
        if (onGround
                && status.airborne() == Flag.YES
                && reasons != 0
                && nowNanos - onGroundSinceNanos >= SETTLED_NANOS) {
            tell(nowNanos);
            // A plane cannot just come down, and one that is only being carried would start its motor.
            if (!status.hasWings()) {
                screen.order("Take-off forbidden", Manoeuvre.LAND);
                autopilot.command(Manoeuvre.LAND, onLandingOutcome);
            }
        }
        onGround = false;
    }

    private void watchOnGround(boolean armedNow, long nowNanos) {
        if (!onGround) {
            onGround = true;
            onGroundSinceNanos = nowNanos;
            toldNanos = nowNanos;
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
