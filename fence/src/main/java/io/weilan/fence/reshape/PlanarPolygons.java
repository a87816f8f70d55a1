package io.weilan.fence.reshape;

import io.weilan.core.BadInputException;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Wgs84;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/** Works on polygons in the plane of longitude and latitude, in units of 1e-7 degree. */
public final class PlanarPolygons {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final PrecisionModel WHOLE_UNITS = new PrecisionModel(1);
    private static final Envelope WORLD = new Envelope(-180 * Wgs84.E7, 180 * Wgs84.E7, -90 * Wgs84.E7, 90 * Wgs84.E7);

    private PlanarPolygons() {}

    public static boolean isValid(Polygon polygon) {
        return toPlane(polygon).isValid();
    }

    /** Whether a geodesic edge crosses longitude 180. */
    public static boolean crossesAntimeridian(Polygon polygon) {
        return polygon.edges() == Polygon.Edges.GEODESIC
                && Stream.concat(Stream.of(polygon.shell()), polygon.holes().stream())
                        .anyMatch(ring -> IntStream.range(0, ring.size())
                                .anyMatch(i -> Math.abs(ring.vertex(i).lonDegrees()
                                                - ring.vertex((i + 1) % ring.size())
                                                        .lonDegrees())
                                        > 180));
    }

    /** Moves every edge outward by at least these metres, or inward if they are negative. */
    public static List<Polygon> grow(Polygon polygon, double metres) {
        Geometry area = toPlane(polygon);
        Envelope bounds = area.getEnvelopeInternal();
        // The shortest length of one unit anywhere in the polygon.
        double xMetres =
                Wgs84.metresPerDegreeOfLongitude(Math.max(-bounds.getMinY(), bounds.getMaxY()) / Wgs84.E7) / Wgs84.E7;
        double yMetres = Wgs84.metresPerDegreeOfLatitude(0) / Wgs84.E7;
        BufferParameters mitred = new BufferParameters();
        mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
        Geometry grown = BufferOp.bufferOp(
                AffineTransformation.scaleInstance(xMetres, yMetres).transform(area), metres, mitred);
        return clip(AffineTransformation.scaleInstance(1 / xMetres, 1 / yMetres).transform(grown), WORLD);
    }

    /** Pieces with no holes, cut along meridians. */
    public static List<Polygon> cutThroughHoles(Polygon polygon) {
        if (polygon.holes().isEmpty()) {
            return List.of(polygon);
        }
        double[] middles = polygon.holes().stream()
                .map(hole -> hole.vertices().stream().mapToLong(Position::lonE7).summaryStatistics())
                .mapToDouble(lons -> Math.rint((lons.getMin() + lons.getMax()) / 2.0))
                .sorted()
                .toArray();
        double cut = middles[middles.length / 2];
        Geometry area = toPlane(polygon);
        List<Polygon> pieces = new ArrayList<>();
        for (double side : List.of(WORLD.getMinX(), WORLD.getMaxX())) {
            for (Polygon piece : clip(area, new Envelope(cut, side, WORLD.getMinY(), WORLD.getMaxY()))) {
                if (piece.holes().size() >= polygon.holes().size()) {
                    throw new BadInputException("a hole is too thin to cut through; remove it first");
                }
                pieces.addAll(cutThroughHoles(piece));
            }
        }
        return pieces;
    }

    private static List<Polygon> clip(Geometry area, Envelope box) {
        List<Polygon> polygons = new ArrayList<>();
        Geometry inside = OverlayNG.overlay(area, FACTORY.toGeometry(box), OverlayNG.INTERSECTION, WHOLE_UNITS);
        for (Object each : PolygonExtracter.getPolygons(inside)) {
            var piece = (org.locationtech.jts.geom.Polygon) each;
            if (!piece.isEmpty()) {
                List<Ring> holes = IntStream.range(0, piece.getNumInteriorRing())
                        .mapToObj(i -> fromPlane(piece.getInteriorRingN(i)))
                        .toList();
                polygons.add(new Polygon(fromPlane(piece.getExteriorRing()), holes, Polygon.Edges.LON_LAT));
            }
        }
        return polygons;
    }

    private static Geometry toPlane(Polygon polygon) {
        boolean unwrap = crossesAntimeridian(polygon);
        return FACTORY.createPolygon(
                toPlane(polygon.shell(), unwrap),
                polygon.holes().stream().map(hole -> toPlane(hole, unwrap)).toArray(LinearRing[]::new));
    }

    private static LinearRing toPlane(Ring ring, boolean unwrap) {
        return FACTORY.createLinearRing(IntStream.rangeClosed(0, ring.size())
                .mapToObj(i -> ring.vertex(i % ring.size()))
                .map(vertex -> new Coordinate(
                        vertex.lonE7() + (unwrap && vertex.lonE7() < 0 ? WORLD.getWidth() : 0), vertex.latE7()))
                .toArray(Coordinate[]::new));
    }

    private static Ring fromPlane(LinearRing ring) {
        return Ring.of(Arrays.stream(ring.getCoordinates())
                .map(point -> new Position((int) Math.round(point.y), (int) Math.round(point.x)))
                .toList());
    }
}
