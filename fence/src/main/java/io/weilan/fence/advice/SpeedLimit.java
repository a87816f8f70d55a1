package io.weilan.fence.advice;

import io.weilan.fence.engine.Findings;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.engine.ProximitySearch;
import io.weilan.fence.sense.Axes;
import io.weilan.fence.sense.Estimator;

/** The monitor's safe speed: the highest ground speed on the present course that still stops at the stand-off. */
public final class SpeedLimit {
    /** The search looks at least as far as it takes to stop from this. */
    public static final double TOP_METRES_PER_SECOND = 50;

    private static final int BUDGET_UNITS = 1000;

    /** A slower aircraft has no course to speak of. */
    private static final double LEAST_COURSE_METRES_PER_SECOND = 0.4;

    /** Always allowed from a hover, so that the aircraft can show that it is leaving. */
    private static final double CREEP_METRES_PER_SECOND = 0.5;

    private final Probe probe;
    private final Limits limits;
    private final Estimator estimator;
    private final Findings findings = new Findings(8);

    public SpeedLimit(Probe probe, Limits limits, Estimator estimator) {
        this.probe = probe;
        this.limits = limits;
        this.estimator = estimator;
    }

    public static double topStoppingMetres(double braking, double reactionSeconds) {
        return TOP_METRES_PER_SECOND * (reactionSeconds + TOP_METRES_PER_SECOND / (2 * braking));
    }

    public static double speedThatStopsWithin(double metres, double braking, double reactionSeconds) {
        return braking * (Math.sqrt(reactionSeconds * reactionSeconds + 2 * metres / braking) - reactionSeconds);
    }

    /**
     * Ignores what the aircraft is already in.
     *
     * @param freeSeconds until the first conflict ahead on the held course; infinity for none within the horizon
     * @param horizonSeconds how far that course is known
     */
    public double metresPerSecond(double freeSeconds, double horizonSeconds) {
        Axes velocity = estimator.motion;
        double speed = velocity.levelLength();
        probe.budget().allow(BUDGET_UNITS);
        probe.from(estimator.state()).size(limits.marginMetres, limits.verticalMarginMetres);
        if (speed < LEAST_COURSE_METRES_PER_SECOND) {
            return onAnyCourse();
        }
        double freeMetres = speed * Math.min(freeSeconds, horizonSeconds);
        double neededMetres = topStoppingMetres(limits.brakingMetresPerSecondSquared, limits.reactionSeconds)
                + limits.holdRadiusMetres();
        if (freeSeconds > horizonSeconds && freeMetres < neededMetres) {
            // At a low speed the horizon is too near to tell: fly the same course fast, and level.
            double scale = TOP_METRES_PER_SECOND / speed;
            probe.sweep(
                    scale * velocity.north, scale * velocity.east, 0, neededMetres / TOP_METRES_PER_SECOND, findings);
            if (findings.firstAhead() < findings.size()) {
                freeMetres = TOP_METRES_PER_SECOND * findings.seconds(findings.firstAhead());
            } else if (!probe.budget().isSpent() && !findings.isFull()) {
                freeMetres = neededMetres;
            }
        }
        return stopsWithin(freeMetres + limits.marginMetres);
    }

    /** NaN, unless a fence is so near that the aircraft could lunge into it before its course is known. */
    private double onAnyCourse() {
        double rangeMetres = limits.holdRadiusMetres() + 2 * limits.lungeMetres();
        ProximitySearch search = probe.proximity();
        if (search.forbiddenBy() != ProximitySearch.FREE) {
            return CREEP_METRES_PER_SECOND;
        }
        return search.findNearest(false, rangeMetres)
                ? Math.max(CREEP_METRES_PER_SECOND, stopsWithin(search.metres()))
                : Double.NaN;
    }

    private double stopsWithin(double fenceMetres) {
        return speedThatStopsWithin(
                Math.max(0, fenceMetres - limits.holdRadiusMetres()),
                limits.brakingMetresPerSecondSquared,
                limits.reactionSeconds);
    }
}
