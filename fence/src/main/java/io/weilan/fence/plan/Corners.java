package io.weilan.fence.plan;

import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Mercator;
import io.weilan.fence.plane.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.noding.InteriorIntersectionFinderAdder;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Lays the corners that a path may need round the outlines of fences, at a clearance from them. */
final class Corners {
    /** An outline is followed this closely, unless that takes too many vertices. */
    private static final double TOLERANCE_METRES = 0.25;

    private static final int MAX_VERTICES = 2000;

    /** Steps of 30 degrees make a way round a point 2.3 % longer than the circle. */
    private static final int STEPS_PER_CIRCLE = 12;

    private static final double STEP_RADIANS = 2 * Math.PI / STEPS_PER_CIRCLE;

    private final double clearanceMetres;

    Corners(double clearanceMetres) {
        this.clearanceMetres = clearanceMetres;
    }

    /** Round each vertex, on the outer side of its turn. Those that fall in forbidden air are dropped when reached. */
    List<Corner> round(double[] ring) {
        Coordinate[] traced = flatten(ring);
        double toleranceMetres = TOLERANCE_METRES;
        Coordinate[] points = simplify(traced, toleranceMetres);
        while (points.length > MAX_VERTICES) {
            toleranceMetres *= 2;
            points = simplify(traced, toleranceMetres);
        }
        List<Corner> corners = new ArrayList<>();
        int count = points.length - 1;
        for (int i = 0; i < count; i++) {
            double in = direction(points[(i + count - 1) % count], points[i]);
            double turn = Math.IEEEremainder(direction(points[i], points[i + 1]) - in, 2 * Math.PI);
            addFan(points[i], in, turn, toleranceMetres, corners);
        }
        return corners;
    }

    /** All round a point. */
    List<Corner> round(Coordinate point) {
        List<Corner> corners = new ArrayList<>();
        addFan(point, 0, 2 * Math.PI, TOLERANCE_METRES, corners);
        return corners;
    }

    /** Where the outlines cross or have a vertex. A union of allowed areas can have an inner corner only there. */
    static List<Coordinate> joints(List<double[]> rings) {
        List<Coordinate> joints = new ArrayList<>();
        List<NodedSegmentString> outlines = new ArrayList<>();
        for (double[] ring : rings) {
            Coordinate[] points = flatten(ring);
            outlines.add(new NodedSegmentString(points, null));
            for (int i = 1; i < points.length; i++) {
                Coordinate next = points[i == points.length - 1 ? 1 : i + 1];
                double turn = direction(points[i], next) - direction(points[i - 1], points[i]);
                if (Math.abs(Math.IEEEremainder(turn, 2 * Math.PI)) > STEP_RADIANS / 2) {
                    joints.add(points[i]);
                }
            }
        }
        InteriorIntersectionFinderAdder crossings = new InteriorIntersectionFinderAdder(new RobustLineIntersector());
        new MCIndexNoder(crossings).computeNodes(outlines);
        for (Object crossing : crossings.getInteriorIntersections()) {
            joints.add((Coordinate) crossing);
        }
        return joints.stream().distinct().toList();
    }

    private void addFan(
            Coordinate point, double inRadians, double turnRadians, double toleranceMetres, List<Corner> into) {
        int steps = (int) Math.ceil(Math.abs(turnRadians) / STEP_RADIANS - 1e-9);
        double step = turnRadians / steps;
        double metres = 1.005 * clearanceMetres + toleranceMetres + 2 * TOLERANCE_METRES;
        double radius = metres * Mercator.roughUnitsPerMetre(point.y) / Math.cos(step / 2);
        for (int i = 0; i < steps; i++) {
            double from = inRadians + i * step;
            double outward = from + step / 2 - Math.copySign(Math.PI / 2, turnRadians);
            into.add(new Corner(
                    point.x + radius * Math.cos(outward), point.y + radius * Math.sin(outward), from, from + step));
        }
    }

    /** Replaces the ring's arcs by chords. */
    private static Coordinate[] flatten(double[] ring) {
        double tolerance = TOLERANCE_METRES * Mercator.roughUnitsPerMetre(ring[1]);
        List<Coordinate> points = new ArrayList<>();
        Edge edge = new Edge();
        Path path = new Path();
        for (int offset = 0; offset + Edge.STRIDE < ring.length; offset += Edge.STRIDE) {
            points.add(new Coordinate(ring[offset], ring[offset + 1]));
            int chords = (int) Math.ceil(Math.sqrt(Edge.sagittaBound(ring, offset) / tolerance));
            double length = chords < 2 ? 0 : path.aimBeside(edge.load(ring, offset), 0, 0, 0, Mercator.WORLD_UNITS);
            for (int i = 1; i < chords; i++) {
                path.moveTo(length * i / chords);
                points.add(new Coordinate(path.pointX(), path.pointY()));
            }
        }
        points.add(points.get(0));
        return points.toArray(Coordinate[]::new);
    }

    private static Coordinate[] simplify(Coordinate[] points, double toleranceMetres) {
        double tolerance = toleranceMetres * Mercator.roughUnitsPerMetre(points[0].y);
        Coordinate[] simple = points.length <= STEPS_PER_CIRCLE * STEPS_PER_CIRCLE
                ? points
                : DouglasPeuckerSimplifier.simplify(new GeometryFactory().createLineString(points), tolerance)
                        .getCoordinates();
        return simple.length < 3 ? points : simple;
    }

    private static double direction(Coordinate from, Coordinate to) {
        return Math.atan2(to.y - from.y, to.x - from.x);
    }
}
