package io.weilan.codec.mavlink;

import io.weilan.core.AircraftState;

/** The altitude of the ground under the aircraft, so that each position has a height above it between reports. */
final class GroundBelow {
    /** About 200 m. A terrain report from further off answers someone's question about another place. */
    private static final long NEARBY_E7 = 20_000;

    private final TerrainReport terrain = new TerrainReport();
    private final Altitude heights = new Altitude();
    private final Heard heard = new Heard(5000);
    private double altitudeMetres;

    void accept(MavlinkFrame frame, AircraftState state, long nowNanos) {
        if (!state.hasPosition()) {
            return;
        }
        if (frame.type == MessageType.TERRAIN_REPORT) {
            terrain.wrap(frame);
            if (Math.abs((long) terrain.latE7() - state.latE7()) < NEARBY_E7
                    && Math.abs((long) terrain.lonE7() - state.lonE7()) < NEARBY_E7) {
                take(terrain.spacingMetres() != 0, terrain.aboveGroundMetres(), state, nowNanos);
            }
        } else {
            double clearanceMetres = heights.wrap(frame).bottomClearanceMetres();
            take(clearanceMetres > 0, clearanceMetres, state, nowNanos);
        }
    }

    double altitudeMetres(long nowNanos) {
        return heard.isFresh(nowNanos) ? altitudeMetres : Double.NaN;
    }

    void forget() {
        heard.forget();
    }

    private void take(boolean known, double aboveGroundMetres, AircraftState state, long nowNanos) {
        if (known && Double.isFinite(aboveGroundMetres)) {
            altitudeMetres = state.altitudeMetres() - aboveGroundMetres;
            heard.mark(nowNanos);
        }
    }
}
