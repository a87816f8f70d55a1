package io.weilan.fence.advice;

import io.weilan.core.AircraftState;
import io.weilan.core.Intent;
import io.weilan.fence.engine.Findings;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.plane.LocalFrame;
import io.weilan.fence.sense.Axes;
import io.weilan.fence.sense.Estimator;

/** Follows the next legs of a mission, to see whether they are free and whether the aircraft really flies them. */
public final class IntentCheck {
    private static final int BUDGET_UNITS = 1500;

    /** The legs are followed this far past the stopping distance, to find a shallow approach in time. */
    private static final double BEYOND_METRES = 200;

    /** About 25 degrees. */
    private static final double ON_COURSE_COSINE = 0.9;

    private static final double SLOW_METRES_PER_SECOND = 1.5;

    public final Intent intent = new Intent();

    private final Probe probe;
    private final Limits limits;
    private final Estimator estimator;
    private final LocalFrame frame = new LocalFrame();
    private final Findings findings = new Findings(8);
    private final Axes from = new Axes();
    private final Axes leg = new Axes();
    private boolean trusted;
    private boolean blocked;
    private int fence;

    public IntentCheck(Probe probe, Limits limits, Estimator estimator) {
        this.probe = probe;
        this.limits = limits;
        this.estimator = estimator;
    }

    public void update() {
        trusted = false;
        blocked = false;
        if (intent.size() == 0) {
            return;
        }
        AircraftState state = estimator.state();
        frame.origin(state.latE7(), state.lonE7());
        double stopMetres = estimator.motion.length() * (limits.leadSeconds(estimator.motion) + estimator.ageSeconds());
        // A mission that is resumed from a hover speeds up before it can be stopped again.
        double nearMetres =
                Math.max(stopMetres, limits.lungeMetres()) + limits.holdRadiusMetres() - limits.marginMetres;
        probe.budget().allow(BUDGET_UNITS);
        double freeMetres = freeMetres(nearMetres + BEYOND_METRES);
        blocked = freeMetres <= nearMetres;
        trusted = freeMetres == Double.POSITIVE_INFINITY && !probe.budget().isSpent() && isTracking();
    }

    /** The legs ahead are free, and the aircraft is flying them. */
    public boolean isTrusted() {
        return trusted;
    }

    /** The legs lead into a fence close ahead. */
    public boolean isBlocked() {
        return blocked;
    }

    public int fence() {
        return fence;
    }

    private double freeMetres(double reachMetres) {
        double speed = Math.max(estimator.motion.length(), SLOW_METRES_PER_SECOND);
        double flownMetres = 0;
        from.set(0, 0, 0);
        for (int i = 0; i < intent.size() && flownMetres < reachMetres; i++) {
            double metres = legTo(i).length();
            if (metres > 0) {
                double startSeconds = flownMetres / speed;
                double seconds = Math.min(metres, reachMetres - flownMetres) / speed;
                probe.from(estimator.state())
                        .offset(from.north, from.east, from.up)
                        .size(limits.marginMetres, limits.verticalMarginMetres)
                        .during(0, startSeconds + seconds + StopCheck.CLOSING_RESERVE_SECONDS);
                double scale = speed / metres;
                if (probe.sweep(leg.north * scale, leg.east * scale, leg.up * scale, seconds, findings)) {
                    fence = findings.fence(0);
                    // What the aircraft is already in is a matter for the way out.
                    boolean present = flownMetres == 0 && findings.seconds(0) == 0;
                    return present ? Double.NaN : flownMetres + findings.seconds(0) * speed;
                }
            }
            flownMetres += metres;
            from.add(leg, 1);
        }
        return Double.POSITIVE_INFINITY;
    }

    /** It heads for the waypoint, or its velocity is changing toward that, or it is slow. */
    private boolean isTracking() {
        Axes velocity = estimator.motion;
        double speed = velocity.length();
        from.set(0, 0, 0);
        double metres = legTo(0).length();
        if (speed <= SLOW_METRES_PER_SECOND || velocity.dot(leg) >= ON_COURSE_COSINE * speed * metres) {
            return true;
        }
        return leg.scale(speed / Math.max(metres, 1)).add(velocity, -1).dot(estimator.acceleration) > 0;
    }

    private Axes legTo(int index) {
        frame.measure(intent.latE7(index), intent.lonE7(index));
        double climbMetres = intent.heightMetres(index) - estimator.state().heightMetres() - from.up;
        return leg.set(
                frame.northMetres() - from.north,
                frame.eastMetres() - from.east,
                Double.isFinite(climbMetres) ? climbMetres : 0);
    }
}
