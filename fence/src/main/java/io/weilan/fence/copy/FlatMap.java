package io.weilan.fence.copy;

import io.weilan.core.AircraftState;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Shape;
import io.weilan.core.Wgs84;
import io.weilan.fence.Outlines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * Longitude and latitude scaled to metres, so that an edge is straight here when it is straight for an autopilot. The
 * origin lies on a coarse grid: the same fence then gives the same shape from anywhere near, and needs no new upload.
 */
final class FlatMap {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private static final double GRID_DEGREES = 0.25;
    private static final double OUTLINE_METRES = 0.2;
    /** Covers the outline's error and the rounding to 1e-7 degree. */
    private static final double SLACK_METRES = 0.25;

    private final double latDegrees;
    private final double lonDegrees;
    private final double northScale;
    private final double eastScale;

    FlatMap(AircraftState near) {
        latDegrees = GRID_DEGREES * Math.rint(near.latDegrees() / GRID_DEGREES);
        lonDegrees = GRID_DEGREES * Math.rint(near.lonDegrees() / GRID_DEGREES);
        northScale = Wgs84.metresPerDegreeOfLatitude(latDegrees);
        eastScale = Wgs84.metresPerDegreeOfLongitude(latDegrees);
    }

    Coordinate point(double pointLatDegrees, double pointLonDegrees) {
        return new Coordinate(
                Wgs84.wrapDegrees(pointLonDegrees - lonDegrees) * eastScale,
                (pointLatDegrees - latDegrees) * northScale);
    }

    Geometry area(Shape shape) {
        List<Geometry> pieces = new ArrayList<>();
        for (Polygon outline : Outlines.of(shape, OUTLINE_METRES)) {
            var lons = outline.shell().vertices().stream()
                    .mapToDouble(Position::lonDegrees)
                    .summaryStatistics();
            double turns = 360 * Math.rint(((lons.getMin() + lons.getMax()) / 2 - lonDegrees) / 360);
            LinearRing[] holes =
                    outline.holes().stream().map(hole -> ring(hole, turns)).toArray(LinearRing[]::new);
            pieces.add(GeometryFixer.fix(FACTORY.createPolygon(ring(outline.shell(), turns), holes)));
        }
        return union(pieces);
    }

    static Geometry union(List<Geometry> pieces) {
        return pieces.isEmpty() ? FACTORY.createPolygon() : OverlayNGRobust.union(pieces);
    }

    static List<org.locationtech.jts.geom.Polygon> pieces(Geometry area) {
        List<org.locationtech.jts.geom.Polygon> pieces = new ArrayList<>();
        for (Object each : PolygonExtracter.getPolygons(area)) {
            if (each instanceof org.locationtech.jts.geom.Polygon piece && !piece.isEmpty()) {
                pieces.add(piece);
            }
        }
        return pieces;
    }

    /**
     * Moves the edges outward by at least the growth, or inward for an area to stay in, and then drops the vertices
     * that the tolerance allows. Null if that did not end up wholly on the safe side.
     */
    static @Nullable Geometry simplify(Geometry area, boolean inward, double growthMetres, double toleranceMetres) {
        double sign = inward ? -1 : 1;
        Geometry moved = buffer(area, sign * (growthMetres + toleranceMetres + SLACK_METRES));
        Geometry simple = TopologyPreservingSimplifier.simplify(moved, toleranceMetres);
        return (inward ? area.covers(simple) : simple.covers(area)) ? simple : null;
    }

    FlatShape shape(LinearRing ring, boolean inclusion) {
        LinearRing ordered = (LinearRing) ring.norm();
        List<Position> vertices = Arrays.stream(ordered.getCoordinates(), 0, ordered.getNumPoints() - 1)
                .map(point -> Position.ofDegrees(
                        latDegrees + point.y / northScale, Wgs84.wrapDegrees(lonDegrees + point.x / eastScale)))
                .toList();
        return new FlatShape(inclusion, vertices, 0);
    }

    private static Geometry buffer(Geometry area, double metres) {
        BufferParameters corners = new BufferParameters();
        corners.setJoinStyle(BufferParameters.JOIN_MITRE);
        corners.setMitreLimit(2);
        return BufferOp.bufferOp(area, metres, corners);
    }

    private LinearRing ring(Ring ring, double turnsDegrees) {
        return FACTORY.createLinearRing(IntStream.rangeClosed(0, ring.size())
                .mapToObj(i -> ring.vertex(i % ring.size()))
                .map(vertex -> new Coordinate(
                        (vertex.lonDegrees() - turnsDegrees - lonDegrees) * eastScale,
                        (vertex.latDegrees() - latDegrees) * northScale))
                .toArray(Coordinate[]::new));
    }
}
