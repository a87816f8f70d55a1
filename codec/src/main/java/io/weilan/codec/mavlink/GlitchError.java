package io.weilan.codec.mavlink;

import io.weilan.core.Wgs84;

/**
 * How far off a position may be during a glitch: the widest gap between the receiver and the estimator. Nobody knows
 * which of the two is right. The gap closes when the estimator gives in, but the error stays, so it fades only slowly.
 */
final class GlitchError {
    private static final double LEAST_METRES = 2;
    private static final double FADE_METRES_PER_SECOND = 0.25;

    private boolean glitching;
    private double peakMetres;
    private long glitchedNanos;

    void report(boolean glitchingNow, long nowNanos) {
        if (glitchingNow) {
            peakMetres = Math.max(LEAST_METRES, metres(nowNanos));
            glitchedNanos = nowNanos;
        }
        glitching = glitchingNow;
    }

    void compare(GpsRawInt receiver, int estimateLatE7, int estimateLonE7) {
        if (glitching) {
            double latDegrees = estimateLatE7 / Wgs84.E7;
            double north = (receiver.latE7() / Wgs84.E7 - latDegrees) * Wgs84.metresPerDegreeOfLatitude(latDegrees);
            double east = Wgs84.wrapDegrees(((double) receiver.lonE7() - estimateLonE7) / Wgs84.E7)
                    * Wgs84.metresPerDegreeOfLongitude(latDegrees);
            peakMetres = Math.max(peakMetres, Math.sqrt(north * north + east * east));
        }
    }

    boolean isGlitching() {
        return glitching;
    }

    double metres(long nowNanos) {
        return glitching || peakMetres == 0
                ? peakMetres
                : Math.max(0, peakMetres - FADE_METRES_PER_SECOND * (nowNanos - glitchedNanos) / 1e9);
    }

    void forget() {
        glitching = false;
        peakMetres = 0;
    }
}
