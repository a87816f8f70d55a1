package io.weilan.fence;

import io.weilan.fence.advice.ClosingCheck;
import io.weilan.fence.advice.ExitSearch;
import io.weilan.fence.advice.Limits;
import io.weilan.fence.advice.ReturnCheck;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.sense.Estimator;

/**
 * Decides when to leave a zone that will close over the aircraft, and whether by a return or by the way out. A return
 * is preferred where it is in time, because every autopilot can fly one.
 */
final class LeaveAdvice {
    /** For acting on the advice, and for what the estimates miss. */
    private static final double RESERVE_SECONDS = 60;

    /** The return may take this many times as long as planned. */
    private static final double RETURN_SLOWNESS = 1.5;

    /** A return that stays in the zone for longer than this, and than three ways out, is no way to leave it. */
    private static final double LONG_RETURN_SECONDS = 900;

    private final Probe probe;
    private final ClosingCheck closing;
    private final ExitSearch exit;
    private final ReturnCheck wayHome;
    private boolean followsWayOut;
    private boolean threatened;
    private boolean due;
    private boolean byReturn;
    private boolean returnGivenUp;
    private double secondsLeft;
    private String fenceId = "";

    LeaveAdvice(Probe probe, Limits limits, Estimator estimator, ExitSearch exit, ReturnCheck wayHome) {
        this.probe = probe;
        this.exit = exit;
        this.wayHome = wayHome;
        closing = new ClosingCheck(probe, limits, estimator);
    }

    /** The program is known to read the way out, so a slow return need not be risked. */
    void relyOnWayOut() {
        followsWayOut = true;
    }

    /** First on each pass that has a position. */
    void look(double elapsedSeconds) {
        closing.update();
        if (isClosing()) {
            secondsLeft = closing.secondsLeft();
            fenceId = ConflictNames.id(probe.airspace(), closing.fence());
        } else {
            secondsLeft = due ? Math.max(0, secondsLeft - elapsedSeconds) : 0;
        }
    }

    /** After the way out has been worked on. */
    void judgeCourse() {
        threatened = isClosing() && (due || !closing.isLeftInTime(exit.sideMetres()));
    }

    /** After the way home has been worked on. A state that may be wild changes nothing. */
    void decide(boolean returnIsFree, boolean mayBeWild) {
        if (mayBeWild) {
            return;
        }
        if (due && !isClosing() && (exit.isReached() || byReturn)) {
            due = false;
        }
        if (!threatened) {
            byReturn &= due;
            returnGivenUp &= due;
            return;
        }
        double returnSeconds = wayHome.clearSeconds();
        boolean returnIsSure = returnIsFree
                && returnSeconds <= secondsLeft
                && !(returnSeconds > LONG_RETURN_SECONDS && returnSeconds > 3 * exit.seconds());
        boolean exitIsSure = followsWayOut && exit.seconds() <= secondsLeft;
        double neededSeconds = returnIsSure ? RETURN_SLOWNESS * returnSeconds : exit.exists() ? exit.seconds() : 0;
        boolean waits = (wayHome.hasHome() && !wayHome.isAnswered()) || !exit.isAnswered();
        boolean onlyHope = returnIsFree && !returnIsSure && !exit.exists() && !waits;
        due |= secondsLeft <= RESERVE_SECONDS + (waits ? 0 : neededSeconds) || onlyHope;
        returnGivenUp |= due && !waits && !returnIsSure && exitIsSure;
        byReturn = due && returnIsFree && !returnGivenUp && (returnIsSure || mayGetOutByReturn());
    }

    /** Whether a zone will close over the aircraft's place. */
    boolean isClosing() {
        return closing.secondsLeft() < Double.POSITIVE_INFINITY;
    }

    /** The same, and the held course does not leave it in time. */
    boolean isThreatened() {
        return threatened;
    }

    /** Infinity if no zone will close over the aircraft's place. */
    double closingSeconds() {
        return closing.secondsLeft();
    }

    /** Until the zone that is being left closes; 0 for none. */
    double secondsLeft() {
        return secondsLeft;
    }

    /** It is time to leave. That stands until the aircraft is clear. */
    boolean isDue() {
        return due;
    }

    boolean isByReturn() {
        return byReturn;
    }

    /** Whether a return could be out of the zone, or on the ground, before it closes; or is all there is to try. */
    boolean mayGetOutByReturn() {
        return !isClosing()
                || Math.min(wayHome.soonestClearSeconds(), wayHome.clearSeconds()) <= secondsLeft
                || (exit.isAnswered() && !exit.exists());
    }

    String fenceId() {
        return fenceId;
    }
}
