package io.weilan.fence;

import io.weilan.core.Flag;
import io.weilan.core.FlightMode;
import io.weilan.core.Intent;
import io.weilan.core.Telemetry;
import io.weilan.fence.advice.IntentCheck;
import io.weilan.fence.advice.Limits;
import io.weilan.fence.advice.StopCheck;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.sense.Estimator;

/** Decides when the aircraft must stop short of a fence, and how long that hold stands. */
final class HoldAdvice {
    /** A hold that is needed this soon after the last one is a repeated one. */
    private static final long REPEAT_NANOS = 30_000_000_000L;

    private static final double SLOW_METRES_PER_SECOND = 1;

    private final MonitorSettings settings;
    private final Probe probe;
    private final Estimator estimator;
    private final Forecast forecast;
    private final CorridorWatch corridor;
    private final StopCheck stop;
    private final IntentCheck mission;
    private int fence;
    private String fenceId = "";
    private boolean keepsToRoute;
    private boolean mayMissCorner;
    private boolean needed;
    private boolean momentum;
    private boolean pressesOnBreach;
    private boolean standing;
    private boolean everStood;
    private boolean repeated;
    private boolean cutShort;
    private long lastCauseNanos;

    HoldAdvice(
            MonitorSettings settings,
            Probe probe,
            Limits limits,
            Estimator estimator,
            Forecast forecast,
            CorridorWatch corridor) {
        this.settings = settings;
        this.probe = probe;
        this.estimator = estimator;
        this.forecast = forecast;
        this.corridor = corridor;
        stop = new StopCheck(probe, limits, estimator);
        mission = new IntentCheck(probe, limits, estimator);
    }

    void expect(Intent intent) {
        mission.intent.copyFrom(intent);
    }

    /** A route's corridor does not hold up a return that is asked for, since the way home rarely lies within it. */
    void update(Telemetry telemetry, boolean returnAsked, long nowNanos) {
        boolean onGround = telemetry.airborne() == Flag.NO;
        keepsToRoute = !returnAsked;
        // An autopilot that flies home stops there by itself, so it misses no end of the corridor.
        mayMissCorner = keepsToRoute && telemetry.mode() != FlightMode.RETURN;
        cutShort = false;
        momentum = false;
        needed = estimator.isPlaced() ? mustStop() : estimator.isLost() && !onGround && mustStopBlind();
        // A mission that was resumed will roll out of the circle, which the motion does not show yet.
        boolean circling =
                (needed || standing) && estimator.isPlaced() && !mission.isBlocked() && stop.circlesInFreeAir();
        // What the aircraft is already in is a matter for the breach action.
        boolean breached = forecast.isBreachedNow(fence);
        pressesOnBreach = (needed && breached && !circling) || (keepsToRoute && corridor.getsFurther());
        needed &= !breached && !circling;
        if (needed) {
            fenceId = fence == StopCheck.TOO_CROWDED ? "" : ConflictNames.id(probe.airspace(), fence);
        }
        // A hold outlasts its cause by the release time, or it would come and go while the aircraft brakes.
        boolean inDoubt = !estimator.isPlaced() || estimator.hasJumped();
        repeated |= needed && !standing && everStood && nowNanos - lastCauseNanos < REPEAT_NANOS;
        // Each new try would take the aircraft a little nearer, so such a hold stands until it has moved away.
        repeated = repeated
                && (needed
                        || inDoubt
                        || (estimator.motion.length() < SLOW_METRES_PER_SECOND && stop.isWithinStandOff()));
        if (needed || (standing && (inDoubt || circling || repeated))) {
            everStood = true;
            lastCauseNanos = nowNanos;
            standing = settings.breachAction() != Action.WARN;
        } else {
            standing &= nowNanos - lastCauseNanos < settings.releaseNanos();
        }
    }

    /** A breach has begun, and its action takes over from a hold that this pass does not renew. */
    void yieldToBreach() {
        standing &= needed;
    }

    /** The aircraft must stop now. */
    boolean isNeeded() {
        return needed;
    }

    /**
     * The aircraft's own momentum carries it toward a fence, so that it must brake before it does anything else.
     *
     * @param steady it is about to fly on much as it does, so its present acceleration will not last
     */
    boolean mustBrake(boolean steady) {
        return momentum && (needed || pressesOnBreach) && !(steady && stop.wasByAcceleration());
    }

    /** The aircraft was stopped again soon after the last hold, and has not moved away since. */
    boolean isRepeated() {
        return repeated && standing;
    }

    boolean stands() {
        return standing;
    }

    /** The aircraft is in the margin of a fence and is flying nearer to it, or it is flying further from its route. */
    boolean pressesOnBreach() {
        return pressesOnBreach;
    }

    boolean wasCutShort() {
        return cutShort;
    }

    /** Empty if the hold is for no one fence. */
    String fenceId() {
        return fenceId;
    }

    private boolean mustStop() {
        mission.update();
        if (mission.isBlocked()) {
            fence = mission.fence();
            return true;
        }
        boolean must = mission.isTrusted() ? stop.missesItsTurn() : stop.mustStop();
        cutShort = stop.wasCutShort();
        momentum = must;
        fence = must ? stop.fence() : ConflictNames.ROUTE;
        return must
                || (keepsToRoute && corridor.driftsOut())
                || (mayMissCorner && corridor.missesCorner() && !mission.isTrusted());
    }

    private boolean mustStopBlind() {
        boolean must = stop.mayBeTooNear(settings.positionTimeoutMillis() / 1000.0);
        fence = must ? stop.fence() : ConflictNames.ROUTE;
        // A corridor is too narrow to be followed without a position.
        return must || (keepsToRoute && corridor.isFollowed());
    }
}
