package io.weilan.link.map;

import io.weilan.core.Position;
import io.weilan.core.Shape;
import io.weilan.core.Wgs84;
import io.weilan.fence.Outlines;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lines in the form that the page reads: longitude and latitude in turn, in 1e-7 degree, each as the difference from
 * the point before. The page draws straight lines in longitude and latitude between them.
 */
final class MapGeometry {
    private static final double TOLERANCE_METRES = 0.25;
    private static final double GEODESIC_STEP_METRES = 1000;

    private MapGeometry() {}

    /** Each polygon is a list of rings, with the shell first. */
    static Stream<List<List<Long>>> polygons(Shape shape) {
        return Outlines.of(shape, TOLERANCE_METRES).stream()
                .map(polygon -> Stream.concat(Stream.of(polygon.shell()), polygon.holes().stream())
                        .map(ring -> line(ring.vertices()))
                        .toList());
    }

    static List<Long> geodesic(Position from, Position to) {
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

    private static List<Long> line(List<Position> points) {
        List<Long> steps = new ArrayList<>(2 * points.size());
        Position last = new Position(0, 0);
        for (Position point : points) {
            steps.add((long) point.lonE7() - last.lonE7());
            steps.add((long) point.latE7() - last.latE7());
            last = point;
        }
        return steps;
    }
}
