package io.weilan.fence;

import io.weilan.core.AircraftState;
import io.weilan.fence.advice.Limits;
import io.weilan.fence.route.RouteTracker;
import io.weilan.fence.sense.Axes;
import io.weilan.fence.sense.Estimator;
import org.jspecify.annotations.Nullable;

/** Judges the aircraft against the corridor of the route that it follows, and says when it must stop to stay in it. */
final class CorridorWatch {
    /** An aircraft that misses a corner is stopped this far inside the corridor's end. */
    private static final double CORNER_METRES = 1;

    /** A sideways acceleration of this size is a turn. */
    private static final double TURN_METRES_PER_SECOND_SQUARED = 0.5;

    private final Limits limits;
    private final Estimator estimator;
    private final double standOffMetres;
    private double seconds = Double.NaN;
    private boolean followed;
    private boolean getsFurther;
    private boolean driftsOut;
    private boolean missesCorner;

    CorridorWatch(Limits limits, Estimator estimator, double standOffMetres) {
        this.limits = limits;
        this.estimator = estimator;
        this.standOffMetres = standOffMetres;
    }

    void update(@Nullable RouteTracker tracker, AircraftState state) {
        seconds = Double.NaN;
        driftsOut = false;
        missesCorner = false;
        getsFurther = false;
        followed = tracker != null;
        if (tracker == null) {
            return;
        }
        seconds = tracker.margins(limits.marginMetres(), limits.verticalMarginMetres())
                .update(state);
        if (seconds == 0) {
            getsFurther = estimator.motion.length() > 0 && tracker.movesOffTrack();
        } else if (seconds > 0 && !estimator.moves() && !estimator.climbs()) {
            seconds = Double.POSITIVE_INFINITY;
        } else if (seconds > 0) {
            double leadSeconds = limits.leadSeconds(estimator.motion) + estimator.ageSeconds();
            driftsOut = seconds <= RouteTracker.HORIZON_SECONDS && secondsToStopLine(tracker) <= leadSeconds;
            double straightSeconds = tracker.margins(CORNER_METRES, 0).secondsOnHeldCourse();
            missesCorner =
                    limits.hovers() && straightSeconds <= leadSeconds && !isTurning() && !stopsWithin(straightSeconds);
            tracker.margins(limits.marginMetres(), limits.verticalMarginMetres());
        }
    }

    /** Until the aircraft leaves the corridor, margins included: infinity if it follows it, NaN if there is none. */
    double seconds() {
        return seconds;
    }

    boolean isFollowed() {
        return followed;
    }

    /** It is outside the corridor, and not on its way back. */
    boolean getsFurther() {
        return getsFurther;
    }

    /** It drifts off the track, and must stop now. */
    boolean driftsOut() {
        return driftsOut;
    }

    /** It flies straight on where the corridor turns or ends, and must stop now. */
    boolean missesCorner() {
        return missesCorner;
    }

    /** A corridor is narrow, so an aircraft that is already stopping inside it is spared the stand-off. */
    private double secondsToStopLine(RouteTracker tracker) {
        if (stopsWithin(seconds)) {
            return seconds;
        }
        double speed = Math.max(estimator.motion.length(), 1);
        double nearSeconds = tracker.margins(limits.marginMetres() + standOffMetres, limits.verticalMarginMetres())
                .secondsOnHeldCourse();
        double aheadSeconds = seconds - standOffMetres / speed;
        return (nearSeconds > 0 ? Math.min(nearSeconds, aheadSeconds) : aheadSeconds)
                - limits.turnRadiusMetres() / speed;
    }

    private boolean isTurning() {
        Axes acceleration = estimator.acceleration;
        double along = alongTrack();
        return acceleration.dot(acceleration) - along * along
                >= TURN_METRES_PER_SECOND_SQUARED * TURN_METRES_PER_SECOND_SQUARED;
    }

    /** Whether it is slowing hard enough to stop in the distance that its present speed covers in this time. */
    private boolean stopsWithin(double straightSeconds) {
        return estimator.motion.length() <= -2 * alongTrack() * straightSeconds;
    }

    /** The acceleration along the track, in m/s². */
    private double alongTrack() {
        return estimator.acceleration.dot(estimator.motion) / estimator.motion.length();
    }
}
