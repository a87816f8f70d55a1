package io.weilan.fence.trace;

import io.weilan.core.BadInputException;
import io.weilan.core.Position;
import io.weilan.core.Shape;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;

/**
 * A smooth line on the ellipsoid, from fraction 0 to fraction 1. Longitudes may go beyond ±180°; they are not wrapped.
 */
@FunctionalInterface
interface Curve {
    Point at(double fraction);

    /** A place in degrees, not rounded. */
    record Point(double lat, double lon) {
        private static final double ROUNDING_DEGREES = 1e-6;

        public Point {
            if (Math.abs(lat) > Shape.MAX_LATITUDE_DEGREES + ROUNDING_DEGREES) {
                throw new BadInputException("its boundary reaches beyond the limit of " + Shape.MAX_LATITUDE_DEGREES
                        + " degrees of latitude");
            }
        }

        static Point of(Position position) {
            return new Point(position.latDegrees(), position.lonDegrees());
        }

        /** The same place, with its longitude shifted by whole turns to lie within 180° of the other point's. */
        Point near(Point other) {
            return new Point(lat, lon + 360 * Math.rint((other.lon - lon) / 360));
        }

        GeodesicData towards(Point other) {
            return Geodesic.WGS84.Inverse(lat, lon, other.lat, other.lon);
        }

        Point moved(double bearingDegrees, double metres) {
            GeodesicData end = Geodesic.WGS84.Direct(
                    lat, lon, bearingDegrees, metres, GeodesicMask.STANDARD | GeodesicMask.LONG_UNROLL);
            return new Point(end.lat2, end.lon2);
        }
    }

    static Curve lonLat(Point from, Point to) {
        return f -> new Point(from.lat + f * (to.lat - from.lat), from.lon + f * (to.lon - from.lon));
    }

    static Curve geodesic(Point from, Point to) {
        return besideGeodesic(from, to, 0);
    }

    static Curve besideGeodesic(Point from, Point to, double metresToTheLeft) {
        GeodesicLine line = Geodesic.WGS84.InverseLine(from.lat, from.lon, to.lat, to.lon);
        return f -> {
            GeodesicData on = line.Position(f * line.Distance(), GeodesicMask.STANDARD | GeodesicMask.LONG_UNROLL);
            Point point = new Point(on.lat2, on.lon2);
            return metresToTheLeft == 0 ? point : point.moved(on.azi2 - 90, metresToTheLeft);
        };
    }

    /** A positive sweep runs clockwise. */
    static Curve arc(Point centre, double radiusMetres, double beginDegrees, double sweepDegrees) {
        return f -> centre.moved(beginDegrees + f * sweepDegrees, radiusMetres);
    }
}
