package io.weilan.fence;

import io.weilan.core.AircraftState;

/**
 * Tells whether the aircraft is within a coverage, and measures again only when it may have reached the edge of a disc.
 */
final class CoverageWatch {
    /** More than 1e-7 degree spans anywhere, in either direction. */
    private static final double MAX_METRES_PER_E7 = 0.0112;

    private Coverage coverage = Coverage.EVERYWHERE;
    private long latE7;
    private long lonE7;
    private double depthMetres;

    void use(Coverage newCoverage) {
        coverage = newCoverage;
        depthMetres = 0;
    }

    boolean isOutside(AircraftState state) {
        if (coverage == Coverage.EVERYWHERE) {
            return false;
        }
        long movedE7 = Math.abs(state.latE7() - latE7) + Math.abs(state.lonE7() - lonE7);
        if (MAX_METRES_PER_E7 * (double) movedE7 >= Math.abs(depthMetres)) {
            latE7 = state.latE7();
            lonE7 = state.lonE7();
            depthMetres = coverage.depthMetres(state.latDegrees(), state.lonDegrees());
        }
        return depthMetres < 0;
    }
}
