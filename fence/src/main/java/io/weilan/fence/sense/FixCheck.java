package io.weilan.fence.sense;

import io.weilan.core.AircraftState;
import io.weilan.fence.plane.LocalFrame;

/** Compares each fix with the one before. It finds jumps, and a velocity that the positions contradict. */
final class FixCheck {
    /** A fix this far from where it was expected is surprising. Four times the usual miss is added. */
    private static final double SURPRISE_METRES = 2;

    /** A fix this far from where it was expected has jumped. Three times the accuracy is added. */
    private static final double JUMP_METRES = 10;

    /** The aircraft may have accelerated this hard between two fixes. */
    private static final double TOP_METRES_PER_SECOND_SQUARED = 10;

    /** A jump is doubted for this long, or for so many fixes if the clock does not move. */
    private static final double JUMP_SECONDS = 1;

    private static final int JUMP_FIXES = 100;

    /** After a longer gap, two fixes say nothing about the present velocity. */
    private static final double LONGEST_GAP_SECONDS = 2.5;

    private static final double SMOOTHING_SECONDS = 0.5;
    private static final double NOISE_SHARE = 0.1;

    /** The velocity may be this wrong, plus shares of the speed, the accuracy and the noise. */
    private static final double TOLERATED_METRES_PER_SECOND = 0.5;

    /** The velocity is doubted when its excess error has added up to this. */
    private static final double CONTRADICTION_METRES = 2;

    /** The velocity that the positions show. */
    final Axes shown = new Axes();

    private final LocalFrame frame = new LocalFrame();
    private final Axes step = new Axes();
    private final Axes lastRate = new Axes();
    private final Axes lastReported = new Axes();
    private final Axes roughError = new Axes();
    private final Axes error = new Axes();
    private double lastHeightMetres = Double.NaN;
    private boolean hasShown;

    /** How far the fixes usually are from where they were expected. */
    private double noiseMetres;

    private boolean surprising;
    private double jumpSecondsLeft;
    private int jumpFixesLeft;
    private double excessMetres;
    private boolean contradicted;

    /** The reported velocity is 0 where the state has none. */
    void see(AircraftState fix, Axes reported, double elapsedSeconds) {
        if (!Double.isNaN(lastHeightMetres)) {
            frame.measure(fix.latE7(), fix.lonE7());
            step.set(frame.northMetres(), frame.eastMetres(), fix.heightMetres() - lastHeightMetres);
            lastReported.add(reported, 1).scale(0.5);
            double accuracyMetres = Math.max(0, finiteOrZero(fix.horizontalAccuracyMetres()));
            double verticalMetres = Math.max(0, finiteOrZero(fix.verticalAccuracyMetres()));
            judgeStep(elapsedSeconds, Math.max(accuracyMetres, verticalMetres));
            judgeVelocity(reported, elapsedSeconds, accuracyMetres);
        }
        frame.origin(fix.latE7(), fix.lonE7());
        lastHeightMetres = fix.heightMetres();
        lastReported.set(reported);
    }

    boolean hasShown() {
        return hasShown;
    }

    boolean isSurprising() {
        return surprising;
    }

    boolean hasJumped() {
        return jumpSecondsLeft > 0 && jumpFixesLeft > 0;
    }

    boolean contradictsVelocity() {
        return contradicted;
    }

    private void judgeStep(double seconds, double accuracyMetres) {
        double missMetres = Math.min(step.distanceTo(lastReported, seconds), step.distanceTo(lastRate, seconds))
                - TOP_METRES_PER_SECOND_SQUARED * seconds * seconds / 2;
        surprising = missMetres > SURPRISE_METRES + 4 * noiseMetres;
        noiseMetres += NOISE_SHARE * (Math.max(0, Math.min(SURPRISE_METRES, missMetres)) - noiseMetres);
        jumpSecondsLeft -= seconds;
        jumpFixesLeft = Math.max(0, jumpFixesLeft - 1);
        if (missMetres > JUMP_METRES + 3 * accuracyMetres) {
            jumpSecondsLeft = JUMP_SECONDS;
            jumpFixesLeft = JUMP_FIXES;
        }
        if (seconds > 0) {
            lastRate.set(step).scale(1 / seconds);
        }
    }

    /** Filters the difference of the two velocities, so that the result does not lag in a manoeuvre that both show. */
    private void judgeVelocity(Axes reported, double seconds, double accuracyMetres) {
        if (seconds > LONGEST_GAP_SECONDS) {
            hasShown = false;
        } else if (!surprising && seconds > 0) {
            step.add(lastReported, -seconds);
            if (!hasShown && reported.length() == 0) {
                // There may be no other velocity to use, so the filter starts from the first step.
                error.set(roughError.set(step).scale(1 / Math.max(seconds, SMOOTHING_SECONDS / 10)));
            } else {
                roughError.follow(step, seconds, SMOOTHING_SECONDS);
                error.follow(step.set(roughError).scale(seconds), seconds, SMOOTHING_SECONDS);
            }
            hasShown = true;
            double tolerated =
                    TOLERATED_METRES_PER_SECOND + 0.1 * reported.length() + 0.25 * accuracyMetres + noiseMetres / 2;
            excessMetres += (error.length() - tolerated) * seconds;
            excessMetres = Math.max(0, Math.min(CONTRADICTION_METRES, excessMetres));
            contradicted = excessMetres >= CONTRADICTION_METRES || (contradicted && excessMetres > 0);
        }
        shown.set(reported).add(error, 1);
    }

    private static double finiteOrZero(double value) {
        return Double.isFinite(value) ? value : 0;
    }
}
