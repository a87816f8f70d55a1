package io.weilan.fence.trace;

import io.weilan.core.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * Repairs a region whose rings cross, so that it is not clear what is inside. The <em>widest</em> result has every part
 * that could be meant, and is safe for a restriction. The <em>narrowest</em> has only the parts that are certainly
 * meant, and is safe for an allowed area.
 */
public final class Repair {
    private static final GeometryFactory PLANE = new GeometryFactory();

    private final List<LinearRing> rings;

    public Repair(Region region) {
        this(region, RingFitter.TOLERANCE_METRES);
    }

    /** Arcs are cut into chords that stay within the tolerance. */
    public Repair(Region region, double toleranceMetres) {
        rings = region.rings().stream()
                .map(ring -> linear(ring, toleranceMetres))
                .toList();
    }

    /** What is wrong with the region, and where. */
    public Optional<TopologyValidationError> fault() {
        LinearRing[] holes = rings.subList(1, rings.size()).toArray(LinearRing[]::new);
        return Optional.ofNullable(new IsValidOp(PLANE.createPolygon(rings.get(0), holes)).getValidationError());
    }

    public Geometry widestArea() {
        Geometry area = subtractHoles(enclosedArea(rings.get(0), true), hole -> enclosedArea(hole, false));
        if (area.isEmpty()) {
            throw new BadInputException("it encloses no area");
        }
        return area;
    }

    public Region widest() {
        List<double[]> kept = new ArrayList<>(region(widestArea()).rings());
        // A spike has no area, but it is part of the boundary, so it still restricts. It is kept as a ring that goes
        // out and back, which does not change which points are inside.
        for (Object spike : polygonizer(rings.get(0)).getDangles()) {
            keepAsLine((LineString) spike, kept);
        }
        for (Object bridge : polygonizer(rings.get(0)).getCutEdges()) {
            keepAsLine((LineString) bridge, kept);
        }
        return new Region(kept);
    }

    public Region narrowest() {
        return region(subtractHoles(enclosedArea(rings.get(0), false), hole -> enclosedArea(hole, true)));
    }

    private Geometry subtractHoles(Geometry shell, Function<LinearRing, Geometry> areaOfHole) {
        List<Geometry> holes = rings.stream().skip(1).map(areaOfHole).toList();
        return holes.isEmpty() ? shell : OverlayNGRobust.overlay(shell, union(holes), OverlayNG.DIFFERENCE);
    }

    /**
     * The area that a ring encloses. A ring that crosses itself cuts the plane into parts. This is the union of {@code
     * all} bounded parts, or only of those that the ring goes round an odd number of times.
     */
    private static Geometry enclosedArea(LinearRing ring, boolean all) {
        IndexedPointInAreaLocator evenOdd = new IndexedPointInAreaLocator(ring);
        List<Geometry> faces = new ArrayList<>();
        for (Object each : polygonizer(ring).getPolygons()) {
            Polygon face = (Polygon) each;
            if (all || evenOdd.locate(face.getInteriorPoint().getCoordinate()) == Location.INTERIOR) {
                faces.add(face);
            }
        }
        return union(faces);
    }

    private static Geometry union(List<Geometry> areas) {
        return areas.isEmpty() ? PLANE.createPolygon() : OverlayNGRobust.union(areas);
    }

    private static Polygonizer polygonizer(LinearRing ring) {
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNGRobust.overlay(ring, PLANE.createLineString(), OverlayNG.UNION));
        return polygonizer;
    }

    private static void keepAsLine(LineString line, List<double[]> rings) {
        Coordinate[] points = line.getCoordinates();
        for (int i = 1; i < points.length; i++) {
            rings.add(Rings.straight(points[i - 1], points[i], points[i - 1]));
        }
    }

    private static Region region(Geometry area) {
        List<double[]> rings = new ArrayList<>();
        for (Object polygon : PolygonExtracter.getPolygons(area)) {
            for (Object ring : LinearComponentExtracter.getLines((Polygon) polygon)) {
                if (!((LineString) ring).isEmpty()) {
                    rings.add(Rings.straight(((LineString) ring).getCoordinates()));
                }
            }
        }
        return new Region(rings);
    }

    private static LinearRing linear(double[] ring, double toleranceMetres) {
        Coordinate[] points = Rings.flatten(ring, toleranceMetres);
        if (points.length < 4) {
            throw new BadInputException("a ring encloses no area");
        }
        return PLANE.createLinearRing(points);
    }
}
