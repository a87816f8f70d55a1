package io.weilan.core;

import java.util.List;

/**
 * The area within a ring, less its holes. A ring that crosses itself is repaired when the fence is compiled.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 */
public record Polygon(Ring shell, List<Ring> holes, Edges edges) implements Shape {
    /** The line that joins two vertices. Immutable; allocates nothing. */
    public enum Edges {
        /** The shortest line on the ellipsoid, across the antimeridian if need be. */
        GEODESIC,
        /** Straight in longitude and latitude, never across the antimeridian, as in GeoJSON (RFC 7946 §3.1.1). */
        LON_LAT
    }

    public Polygon {
        holes = List.copyOf(holes);
    }

    /** A polygon with geodesic edges and no holes. */
    public static Polygon of(List<Position> vertices) {
        return new Polygon(Ring.of(vertices), List.of(), Edges.GEODESIC);
    }
}
