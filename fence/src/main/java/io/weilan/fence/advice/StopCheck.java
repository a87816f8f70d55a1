package io.weilan.fence.advice;

import io.weilan.fence.engine.Findings;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.sense.Axes;
import io.weilan.fence.sense.Estimator;

/**
 * Decides whether the aircraft must stop now. Until it reacts, it may keep its velocity or its acceleration. It must
 * stop when either way would end within the stand-off of a fence, and that course also leads on into the margin. So
 * to pass close to a fence is no reason to stop.
 */
public final class StopCheck {
    /** In place of a fence's number: the fences here are too many to search in time. */
    public static final int TOO_CROWDED = -4;

    /** The aircraft must be through a zone this long before it closes. */
    static final double CLOSING_RESERVE_SECONDS = 10;

    /** A zone that closes later than this is left in time rather than kept out of. */
    static final double CLOSING_HORIZON_SECONDS = 70;

    private static final int BUDGET_UNITS = 2500;
    private static final int MAX_FENCES = 8;

    /** How far the course is followed, to see whether it leads into the margin. */
    private static final double CONFIRM_SECONDS = 60;

    /** A course that misses the margin by less than this share of the stand-off counts as leading into it. */
    private static final double SKIMMING_SHARE = 1.0 / 3;

    /** Without a fix, the aircraft may speed up in any direction at its braking rate, to this much. */
    private static final double UNSEEN_METRES_PER_SECOND = 10;

    private static final double UNSEEN_UP_METRES_PER_SECOND = 0.5;

    private final Probe probe;
    private final Limits limits;
    private final Estimator estimator;
    private final Room room;
    private final Findings near = new Findings(MAX_FENCES);
    private final Findings ahead = new Findings(MAX_FENCES);

    /** The velocity after the reaction time, and the mean one until then. */
    private final Axes end = new Axes();

    private final Axes mean = new Axes();

    /** From the aircraft to where it stops, divided by the lead time. */
    private final Axes chord = new Axes();

    private double reactionSeconds;
    private double leadSeconds;
    private int fence;
    private boolean cutShort;
    private boolean byAcceleration;

    /** The aircraft is within the stand-off already. */
    private boolean cramped;

    public StopCheck(Probe probe, Limits limits, Estimator estimator) {
        this.probe = probe;
        this.limits = limits;
        this.estimator = estimator;
        room = new Room(limits);
    }

    /** The fence that the aircraft must stop for, or {@link #TOO_CROWDED}. */
    public int fence() {
        return fence;
    }

    /** Whether the last decision had to be made more roughly, for lack of time. */
    public boolean wasCutShort() {
        return cutShort;
    }

    /** Whether the last {@link #mustStop} was true only because the aircraft might go on accelerating. */
    public boolean wasByAcceleration() {
        return byAcceleration;
    }

    public boolean mustStop() {
        byAcceleration = false;
        cutShort = false;
        if (estimator.motion.length() == 0 && estimator.acceleration.length() == 0) {
            return false;
        }
        probe.budget().allow(BUDGET_UNITS);
        if (stopsTooNear(false)) {
            return true;
        }
        byAcceleration = mayLeadFurther() && stopsTooNear(true);
        if (byAcceleration) {
            return true;
        }
        cutShort = probe.budget().isSpent();
        return cutShort && meetsAhead(0, limits.reactionSeconds, limits.holdRadiusMetres());
    }

    /**
     * For an aircraft that is trusted to turn with its mission: whether it is too fast to stop even if it braked at
     * once. An autopilot that follows its waypoints never lets it come to that.
     */
    public boolean missesItsTurn() {
        byAcceleration = false;
        cutShort = false;
        return estimator.motion.length() > 0 && meetsAhead(limits.marginMetres, 0, limits.turnRadiusMetres);
    }

    /** With the fix lost: whether the aircraft could be near enough to a fence by the time that it has stopped. */
    public boolean mayBeTooNear(double timeoutSeconds) {
        cutShort = false;
        aim(false);
        double unseenSeconds = Math.max(0, estimator.ageSeconds() - timeoutSeconds);
        double rampSeconds = Math.min(unseenSeconds, UNSEEN_METRES_PER_SECOND / limits.brakingMetresPerSecondSquared);
        double driftMetres = limits.brakingMetresPerSecondSquared * rampSeconds * (unseenSeconds - rampSeconds / 2);
        probe.budget().allow(BUDGET_UNITS);
        probe.from(estimator.state())
                .during(0, CLOSING_HORIZON_SECONDS)
                .size(
                        limits.holdRadiusMetres() + driftMetres,
                        limits.holdHalfHeightMetres() + UNSEEN_UP_METRES_PER_SECOND * unseenSeconds);
        boolean meets = sweep(chord, leadSeconds, near);
        fence = meets ? near.fence(0) : TOO_CROWDED;
        return meets || probe.budget().isSpent();
    }

    public boolean isWithinStandOff() {
        probe.budget().allow(BUDGET_UNITS / 4);
        return probe.from(estimator.state())
                        .size(limits.holdRadiusMetres(), limits.holdHalfHeightMetres())
                        .firstConflictSeconds(0, 0, 0, 0)
                == 0;
    }

    /** Whether a fixed-wing is on a circle that stays outside the margins. */
    public boolean circlesInFreeAir() {
        Axes velocity = estimator.motion;
        double speed = velocity.levelLength();
        Axes acceleration = estimator.acceleration;
        double rightward = (velocity.north * acceleration.east - velocity.east * acceleration.north) / speed;
        double radiusMetres = speed * speed / Math.abs(rightward);
        if (limits.hovers() || !(radiusMetres <= 2 * limits.turnRadiusMetres)) {
            return false;
        }
        double toCentre = Math.copySign(radiusMetres, rightward) / speed;
        probe.budget().allow(BUDGET_UNITS);
        probe.from(estimator.state())
                .offset(-velocity.east * toCentre, velocity.north * toCentre, 0)
                .size(radiusMetres + limits.marginMetres, limits.verticalMarginMetres);
        return probe.firstConflictSeconds(0, 0, velocity.up, 2 * limits.leadSeconds(velocity)) > CONFIRM_SECONDS
                && !probe.budget().isSpent();
    }

    /** An acceleration that only slows the aircraft leads nowhere new. */
    private boolean mayLeadFurther() {
        Axes acceleration = estimator.acceleration;
        return acceleration.length() > 0
                && acceleration.dot(estimator.motion) >= -0.98 * acceleration.length() * estimator.motion.length();
    }

    private void aim(boolean accelerating) {
        reactionSeconds = limits.reactionSeconds + estimator.ageSeconds();
        double gain = accelerating ? limits.reactionSeconds : 0;
        end.set(estimator.motion).add(estimator.acceleration, gain);
        mean.set(estimator.motion).add(estimator.acceleration, gain / 2);
        double brakingSeconds = limits.brakingSeconds(end);
        leadSeconds = Math.max(reactionSeconds + brakingSeconds, 1e-3);
        chord.set(mean).scale(reactionSeconds).add(end, brakingSeconds).scale(1 / leadSeconds);
    }

    private boolean stopsTooNear(boolean accelerating) {
        aim(accelerating);
        if (probe.airspace().changesWithTime()) {
            // A zone that would close before the aircraft is through it counts as closed already.
            if (isNear(CLOSING_HORIZON_SECONDS) && (leadsOn(0) || leadsOn(CLOSING_RESERVE_SECONDS))) {
                return true;
            }
            if (near.size() == 0 && !cramped) {
                return false;
            }
        }
        // A fixed-wing must not pass the last place where it has room for its circle, whatever its course.
        return isNear(0) && ((!limits.hovers() && !cramped) || leadsOn(0));
    }

    /** Whether it would stop within the stand-off of what is forbidden at some time in so many seconds. */
    private boolean isNear(double spanSeconds) {
        probe.from(estimator.state()).during(0, spanSeconds);
        room.assume(probe, limits.holdRadiusMetres(), limits.holdHalfHeightMetres());
        cramped = sweep(chord, leadSeconds, near) && near.seconds(0) == 0;
        if (cramped) {
            room.fit(probe);
            // The smaller probe would let the aircraft stop nearer to the next fence, so it goes further.
            double lostMetres = Math.min(limits.holdRadiusMetres() - room.radiusMetres, limits.standOffMetres);
            sweep(chord, leadSeconds + lostMetres / Math.max(chord.length(), 1), near);
        }
        boolean meets = near.firstAhead() < near.size();
        fence = meets ? near.fence(near.firstAhead()) : TOO_CROWDED;
        return meets;
    }

    /** Follows the course into the margins, as if the aircraft were late by so many seconds. */
    private boolean leadsOn(double lateSeconds) {
        double halfHeightMetres = limits.verticalMarginMetres + SKIMMING_SHARE * limits.verticalStandOffMetres;
        probe.offset(0, 0, 0)
                .at(lateSeconds)
                .size(
                        Math.min(room.radiusMetres, limits.marginMetres + SKIMMING_SHARE * limits.standOffMetres),
                        Math.min(room.belowMetres, halfHeightMetres),
                        Math.min(room.aboveMetres, halfHeightMetres));
        if (sweep(mean, reactionSeconds, ahead) && isConfirmed()) {
            return true;
        }
        probe.offset(mean.north * reactionSeconds, mean.east * reactionSeconds, mean.up * reactionSeconds)
                .at(lateSeconds + reactionSeconds);
        return (sweep(end, CONFIRM_SECONDS, ahead) && isConfirmed())
                || probe.budget().isSpent();
    }

    /** Whether the course leads into one of the fences that are near. */
    private boolean isConfirmed() {
        for (int i = near.firstAhead(); i < near.size(); i++) {
            if (ahead.holds(near.fence(i)) || ahead.isFull()) {
                fence = near.fence(i);
                return true;
            }
        }
        return false;
    }

    /** Follows the held course as a thin line, which is cheap, to some metres past the stop. */
    private boolean meetsAhead(double radiusMetres, double reaction, double furtherMetres) {
        Axes velocity = estimator.motion;
        double seconds = reaction + limits.brakingSeconds(velocity) + furtherMetres / Math.max(velocity.length(), 1);
        probe.budget().allow(BUDGET_UNITS);
        probe.from(estimator.state()).size(radiusMetres, limits.verticalMarginMetres);
        sweep(velocity, seconds, near);
        boolean meets = near.firstAhead() < near.size();
        fence = meets ? near.fence(near.firstAhead()) : TOO_CROWDED;
        return meets || probe.budget().isSpent();
    }

    private boolean sweep(Axes velocity, double seconds, Findings into) {
        return probe.sweep(velocity.north, velocity.east, velocity.up, seconds, into);
    }
}
