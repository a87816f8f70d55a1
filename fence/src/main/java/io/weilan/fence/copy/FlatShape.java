package io.weilan.fence.copy;

import io.weilan.core.Position;
import io.weilan.core.Wgs84;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A fence as an autopilot keeps it, without heights or times: a polygon, or a circle round its one point.
 *
 * @param inclusion whether the aircraft must stay inside it, and not outside
 * @param radiusMetres 0 for a polygon
 */
public record FlatShape(boolean inclusion, List<Position> points, double radiusMetres) {
    /** A ground station that reads a fence and writes it back may round it by this much. */
    private static final double ROUNDING_METRES = 1;

    public FlatShape {
        points = List.copyOf(points);
    }

    public boolean isCircle() {
        return radiusMetres > 0;
    }

    public boolean resembles(FlatShape other) {
        return inclusion == other.inclusion
                && points.size() == other.points.size()
                && Math.abs(radiusMetres - other.radiusMetres) < ROUNDING_METRES
                && IntStream.range(0, points.size())
                        .allMatch(i -> points.get(i).metresTo(other.points.get(i)) < ROUNDING_METRES);
    }

    /** Whether an aircraft at this place would breach it. It allocates nothing. */
    public boolean forbids(int latE7, int lonE7) {
        if (isCircle()) {
            Position centre = points.get(0);
            double metres =
                    Wgs84.distanceMetres(centre.latDegrees(), centre.lonDegrees(), latE7 / Wgs84.E7, lonE7 / Wgs84.E7);
            return (metres <= radiusMetres) != inclusion;
        }
        boolean inside = false;
        for (int i = 0; i < points.size(); i++) {
            Position from = points.get(i);
            Position to = points.get((i + 1) % points.size());
            if ((from.latE7() > latE7) != (to.latE7() > latE7)) {
                double share = ((double) latE7 - from.latE7()) / ((double) to.latE7() - from.latE7());
                double eastDegrees = Wgs84.wrapDegrees(from.lonDegrees() - lonE7 / Wgs84.E7)
                        + share * Wgs84.wrapDegrees(to.lonDegrees() - from.lonDegrees());
                inside ^= eastDegrees > 0;
            }
        }
        return inside != inclusion;
    }
}
