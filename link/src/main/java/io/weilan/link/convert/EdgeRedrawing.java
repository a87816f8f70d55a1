package io.weilan.link.convert;

import io.weilan.codec.internal.fences.Rings;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Wgs84;
import java.util.ArrayList;
import java.util.List;

/** Redraws a polygon with the other kind of edge, adding vertices until the two differ by no more than 2 cm. */
final class EdgeRedrawing {
    /** With the rounding of a new vertex to 1e-7 degree, this stays within the 2 cm. */
    private static final double TOLERANCE_METRES = 0.012;

    private EdgeRedrawing() {}

    static Polygon redraw(Polygon polygon, Polygon.Edges wanted) {
        if (polygon.edges() == wanted) {
            return polygon;
        }
        List<Ring> holes = polygon.holes().stream()
                .map(hole -> redraw(hole, polygon.edges()))
                .toList();
        return new Polygon(redraw(polygon.shell(), polygon.edges()), holes, wanted);
    }

    private static Ring redraw(Ring ring, Polygon.Edges given) {
        List<Position> vertices = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Position from = ring.vertex(i);
            Position to = ring.vertex((i + 1) % ring.size());
            split(new Edge(from, to, given), 0, from, 1, to, vertices);
        }
        return Ring.of(vertices);
    }

    /** Each new vertex is computed from the original edge, so that rounding errors do not add up. */
    private static void split(Edge edge, double begin, Position from, double end, Position to, List<Position> into) {
        if (coincide(from, to)) {
            into.add(from);
            Rings.requireSize(into.size());
            return;
        }
        double middle = (begin + end) / 2;
        Position half = edge.at(middle);
        split(edge, begin, from, middle, half, into);
        split(edge, middle, half, end, to, into);
    }

    private record Edge(Position from, Position to, Polygon.Edges kind) {
        Position at(double share) {
            if (kind == Polygon.Edges.LON_LAT) {
                return Position.ofDegrees(
                        between(from.latDegrees(), to.latDegrees(), share),
                        between(from.lonDegrees(), to.lonDegrees(), share));
            }
            return Wgs84.destination(from, bearing(from, to.latDegrees(), to.lonDegrees()), share * from.metresTo(to));
        }
    }

    /** Whether the two kinds of edge agree. It tries three places, since across the equator they meet in the middle. */
    private static boolean coincide(Position from, Position to) {
        if (lonSpan(from, to) > 90) {
            return false;
        }
        double course = bearing(from, to.latDegrees(), to.lonDegrees());
        for (int quarter = 1; quarter <= 3; quarter++) {
            double lat = between(from.latDegrees(), to.latDegrees(), quarter / 4.0);
            double lon = between(from.lonDegrees(), to.lonDegrees(), quarter / 4.0);
            double metres = Wgs84.distanceMetres(from.latDegrees(), from.lonDegrees(), lat, lon);
            if (Math.abs(metres * Math.sin(Math.toRadians(bearing(from, lat, lon) - course))) > TOLERANCE_METRES) {
                return false;
            }
        }
        return true;
    }

    private static double between(double from, double to, double share) {
        return from + share * (to - from);
    }

    private static double bearing(Position from, double latDegrees, double lonDegrees) {
        return Wgs84.bearingDegrees(from.latDegrees(), from.lonDegrees(), latDegrees, lonDegrees);
    }

    private static double lonSpan(Position from, Position to) {
        return Math.abs(to.lonDegrees() - from.lonDegrees());
    }
}
