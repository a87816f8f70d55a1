package io.weilan.codec.mavlink;

import io.weilan.core.AircraftState;
import io.weilan.core.Wgs84;

/**
 * How far off a position may be because of a glitch. While it lasts, that is the widest gap between the receiver and
 * the estimator, as nobody knows which is right. If the estimator gives in and jumps too, the gap closes but the error
 * may stay. So the sum of such jumps counts until the flight ends; a jump back cancels it.
 */
final class GlitchError {
    private static final double LEAST_METRES = 2;
    private static final double LONGEST_STEP_SECONDS = 2;

    private boolean glitching;
    private double gapMetres;
    private double jumpedNorthMetres;
    private double jumpedEastMetres;

    void report(boolean glitchingNow, boolean onGround) {
        glitching = glitchingNow;
        gapMetres = glitching ? Math.max(LEAST_METRES, gapMetres) : 0;
        if (onGround) {
            jumpedNorthMetres = 0;
            jumpedEastMetres = 0;
        }
    }

    void compare(GpsRawInt receiver, AircraftState estimate) {
        if (glitching && estimate.hasPosition()) {
            double north = northMetres(estimate, receiver.latE7());
            double east = eastMetres(estimate, receiver.lonE7());
            gapMetres = Math.max(gapMetres, Math.sqrt(north * north + east * east));
        }
    }

    /** Adds the part of a step that the velocity does not explain. */
    void step(AircraftState from, GlobalPositionInt to, double seconds) {
        if (glitching && from.hasPosition() && seconds >= 0 && seconds <= LONGEST_STEP_SECONDS) {
            double north = (from.northMetresPerSecond() + to.northCentimetresPerSecond() / 100.0) / 2;
            double east = (from.eastMetresPerSecond() + to.eastCentimetresPerSecond() / 100.0) / 2;
            jumpedNorthMetres += northMetres(from, to.latE7()) - north * seconds;
            jumpedEastMetres += eastMetres(from, to.lonE7()) - east * seconds;
        }
    }

    boolean isGlitching() {
        return glitching;
    }

    double metres() {
        return Math.max(
                gapMetres, Math.sqrt(jumpedNorthMetres * jumpedNorthMetres + jumpedEastMetres * jumpedEastMetres));
    }

    private static double northMetres(AircraftState from, int latE7) {
        return (latE7 / Wgs84.E7 - from.latDegrees()) * Wgs84.metresPerDegreeOfLatitude(from.latDegrees());
    }

    private static double eastMetres(AircraftState from, int lonE7) {
        return Wgs84.wrapDegrees(lonE7 / Wgs84.E7 - from.lonDegrees())
                * Wgs84.metresPerDegreeOfLongitude(from.latDegrees());
    }
}
