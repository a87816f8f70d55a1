package io.weilan.fence.sense;

import io.weilan.core.AircraftState;

/**
 * Notices a step in one of the state's heights or in its time. These come from sources of their own, so one can be wild
 * while the fix is good. A step may also be real, as over a cliff, so it only has to last a moment to be believed.
 */
final class StepCheck {
    private static final double STEP_METRES = 10;
    private static final double STEP_SECONDS = 10;

    /** A little longer than the period of a slow source, or so many passes if the clock does not move. */
    private static final double SETTLE_SECONDS = 1.05;

    private static final int SETTLE_PASSES = 500;

    private double heightMetres = Double.NaN;
    private double altitudeMetres;
    private double aboveGroundMetres;
    private long utcMillis;
    private double secondsLeft;
    private int passesLeft;

    /** The state must be placed. */
    void see(AircraftState state, double climbMetresPerSecond, double flownSeconds) {
        secondsLeft -= flownSeconds;
        passesLeft = Math.max(0, passesLeft - 1);
        double allowedMetres = STEP_METRES + Math.abs(climbMetresPerSecond) * flownSeconds;
        boolean stepped = Math.abs(state.heightMetres() - heightMetres) > allowedMetres
                || Math.abs(state.altitudeMetres() - altitudeMetres) > allowedMetres
                || Math.abs(state.aboveGroundMetres() - aboveGroundMetres) > allowedMetres
                || Double.isNaN(state.aboveGroundMetres()) != Double.isNaN(aboveGroundMetres)
                || (state.hasTime()
                        && utcMillis > AircraftState.NO_TIME
                        && Math.abs(1e-3 * (double) (state.utcMillis() - utcMillis) - flownSeconds) > STEP_SECONDS);
        if (stepped && !Double.isNaN(heightMetres)) {
            secondsLeft = SETTLE_SECONDS;
            passesLeft = SETTLE_PASSES;
        }
        heightMetres = state.heightMetres();
        altitudeMetres = state.altitudeMetres();
        aboveGroundMetres = state.aboveGroundMetres();
        utcMillis = state.utcMillis();
    }

    boolean isUnsettled() {
        return secondsLeft > 0 && passesLeft > 0;
    }
}
