package io.weilan.cli.map;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Shape;
import io.weilan.core.Wgs84;
import io.weilan.fence.Outlines;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines as the page reads them: longitude and latitude in turn, in 1e-7 degree, each as the step from the one before.
 * The page joins them straight in longitude and latitude.
 */
final class Geometry {
    private static final double TOLERANCE_METRES = 0.25;
    private static final double GEODESIC_STEP_METRES = 1000;

    private Geometry() {}

    /** A list of polygons, each a list of rings with the shell first. */
    static ArrayNode polygons(Shape shape) {
        ArrayNode polygons = JsonNodeFactory.instance.arrayNode();
        for (Polygon polygon : Outlines.of(shape, TOLERANCE_METRES)) {
            ArrayNode rings = polygons.addArray().add(line(polygon.shell().vertices()));
            polygon.holes().forEach(hole -> rings.add(line(hole.vertices())));
        }
        return polygons;
    }

    static ArrayNode geodesic(Position from, Position to) {
        double metres = from.metresTo(to);
        double bearing = Wgs84.bearingDegrees(from.latDegrees(), from.lonDegrees(), to.latDegrees(), to.lonDegrees());
        int steps = (int) Math.ceil(metres / GEODESIC_STEP_METRES);
        List<Position> points = new ArrayList<>(List.of(from));
        for (int step = 1; step < steps; step++) {
            points.add(Wgs84.destination(from, bearing, metres * step / steps));
        }
        points.add(to);
        return line(points);
    }

    private static ArrayNode line(List<Position> points) {
        ArrayNode steps = JsonNodeFactory.instance.arrayNode(2 * points.size());
        long lonE7 = 0;
        long latE7 = 0;
        for (Position point : points) {
            steps.add(point.lonE7() - lonE7).add(point.latE7() - latE7);
            lonE7 = point.lonE7();
            latE7 = point.latE7();
        }
        return steps;
    }
}
