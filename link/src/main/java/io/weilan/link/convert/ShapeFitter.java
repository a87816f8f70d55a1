package io.weilan.link.convert;

import io.weilan.codec.FenceFormat;
import io.weilan.core.AirportSurface;
import io.weilan.core.BadInputException;
import io.weilan.core.Polygon;
import io.weilan.core.Ring;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.fence.Outlines;
import io.weilan.fence.reshape.PlanarPolygons;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Replaces one shape by shapes that the target format can hold, and that together cover the same area. */
final class ShapeFitter {
    private static final double FINEST_METRES = 0.02;
    private static final double ARC_TOLERANCE_METRES = 0.2;

    private ShapeFitter() {}

    static List<? extends Shape> fit(Shape shape, FenceFormat target, LossPolicy losses) {
        if (target == FenceFormat.GEOJSON) {
            return forGeoJson(shape, losses);
        }
        if (shape instanceof Sector sector) {
            return sector(sector, losses).stream().toList();
        }
        if (shape instanceof AirportSurface) {
            return List.of(shape);
        }
        List<Polygon> polygons;
        if (shape instanceof Polygon polygon) {
            polygons = polygon.holes().isEmpty() ? List.of(polygon) : withoutHoles(polygon, losses);
        } else {
            polygons = traced(shape, "buffered lines", losses).stream()
                    .flatMap(each -> PlanarPolygons.cutThroughHoles(each).stream())
                    .toList();
        }
        return polygons.stream()
                .map(each -> EdgeRedrawing.redraw(each, Polygon.Edges.GEODESIC))
                .toList();
    }

    private static List<? extends Shape> forGeoJson(Shape shape, LossPolicy losses) {
        if (shape instanceof Polygon polygon) {
            return straight(polygon, losses);
        }
        boolean asPoint = shape instanceof Sector sector && sector.isCircle() && !losses.widen();
        return asPoint ? List.of(shape) : traced(shape, "arcs", losses);
    }

    private static List<Polygon> straight(Polygon polygon, LossPolicy losses) {
        if (!PlanarPolygons.crossesAntimeridian(polygon)) {
            return List.of(EdgeRedrawing.redraw(polygon, Polygon.Edges.LON_LAT));
        }
        // Cutting at the antimeridian also repairs a crossed ring by growing it, which is unsafe for an allowed area.
        if (!losses.restricts() && !PlanarPolygons.isValid(polygon)) {
            throw new BadInputException("the allowed area crosses itself and the antimeridian; repair it first");
        }
        return Outlines.of(polygon, FINEST_METRES);
    }

    private static List<Polygon> withoutHoles(Polygon polygon, LossPolicy losses) {
        if (PlanarPolygons.isValid(polygon)) {
            losses.accept("holes", "it is cut into pieces around them", "it is cut into pieces around them");
            return straight(polygon, losses).stream()
                    .flatMap(each -> PlanarPolygons.cutThroughHoles(each).stream())
                    .toList();
        }
        losses.accept(
                "holes", "as the rings cross, the holes are filled", "as the rings cross, that volume is left out");
        Stream<Ring> rings = losses.restricts()
                ? Stream.concat(Stream.of(polygon.shell()), polygon.holes().stream())
                : Stream.empty();
        return rings.map(ring -> new Polygon(ring, List.of(), polygon.edges())).toList();
    }

    private static List<Polygon> traced(Shape shape, String lack, LossPolicy losses) {
        losses.accept(lack, "a polygon just outside stands for it", "a polygon just inside stands for it");
        double shiftMetres = (losses.restricts() ? 1 : -1) * (ARC_TOLERANCE_METRES + 3 * FINEST_METRES);
        return Outlines.of(shape, ARC_TOLERANCE_METRES).stream()
                .flatMap(outline -> PlanarPolygons.grow(outline, shiftMetres).stream())
                .toList();
    }

    private static Optional<Sector> sector(Sector sector, LossPolicy losses) {
        double radiusMetres = losses.roundOutward(sector.radiusMetres() * 100) / 100;
        double begin = -losses.roundOutward(-sector.beginDegrees() * 10);
        double end = losses.roundOutward((sector.beginDegrees() + sector.sweepDegrees()) * 10);
        if (!sector.isCircle() && Math.abs(end - begin - sector.sweepDegrees() * 10) > 1e-5) {
            losses.accept(
                    "bearings finer than a tenth of a degree", "they are rounded outward", "they are rounded inward");
        }
        if (sector.isCircle() || end - begin >= 3600) {
            return Optional.of(Sector.circle(sector.origin(), radiusMetres));
        }
        return end <= begin
                ? Optional.empty()
                : Optional.of(
                        new Sector(sector.origin(), radiusMetres, begin / 10, (end > 3600 ? end - 3600 : end) / 10));
    }
}
