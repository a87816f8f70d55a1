package io.weilan.fence.trace;

import io.weilan.core.BadInputException;
import io.weilan.core.Wgs84;
import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Mercator;
import io.weilan.fence.trace.Curve.Point;
import java.util.Arrays;

/** Follows curves round one ring, replacing each with as few circular arcs on the plane as the tolerance allows. */
final class RingFitter {
    static final double TOLERANCE_METRES = 0.003;

    /** About 20 km. A shorter edge keeps the arithmetic precise, and is quick to search along. */
    private static final double MAX_CHORD_UNITS = 2e6;

    /** A quarter turn, with room for the projection's distortion. */
    private static final double MAX_BULGE = 1.02;

    private final Point first;
    private final Edge edge = new Edge();
    private double[] vertices = new double[16 * Edge.STRIDE];
    private int length;
    private Point last;

    RingFitter(Point first) {
        this.first = first;
        last = first;
        append(x(first), y(first), 0);
    }

    Point last() {
        return last;
    }

    void geodesicTo(Point to) {
        Point end = to.near(last);
        if (!addIfShort(end)) {
            follow(Curve.geodesic(last, end), end, 1);
        }
    }

    void lonLatTo(Point to) {
        if (!addIfShort(to)) {
            follow(Curve.lonLat(last, to), to, 1);
        }
    }

    void arc(Point centre, double radiusMetres, double beginDegrees, double sweepDegrees) {
        Curve arc = Curve.arc(centre.near(last), radiusMetres, beginDegrees, sweepDegrees);
        follow(arc, arc.at(1), (int) Math.ceil(Math.abs(sweepDegrees) / 90));
    }

    void follow(Curve curve, Point end, int pieces) {
        for (int i = 1; i <= pieces; i++) {
            double to = (double) i / pieces;
            fit(curve, (i - 1.0) / pieces, to, i == pieces ? end : curve.at(to));
        }
    }

    /** Returns the ring in the layout of {@link Edge}. The last point added must be the first point. */
    double[] close() {
        if (Math.abs(last.lon() - first.lon()) > 180) {
            throw enclosesAPole();
        }
        vertices[length - Edge.STRIDE] = vertices[0];
        vertices[length - Edge.STRIDE + 1] = vertices[1];
        return Arrays.copyOf(vertices, length);
    }

    /** Most edges are so short that they are straight within the tolerance. Those need no geodesic computation. */
    private boolean addIfShort(Point end) {
        double x = x(end);
        double y = y(end);
        double dx = x - vertices[length - Edge.STRIDE];
        double dy = y - vertices[length - Edge.STRIDE + 1];
        // On the plane, the curvature of both kinds of edge is at most RADIANS_PER_UNIT.
        double sagittaBound = (dx * dx + dy * dy) * Mercator.RADIANS_PER_UNIT / 8;
        if (sagittaBound > TOLERANCE_METRES * Mercator.roughUnitsPerMetre(y)) {
            return false;
        }
        append(x, y, 0);
        last = end;
        return true;
    }

    private void fit(Curve curve, double from, double to, Point end) {
        if (to - from < 1e-12) {
            // After so many halvings the curve still does not fit, so its longitude jumps: it passes over a pole.
            throw enclosesAPole();
        }
        double ax = vertices[length - Edge.STRIDE];
        double ay = vertices[length - Edge.STRIDE + 1];
        double bx = x(end);
        double by = y(end);
        Point middle = curve.at((from + to) / 2);
        double mx = x(middle);
        double my = y(middle);
        double bulge =
                -((bx - ax) * (my - ay) - (by - ay) * (mx - ax)) / ((mx - ax) * (mx - bx) + (my - ay) * (my - by));
        double tolerance = TOLERANCE_METRES * Mercator.roughUnitsPerMetre(my);
        double chord = Math.hypot(bx - ax, by - ay);
        edge.set(ax, ay, bx, by, bulge);
        if (Math.hypot(mx - ax, my - ay) + Math.hypot(bx - mx, by - my) < tolerance) {
            append(bx, by, 0);
        } else if (chord <= MAX_CHORD_UNITS
                && Math.abs(bulge) <= MAX_BULGE
                && isNearEdge(curve.at(0.8 * from + 0.2 * to), tolerance)
                && isNearEdge(curve.at(0.2 * from + 0.8 * to), tolerance)) {
            append(bx, by, Edge.sagittaBound(bx - ax, by - ay, bulge) < tolerance / 100 ? 0 : bulge);
        } else {
            fit(curve, from, (from + to) / 2, middle);
            fit(curve, (from + to) / 2, to, end);
        }
        last = end;
    }

    private static BadInputException enclosesAPole() {
        return new BadInputException("it encloses a pole, which is beyond the limit of latitude");
    }

    private boolean isNearEdge(Point point, double tolerance) {
        return edge.distanceTo(x(point), y(point)) <= tolerance;
    }

    private void append(double x, double y, double bulgeOfEdgeToHere) {
        if (length > 0) {
            if (vertices[length - Edge.STRIDE] == x && vertices[length - Edge.STRIDE + 1] == y) {
                return;
            }
            vertices[length - 1] = bulgeOfEdgeToHere;
        }
        if (length == vertices.length) {
            Region.requireFewEnough(length / Edge.STRIDE);
            vertices = Arrays.copyOf(vertices, 2 * length);
        }
        vertices[length] = x;
        vertices[length + 1] = y;
        length += Edge.STRIDE;
    }

    private static double x(Point point) {
        return point.lon() * Wgs84.E7;
    }

    private static double y(Point point) {
        return Mercator.exactY(point.lat());
    }
}
