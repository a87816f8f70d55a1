package io.weilan.fence;

import io.weilan.core.AircraftState;
import io.weilan.fence.advice.Limits;
import io.weilan.fence.engine.Findings;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.sense.Axes;
import io.weilan.fence.sense.Estimator;

/**
 * The monitor's search of the next 60 s, in bounded time. One round of it normally takes one pass. Where the fences are
 * too many for that, each pass searches the present place and the next slice of the held course.
 */
final class Forecast {
    /** Of more conflicts at once than this, the latest raise no event until the earlier ones have gone. */
    static final int MAX_CONFLICTS = 32;

    private static final int WHOLE_UNITS = 4000;
    private static final int SLICE_UNITS = 2000;
    private static final double FIRST_SLICE_SECONDS = 8;
    private static final double SHORTEST_SLICE_SECONDS = 0.05;

    /** The conflicts that this pass found from the present place. */
    final Findings findings = new Findings(MAX_CONFLICTS);

    private final FenceChecker checker;
    private final Probe probe;
    private final Limits limits;
    private final Estimator estimator;
    private final Alerts alerts;
    private final Findings scratch = new Findings(MAX_CONFLICTS);
    private boolean sliced;
    private boolean roundEnded = true;
    private boolean judged;

    /** The slice that is searched next. */
    private double fromSeconds;

    private double sliceSeconds;

    /** No conflict that this round has missed is earlier. */
    private double searchedSeconds;

    /** Some stretch of the course could not be searched at all, in this round or in the last. */
    private boolean blind;

    private boolean wasBlind;

    Forecast(FenceChecker checker, Probe probe, Limits limits, Estimator estimator, Alerts alerts) {
        this.checker = checker;
        this.probe = probe;
        this.limits = limits;
        this.estimator = estimator;
        this.alerts = alerts;
    }

    /** Shows the alerts what this pass finds. */
    void update(AircraftState state, double elapsedSeconds) {
        if (roundEnded || !estimator.isPlaced()) {
            searchWhole(state);
        } else {
            alerts.age(elapsedSeconds);
            checker.budget().allow(SLICE_UNITS);
            judged = checker.search(state, false, false, 0, 0, findings);
            blind |= checker.budget().isSpent();
            show(findings, 0);
            searchSlice(state);
        }
        judged = findings.size() > 0 || (judged && !blind && !wasBlind);
    }

    /** The fences have changed, so a round that is under way is void. */
    void restart() {
        roundEnded = true;
    }

    /** Whether the state could be judged. */
    boolean isJudged() {
        return judged;
    }

    boolean isSliced() {
        return sliced;
    }

    /** Whether the present place is in a margin or in forbidden air. */
    boolean isBreachedNow() {
        return findings.firstAhead() > 0;
    }

    boolean isBreachedNow(int fence) {
        int index = findings.indexOf(fence);
        return index >= 0 && findings.seconds(index) == 0;
    }

    /** To the first conflict with a fence that the aircraft is not in; infinity for none. */
    double freeSeconds() {
        int ahead = findings.firstAhead();
        return ahead < findings.size() ? findings.seconds(ahead) : Double.POSITIVE_INFINITY;
    }

    /** How far {@link #freeSeconds} is known. */
    double horizonSeconds() {
        return sliced ? 0 : findings.limitSeconds();
    }

    /** Lets the statuses rise, and at the end of a round fall. */
    void settleAlerts(AircraftState state, double releaseMetres, long nowNanos) {
        boolean mayRelease = judged && (!estimator.hasJumped() || alerts.outlastsAJump());
        if (!roundEnded) {
            alerts.raise();
            return;
        }
        if (mayRelease && alerts.isLeavingABreach()) {
            checker.budget().allow(SLICE_UNITS);
            checker.search(state, false, false, releaseMetres, 0, scratch);
            mayRelease = !checker.budget().isSpent() && !scratch.isFull();
            for (int i = 0; i < scratch.size(); i++) {
                alerts.seeNear(ConflictNames.id(probe.airspace(), scratch.fence(i)));
            }
        }
        alerts.endRound(nowNanos, mayRelease, searchedSeconds);
    }

    private void searchWhole(AircraftState state) {
        alerts.beginRound();
        checker.budget().allow(WHOLE_UNITS);
        judged = !Double.isNaN(checker.judge(state, estimator.moves(), estimator.climbs(), findings).seconds);
        sliced = checker.budget().isSpent();
        roundEnded = !sliced;
        wasBlind = sliced && blind;
        blind = false;
        searchedSeconds = Double.POSITIVE_INFINITY;
        fromSeconds = 0;
        sliceSeconds = FIRST_SLICE_SECONDS;
        show(findings, 0);
    }

    private void searchSlice(AircraftState state) {
        Axes velocity = estimator.motion;
        double seconds = Math.min(sliceSeconds, Status.CAUTION_SECONDS - fromSeconds);
        probe.budget().allow(SLICE_UNITS);
        probe.from(state)
                .offset(velocity.north * fromSeconds, velocity.east * fromSeconds, velocity.up * fromSeconds)
                .size(limits.marginMetres(), limits.verticalMarginMetres())
                .at(fromSeconds)
                .sweep(velocity.north, velocity.east, velocity.up, seconds, scratch);
        show(scratch, fromSeconds);
        if (!probe.budget().isSpent()) {
            fromSeconds += seconds;
            sliceSeconds = 1.5 * seconds;
        } else if (seconds > SHORTEST_SLICE_SECONDS) {
            sliceSeconds = seconds / 4;
        } else {
            // A conflict that is already known is nearer, so the rest of the course does not matter.
            blind |= !alerts.hasSeenAny();
            searchedSeconds = Math.min(searchedSeconds, fromSeconds);
            fromSeconds = Status.CAUTION_SECONDS;
        }
        roundEnded = fromSeconds >= Status.CAUTION_SECONDS - SHORTEST_SLICE_SECONDS / 2;
    }

    private void show(Findings found, double laterSeconds) {
        for (int i = 0; i < found.size(); i++) {
            alerts.see(probe.airspace(), found.fence(i), laterSeconds + found.seconds(i));
        }
        if (found.isFull()) {
            searchedSeconds = Math.min(searchedSeconds, laterSeconds + found.limitSeconds());
        }
    }
}
