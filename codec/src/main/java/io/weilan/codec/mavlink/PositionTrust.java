package io.weilan.codec.mavlink;

import io.weilan.core.AircraftState;

/** Whether GLOBAL_POSITION_INT can be believed. It has no flag of its own, and keeps coming when it is wrong. */
final class PositionTrust {
    private static final int FIX_WITH_HEIGHT = 3;
    private static final int ABSOLUTE_POSITION_GOOD = 16;
    private static final int ABSOLUTE_POSITION_EXPECTED = 512;
    private static final int ARDUPILOT_GLITCH = 32_768;
    private static final int PX4_GLITCH = 1024;

    /** Before its first fix an estimator drifts about 0,0. This is 11 km of open sea. */
    private static final int NEAR_ZERO_E7 = 1_000_000;

    final GlitchError glitch = new GlitchError();

    private final GpsRawInt firstReceiver = new GpsRawInt();
    private final Gps2Raw secondReceiver = new Gps2Raw();
    private final EkfStatusReport ardupilotEstimator = new EkfStatusReport();
    private final EstimatorStatus px4Estimator = new EstimatorStatus();
    private final Heard firstFix = new Heard(5000);
    private final Heard secondFix = new Heard(5000);
    private final Heard accuracy = new Heard(5000);
    private boolean estimateFailed;
    private double horizontalAccuracyMetres;
    private double verticalAccuracyMetres;

    static boolean isNearZero(int latE7, int lonE7) {
        return Math.abs((long) latE7) < NEAR_ZERO_E7 && Math.abs((long) lonE7) < NEAR_ZERO_E7;
    }

    void accept(MavlinkFrame frame, AircraftState estimate, boolean onGround, long nowNanos) {
        switch (frame.type) {
            case GPS_RAW_INT -> {
                takeFix(firstFix, firstReceiver.wrap(frame).fixType(), nowNanos);
                if (firstFix.isFresh(nowNanos)) {
                    glitch.compare(firstReceiver, estimate);
                }
            }
            case GPS2_RAW -> takeFix(secondFix, secondReceiver.wrap(frame).fixType(), nowNanos);
            case EKF_STATUS_REPORT -> {
                // Older ArduPilot estimators use the fix only once armed, and until then say that it will do.
                int goodBits = ABSOLUTE_POSITION_GOOD | (onGround ? ABSOLUTE_POSITION_EXPECTED : 0);
                takeFlags(ardupilotEstimator.wrap(frame).flags(), goodBits, ARDUPILOT_GLITCH, onGround);
            }
            case ESTIMATOR_STATUS -> {
                takeFlags(px4Estimator.wrap(frame).flags(), ABSOLUTE_POSITION_GOOD, PX4_GLITCH, onGround);
                accuracy.mark(nowNanos);
                horizontalAccuracyMetres = px4Estimator.horizontalAccuracyMetres();
                verticalAccuracyMetres = px4Estimator.verticalAccuracyMetres();
            }
            default -> {}
        }
    }

    boolean hasFix(long nowNanos) {
        return firstFix.isFresh(nowNanos) || secondFix.isFresh(nowNanos);
    }

    /** A failure stands until the estimator takes it back. An autopilot that never reports is judged by its fix. */
    boolean hasEstimateFailed() {
        return estimateFailed;
    }

    /** The estimator's own figure if it gives one, else the receiver's. A glitch widens it. */
    double horizontalAccuracyMetres(double receiverMetres, long nowNanos) {
        double reportedMetres =
                isUsable(horizontalAccuracyMetres, nowNanos) ? horizontalAccuracyMetres : receiverMetres;
        double glitchMetres = glitch.metres();
        return glitchMetres == 0 || reportedMetres > glitchMetres ? reportedMetres : glitchMetres;
    }

    double verticalAccuracyMetres(double receiverMetres, long nowNanos) {
        return isUsable(verticalAccuracyMetres, nowNanos) ? verticalAccuracyMetres : receiverMetres;
    }

    void forgetFix() {
        firstFix.forget();
        secondFix.forget();
        accuracy.forget();
        glitch.report(false, true);
    }

    private boolean isUsable(double accuracyMetres, long nowNanos) {
        return accuracy.isFresh(nowNanos) && accuracyMetres > 0 && Double.isFinite(accuracyMetres);
    }

    private void takeFlags(int flags, int goodBits, int glitchBit, boolean onGround) {
        estimateFailed = (flags & goodBits) == 0;
        glitch.report((flags & glitchBit) != 0, onGround);
    }

    private static void takeFix(Heard fix, int fixType, long nowNanos) {
        if (fixType >= FIX_WITH_HEIGHT) {
            fix.mark(nowNanos);
        } else {
            fix.forget();
        }
    }
}
