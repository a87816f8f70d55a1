package io.weilan.codec.internal.fences;

import io.weilan.core.BadInputException;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Shape;
import io.weilan.core.Wgs84;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Makes the rings and polygons of every format from the points in a file. Points that repeat their neighbour are
 * dropped here, and a ring is closed if the file leaves it open. A ring that crosses itself is repaired later, when
 * the fences are compiled.
 */
public final class Rings {
    /** The work of {@link #contains} grows with the product of the sizes, so it gives up on large rings. */
    private static final int MAX_EDGE_PAIRS = 250_000;

    private static final long HALF_TURN_E7 = 1_800_000_000L;

    private Rings() {}

    /** The points of one ring or line, refused as soon as there are too many. */
    public static <T> List<Position> points(Iterable<T> items, Function<T, Position> position) {
        List<Position> points = new ArrayList<>();
        for (T item : items) {
            points.add(position.apply(item));
            requireSize(points.size());
        }
        return points;
    }

    /** For a reader that gathers the points of one ring by itself. */
    public static void requireSize(long points) {
        if (points > Ring.MAX_VERTICES + 1) {
            throw new BadInputException("a ring has more vertices than the limit of " + Ring.MAX_VERTICES);
        }
    }

    /** A polygon with geodesic edges and no holes. */
    public static Polygon polygon(List<Position> points) {
        return polygon(List.of(Ring.of(points)), Polygon.Edges.GEODESIC, unused -> {});
    }

    /** A polygon whose shell is the first ring, and whose holes are the others. */
    public static Polygon polygon(List<Ring> rings, Polygon.Edges edges, Consumer<String> warn) {
        for (Ring ring : edges == Polygon.Edges.LON_LAT ? rings : List.<Ring>of()) {
            for (int i = 0; i < ring.size(); i++) {
                long stepE7 = Math.abs((long) ring.vertex(i).lonE7()
                        - ring.vertex((i + 1) % ring.size()).lonE7());
                if (stepE7 > HALF_TURN_E7 && stepE7 < 2 * HALF_TURN_E7) {
                    warn.accept("an edge spans over 180 degrees and so runs the long way round; to cross the"
                            + " antimeridian, cut the polygon there (RFC 7946, 3.1.9)");
                }
            }
        }
        return new Polygon(rings.get(0), rings.subList(1, rings.size()), edges);
    }

    /** The area within a line, if the line ends where it begins. */
    public static Optional<Shape> enclosedBy(List<Position> line, Polygon.Edges edges, Consumer<String> warn) {
        if (line.size() <= 3 || !line.get(0).equals(line.get(line.size() - 1))) {
            return Optional.empty();
        }
        warn.accept("a closed line is read as the area within it");
        return Optional.of(polygon(List.of(Ring.of(line)), edges, warn));
    }

    /** Whether they are one ring, whatever the first vertex and the winding. */
    public static boolean same(Ring a, Ring b) {
        int shift = b.vertices().indexOf(a.vertex(0));
        return a.size() == b.size() && shift >= 0 && (follows(a, b, shift, 1) || follows(a, b, shift, -1));
    }

    /** Whether the inner ring lies within the outer without touching it, in longitude and latitude; false in doubt. */
    public static boolean contains(Ring outer, Ring inner) {
        if ((long) outer.size() * inner.size() > MAX_EDGE_PAIRS) {
            return false;
        }
        Position probe = inner.vertex(0);
        boolean inside = false;
        for (int i = 0; i < outer.size(); i++) {
            Position a = outer.vertex(i);
            Position b = outer.vertex((i + 1) % outer.size());
            boolean rising = b.latE7() > probe.latE7();
            inside ^= (a.latE7() > probe.latE7()) != rising && (side(a, b, probe) > 0) == rising;
            for (int j = 0; j < inner.size(); j++) {
                Position c = inner.vertex(j);
                Position d = inner.vertex((j + 1) % inner.size());
                if (side(a, b, c) * side(a, b, d) <= 0 && side(c, d, a) * side(c, d, b) <= 0) {
                    return false;
                }
            }
        }
        return inside;
    }

    private static boolean follows(Ring a, Ring b, int shift, int step) {
        return IntStream.range(0, a.size())
                .allMatch(i -> a.vertex(i).equals(b.vertex(Math.floorMod(shift + step * i, b.size()))));
    }

    private static double side(Position from, Position to, Position point) {
        return Wgs84.wrapDegrees(to.lonDegrees() - from.lonDegrees()) * (point.latDegrees() - from.latDegrees())
                - Wgs84.wrapDegrees(point.lonDegrees() - from.lonDegrees()) * (to.latDegrees() - from.latDegrees());
    }
}
