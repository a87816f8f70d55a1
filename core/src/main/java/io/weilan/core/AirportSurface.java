package io.weilan.core;

import java.util.List;

/**
 * The protected area of a runway's obstacle limitation surface (MH/T 2008 §4.2.2): twelve corners joined by eight
 * geodesics and four arcs. Each arc is the minor one that bulges outward. The ring may run either way round.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 *
 * @param corners in the order of {@link #CORNER_NAMES}
 * @param arcRadiiMetres of the arcs C2-B2, B3-C3, C4-B4 and B1-C1
 */
public record AirportSurface(List<Position> corners, List<Double> arcRadiiMetres) implements Shape {
    /** The corners in the order of MH/T 2008 table 2. */
    public static final List<String> CORNER_NAMES =
            List.of("A1", "A2", "C2", "B2", "B3", "C3", "A3", "A4", "C4", "B4", "B1", "C1");

    /** For each arc, the index of the corner it starts at; it ends at the next. */
    public static final List<Integer> ARC_STARTS = List.of(2, 4, 8, 10);

    public AirportSurface {
        corners = List.copyOf(corners);
        arcRadiiMetres = List.copyOf(arcRadiiMetres);
        if (corners.size() != CORNER_NAMES.size() || arcRadiiMetres.size() != ARC_STARTS.size()) {
            throw new BadInputException("an airport surface needs 12 corners and 4 radii, not " + corners.size()
                    + " and " + arcRadiiMetres.size());
        }
        Ring.of(corners);
        for (int arc = 0; arc < ARC_STARTS.size(); arc++) {
            int start = ARC_STARTS.get(arc);
            String radius = "the radius of arc " + CORNER_NAMES.get(start) + "-" + CORNER_NAMES.get(start + 1);
            double radiusMetres = arcRadiiMetres.get(arc);
            ShapeRules.requireLength(radius, radiusMetres);
            double chordMetres = corners.get(start).metresTo(corners.get(start + 1));
            // A half circle is let through with the slack that rounding its ends to 1e-7 degree needs.
            if (chordMetres > 2 * radiusMetres + 0.03) {
                throw new BadInputException(radius + ", " + radiusMetres + " m, is less than half its chord of "
                        + Math.round(chordMetres) + " m");
            }
        }
    }
}
