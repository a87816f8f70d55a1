package io.weilan.fence.sense;

import io.weilan.core.AircraftState;
import io.weilan.fence.engine.Engine;

/** Turns the states that the control loop gives into the state that is judged, and says what it doubted. */
public final class Estimator {
    private static final double ACCELERATION_SMOOTHING_SECONDS = 0.2;

    /** A smaller acceleration is noise. */
    private static final double LEAST_METRES_PER_SECOND_SQUARED = 0.35;

    private static final double TOP_METRES_PER_SECOND_SQUARED = 10;

    /** Above this speed, two fixes at exactly one place are one fix that was given twice. */
    private static final double REPEAT_METRES_PER_SECOND = 0.5;

    /** The velocity to predict with: zero in a direction in which the aircraft only wavers. */
    public final Axes motion = new Axes();

    /** Zero while it is too small to tell from noise. */
    public final Axes acceleration = new Axes();

    private final AircraftState state = new AircraftState();
    private final double timeoutSeconds;
    private final Freshness freshness = new Freshness();
    private final ClockCheck clock = new ClockCheck();
    private final FixCheck fixes = new FixCheck();
    private final StepCheck steps = new StepCheck();
    private final MotionGate horizontalGate = new MotionGate();
    private final MotionGate verticalGate = new MotionGate();
    private final Axes reported = new Axes();
    private final Axes velocity = new Axes();
    private final Axes fixVelocity = new Axes();
    private final Axes change = new Axes();
    private final Axes smoothAcceleration = new Axes();
    private long lastUtcMillis;
    private boolean utcRanAhead;
    private boolean everPlaced;
    private boolean placed;
    private boolean fresh;
    private boolean newFix;
    private boolean moves;
    private boolean climbs;
    private boolean clockDoubted;
    private boolean unitDoubted;
    private boolean velocityReplaced;
    private double ageSeconds;
    private double fixAgeSeconds;
    private double sinceFixSeconds;
    private double sinceMovedSeconds;
    private double sincePlacedSeconds;

    public Estimator(long positionTimeoutMillis) {
        timeoutSeconds = positionTimeoutMillis / 1000.0;
    }

    public void update(AircraftState given, long nowNanos, double elapsedSeconds) {
        clockDoubted = clock.isDoubted(given.utcMillis(), elapsedSeconds);
        state.time(clockDoubted ? AircraftState.NO_TIME : given.utcMillis());
        double seconds = flownSeconds(elapsedSeconds);
        sinceFixSeconds += seconds;
        sinceMovedSeconds += seconds;
        sincePlacedSeconds += seconds;
        double givenAgeSeconds = freshness.ageSeconds(given, nowNanos);
        unitDoubted = isInWholeDegrees(given);
        fresh = given.hasPosition() && !unitDoubted && givenAgeSeconds <= timeoutSeconds;
        placed = fresh && Engine.isPlaced(given);
        newFix = placed && (freshness.takeNewFix() || !everPlaced);
        if (!placed) {
            ageSeconds += elapsedSeconds;
            return;
        }
        take(given, givenAgeSeconds);
        steps.see(state, reported.up, sincePlacedSeconds);
        sincePlacedSeconds = 0;
        moves = horizontalGate.isMoving(velocity.north, velocity.east, elapsedSeconds);
        climbs = verticalGate.isMoving(velocity.up, 0, elapsedSeconds);
        boolean usable = isUsable(velocity);
        boolean accelerates = acceleration.length() > 0;
        motion.set(
                usable && (moves || accelerates) ? velocity.north : 0,
                usable && (moves || accelerates) ? velocity.east : 0,
                usable && (climbs || accelerates) ? velocity.up : 0);
    }

    /** The age of any state's position, also between updates. */
    public double ageOf(AircraftState given, long nowNanos) {
        return freshness.ageSeconds(given, nowNanos);
    }

    /** The last state that could be placed, with the present time. It has no position before the first. */
    public AircraftState state() {
        return state;
    }

    /** Whether {@link #state} is the present one. */
    public boolean isPlaced() {
        return placed;
    }

    /** Whether the given state had a position that was not stale, even if it could not be placed. */
    public boolean isFresh() {
        return fresh;
    }

    public boolean isNewFix() {
        return newFix;
    }

    /** Whether there was a position, and there is none now. */
    public boolean isLost() {
        return everPlaced && !placed;
    }

    /** Of the position in {@link #state}. */
    public double ageSeconds() {
        return ageSeconds;
    }

    public boolean moves() {
        return moves;
    }

    public boolean climbs() {
        return climbs;
    }

    /** Whether the last fix was a few metres from where it was expected, so that it should not be acted on alone. */
    public boolean isSurprising() {
        return fixes.isSurprising();
    }

    public boolean hasJumped() {
        return placed && fixes.hasJumped();
    }

    /** The position has jumped, or a height or the time has stepped, within the last second. */
    public boolean isUnsettled() {
        return hasJumped() || (placed && steps.isUnsettled());
    }

    public boolean doubtsClock() {
        return clockDoubted;
    }

    public boolean doubtsUnit() {
        return unitDoubted;
    }

    /** The velocity is missing, or the positions contradict it, or they stand still although it is not 0. */
    public boolean doubtsVelocity() {
        return placed && (velocityReplaced || !isUsable(velocity) || sinceMovedSeconds > timeoutSeconds);
    }

    /** A log that is played faster than it was flown has a UTC that outruns the monotonic clock pass after pass. */
    private double flownSeconds(double elapsedSeconds) {
        double utcSeconds =
                state.hasTime() && lastUtcMillis > 0 ? 1e-3 * (double) (state.utcMillis() - lastUtcMillis) : 0;
        boolean runsAhead = utcSeconds > 2 * elapsedSeconds;
        double seconds = runsAhead && (utcRanAhead || elapsedSeconds == 0) ? utcSeconds : elapsedSeconds;
        utcRanAhead = runsAhead;
        lastUtcMillis = state.utcMillis();
        return seconds;
    }

    private void take(AircraftState given, double givenAgeSeconds) {
        reported.set(given.northMetresPerSecond(), given.eastMetresPerSecond(), given.upMetresPerSecond());
        boolean hasVelocity = isUsable(reported);
        if (!hasVelocity) {
            reported.set(0, 0, 0);
        }
        boolean repeated = everPlaced
                && given.latE7() == state.latE7()
                && given.lonE7() == state.lonE7()
                && reported.levelLength() > REPEAT_METRES_PER_SECOND;
        if (newFix && !repeated) {
            fixes.see(given, reported, Math.max(0, sinceMovedSeconds + fixAgeSeconds - givenAgeSeconds));
            fixAgeSeconds = givenAgeSeconds;
            sinceMovedSeconds = 0;
        }
        boolean wasReplaced = velocityReplaced;
        velocityReplaced = fixes.contradictsVelocity() || (!hasVelocity && fixes.hasShown());
        if (velocityReplaced) {
            velocity.set(fixes.shown);
        } else {
            velocity.set(given.northMetresPerSecond(), given.eastMetresPerSecond(), given.upMetresPerSecond());
        }
        if (newFix) {
            estimateAcceleration(given, everPlaced && wasReplaced == velocityReplaced);
            sinceFixSeconds = 0;
        }
        everPlaced = true;
        ageSeconds = Math.max(givenAgeSeconds, repeated ? Math.min(sinceMovedSeconds, timeoutSeconds) : 0);
        state.positionE7(given.latE7(), given.lonE7())
                .height(given.heightMetres())
                .altitude(given.altitudeMetres())
                .aboveGround(given.aboveGroundMetres())
                .velocity(velocity.north, velocity.east, velocity.up)
                .turnRate(given.turnRateDegreesPerSecond())
                .accuracy(given.horizontalAccuracyMetres(), given.verticalAccuracyMetres());
    }

    private void estimateAcceleration(AircraftState given, boolean comparable) {
        change.set(velocity).add(fixVelocity, -1);
        fixVelocity.set(velocity);
        // A change that no aircraft could make is a new source or a wild sample, and not an acceleration.
        boolean possible = change.length() <= 1 + 2 * TOP_METRES_PER_SECOND_SQUARED * sinceFixSeconds;
        if (comparable && possible && sinceFixSeconds <= timeoutSeconds) {
            smoothAcceleration.follow(change, sinceFixSeconds, ACCELERATION_SMOOTHING_SECONDS);
        } else {
            smoothAcceleration.set(0, 0, 0);
        }
        acceleration.set(smoothAcceleration);
        double speed = velocity.levelLength();
        double turnRadians = Math.toRadians(given.turnRateDegreesPerSecond());
        if (Double.isFinite(turnRadians) && speed >= 1 && isUsable(velocity)) {
            // The state's turn rate has no lag.
            double along = (acceleration.north * velocity.north + acceleration.east * velocity.east) / (speed * speed);
            acceleration.north = along * velocity.north - turnRadians * velocity.east;
            acceleration.east = along * velocity.east + turnRadians * velocity.north;
        }
        double size = acceleration.length();
        if (size < LEAST_METRES_PER_SECOND_SQUARED) {
            acceleration.set(0, 0, 0);
        } else if (size > TOP_METRES_PER_SECOND_SQUARED) {
            acceleration.scale(TOP_METRES_PER_SECOND_SQUARED / size);
        }
    }

    /** Degrees that were passed as 1e-7 degree, or a receiver's 0, 0: a few square metres of the Gulf of Guinea. */
    public static boolean isInWholeDegrees(AircraftState given) {
        return given.hasPosition() && Math.abs(given.latE7()) <= 90 && Math.abs(given.lonE7()) <= 180;
    }

    /** Whether a velocity is finite and not absurd. */
    public static boolean isUsable(Axes metresPerSecond) {
        return metresPerSecond.dot(metresPerSecond)
                <= Engine.MAX_SPEED_METRES_PER_SECOND * Engine.MAX_SPEED_METRES_PER_SECOND;
    }
}
