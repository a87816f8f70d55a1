package io.weilan.core;

import java.util.List;

/**
 * The points within a distance of a line of geodesics, with round ends and joints (MH/T 2011 annex E.8).
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 *
 * @param halfWidthsMetres for each leg, the distance to either side; one fewer than the points
 */
public record BufferedLine(List<Position> points, List<Double> halfWidthsMetres) implements Shape {
    public BufferedLine {
        points = List.copyOf(points);
        halfWidthsMetres = List.copyOf(halfWidthsMetres);
        if (points.size() < 2 || halfWidthsMetres.size() != points.size() - 1) {
            throw new BadInputException("a buffered line needs 2 or more points and a width for each leg, not "
                    + points.size() + " points and " + halfWidthsMetres.size() + " widths");
        }
        points.forEach(ShapeRules::requireServedLatitude);
        halfWidthsMetres.forEach(metres -> ShapeRules.requireLength("the half-width", metres));
    }
}
