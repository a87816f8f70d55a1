package io.weilan.core;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A closed line through three or more vertices, in either winding. The first vertex is not repeated at the end.
 *
 * <p>Immutable, so any thread may use it. Making one allocates, 8 bytes a vertex.
 */
public final class Ring {
    /** The most vertices in one ring. */
    public static final int MAX_VERTICES = 1_000_000;

    private final int[] latLonE7;

    private Ring(int[] latLonE7) {
        this.latLonE7 = latLonE7;
    }

    /** Drops each vertex that repeats the one before it, and any repeats of the first at the end. */
    public static Ring of(List<Position> vertices) {
        int[] kept = new int[2 * vertices.size()];
        int length = 0;
        Position previous = null;
        for (Position vertex : vertices) {
            ShapeRules.requireServedLatitude(vertex);
            if (!vertex.equals(previous)) {
                kept[length++] = vertex.latE7();
                kept[length++] = vertex.lonE7();
            }
            previous = vertex;
        }
        if (length > 2 && kept[0] == kept[length - 2] && kept[1] == kept[length - 1]) {
            length -= 2;
        }
        if (length / 2 > MAX_VERTICES) {
            throw new BadInputException("a ring has " + length / 2 + " vertices; the limit is " + MAX_VERTICES);
        }
        Ring ring = new Ring(Arrays.copyOf(kept, length));
        long distinct = ring.vertices().stream().distinct().limit(3).count();
        if (distinct < 3) {
            throw new BadInputException("a ring has " + distinct + " distinct vertices; it needs at least 3");
        }
        return ring;
    }

    public int size() {
        return latLonE7.length / 2;
    }

    public Position vertex(int index) {
        return new Position(latLonE7[2 * index], latLonE7[2 * index + 1]);
    }

    /** A read-only view. */
    public List<Position> vertices() {
        return new Vertices();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ring ring && Arrays.equals(latLonE7, ring.latLonE7);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(latLonE7);
    }

    @Override
    public String toString() {
        return "Ring" + vertices();
    }

    private final class Vertices extends AbstractList<Position> implements RandomAccess {
        @Override
        public Position get(int index) {
            return vertex(index);
        }

        @Override
        public int size() {
            return Ring.this.size();
        }
    }
}
