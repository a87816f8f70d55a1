package io.weilan.fence.advice;

import io.weilan.fence.engine.Findings;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.sense.Axes;
import io.weilan.fence.sense.Estimator;

/** Finds whether the aircraft's place will be forbidden within the hour, and whether its course takes it out before. */
public final class ClosingCheck {
    private static final double HORIZON_SECONDS = 3600;
    private static final int BUDGET_UNITS = 600;

    /** With more time left, the course is less sure, so the reserve grows by this share of it. */
    private static final double RESERVE_SHARE = 0.1;

    private final Probe probe;
    private final Limits limits;
    private final Estimator estimator;
    private final Findings findings = new Findings(8);
    private double secondsLeft = Double.POSITIVE_INFINITY;
    private int fence;

    public ClosingCheck(Probe probe, Limits limits, Estimator estimator) {
        this.probe = probe;
        this.limits = limits;
        this.estimator = estimator;
    }

    public void update() {
        secondsLeft = Double.POSITIVE_INFINITY;
        if (probe.airspace().changesWithTime() && estimator.state().hasTime()) {
            probe.budget().allow(BUDGET_UNITS);
            probe.from(estimator.state())
                    .size(limits.marginMetres, limits.verticalMarginMetres)
                    .sweep(0, 0, 0, HORIZON_SECONDS, findings);
            if (findings.firstAhead() < findings.size()) {
                secondsLeft = findings.seconds(findings.firstAhead());
                fence = findings.fence(findings.firstAhead());
            }
        }
    }

    /** Until the next zone closes over the aircraft's place; infinity for none. */
    public double secondsLeft() {
        return secondsLeft;
    }

    public int fence() {
        return fence;
    }

    /**
     * Whether the held course leaves the zone with time in hand. It also counts if it leaves sooner than the aircraft
     * could stop and fly to an exit at this distance.
     */
    public boolean isLeftInTime(double exitMetres) {
        Axes velocity = estimator.motion;
        double spareSeconds = secondsLeft * (1 - RESERVE_SHARE) - StopCheck.CLOSING_RESERVE_SECONDS;
        double turnSeconds =
                3 * limits.leadSeconds(velocity) + (exitMetres > 0 ? exitMetres / limits.cruiseMetresPerSecond : 0);
        return velocity.length() > 0 && isOutAfter(Math.max(spareSeconds, turnSeconds));
    }

    private boolean isOutAfter(double seconds) {
        Axes velocity = estimator.motion;
        double flownSeconds = Math.min(seconds, HORIZON_SECONDS * 10 / velocity.length());
        // A climb or a descent does not go on for long.
        double climbMetres = velocity.up * Math.min(seconds, StopCheck.CLOSING_RESERVE_SECONDS);
        probe.budget().allow(BUDGET_UNITS);
        probe.from(estimator.state())
                .offset(velocity.north * flownSeconds, velocity.east * flownSeconds, climbMetres)
                .size(limits.marginMetres, limits.verticalMarginMetres)
                .at(secondsLeft + 0.01)
                .sweep(0, 0, 0, 0, findings);
        return !findings.holds(fence) && !findings.isFull() && !probe.budget().isSpent();
    }
}
