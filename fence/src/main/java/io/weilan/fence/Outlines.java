package io.weilan.fence;

import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Shape;
import io.weilan.core.Wgs84;
import io.weilan.fence.plane.Mercator;
import io.weilan.fence.trace.Region;
import io.weilan.fence.trace.Repair;
import io.weilan.fence.trace.Tracer;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Turns any shape into plain polygons, for maps and for GeoJSON. Any thread may use it. It allocates. */
public final class Outlines {
    private Outlines() {}

    /**
     * Polygons whose union is the shape, with edges straight in longitude and latitude, cut at the antimeridian.
     *
     * @param toleranceMetres how far an edge may stray to either side of the true one; at least 0.02
     */
    public static List<Polygon> of(Shape shape, double toleranceMetres) {
        Ranges.require("the tolerance in metres", toleranceMetres, 0.02, 100_000);
        if (shape instanceof Polygon polygon && polygon.edges() == Polygon.Edges.LON_LAT) {
            return List.of(polygon);
        }
        List<Polygon> outlines = new ArrayList<>();
        for (Region region : Tracer.trace(shape)) {
            Geometry area = new Repair(region, toleranceMetres / 2).widestArea();
            Envelope bounds = area.getEnvelopeInternal();
            long firstTurn = Math.round(bounds.getMinX() / Mercator.WORLD_UNITS);
            long lastTurn = Math.round(bounds.getMaxX() / Mercator.WORLD_UNITS);
            for (long turn = firstTurn; turn <= lastTurn; turn++) {
                double middleX = turn * Mercator.WORLD_UNITS;
                Geometry piece = firstTurn == lastTurn ? area : cut(area, middleX);
                for (Object each : PolygonExtracter.getPolygons(densify(piece, toleranceMetres / 2))) {
                    addPolygon((org.locationtech.jts.geom.Polygon) each, middleX, outlines);
                }
            }
        }
        return outlines;
    }

    private static Geometry cut(Geometry area, double middleX) {
        double half = Mercator.WORLD_UNITS / 2;
        Geometry world = area.getFactory().toGeometry(new Envelope(middleX - half, middleX + half, -half, half));
        return OverlayNGRobust.overlay(area, world, OverlayNG.INTERSECTION);
    }

    /** A line that is straight on the plane bends in longitude and latitude, by less than a radian a radian. */
    private static Geometry densify(Geometry area, double toleranceMetres) {
        Densifier densifier = new Densifier(area);
        densifier.setValidate(false);
        densifier.setDistanceTolerance(
                Math.sqrt(8 * toleranceMetres * Mercator.roughUnitsPerMetre(0) / Mercator.RADIANS_PER_UNIT));
        return densifier.getResultGeometry();
    }

    private static void addPolygon(org.locationtech.jts.geom.Polygon polygon, double middleX, List<Polygon> into) {
        List<Position> shell = positions(polygon.getExteriorRing(), middleX);
        List<Ring> holes = new ArrayList<>();
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            List<Position> hole = positions(polygon.getInteriorRingN(i), middleX);
            if (isRing(hole)) {
                holes.add(Ring.of(hole));
            }
        }
        if (isRing(shell)) {
            into.add(new Polygon(Ring.of(shell), holes, Polygon.Edges.LON_LAT));
        }
    }

    /** A sliver may round to places on one line. */
    private static boolean isRing(List<Position> positions) {
        return Area.ofRing(positions.stream()
                        .map(place -> new Coordinate(place.lonE7(), place.latE7()))
                        .toArray(Coordinate[]::new))
                > 0;
    }

    private static List<Position> positions(LinearRing ring, double middleX) {
        List<Position> positions = new ArrayList<>();
        for (Coordinate point : ring.getCoordinates()) {
            positions.add(Position.ofDegrees(Mercator.latDegrees(point.y), (point.x - middleX) / Wgs84.E7));
        }
        return positions;
    }
}
