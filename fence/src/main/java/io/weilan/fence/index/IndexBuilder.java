package io.weilan.fence.index;

import io.weilan.core.BadInputException;
import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Mercator;
import io.weilan.fence.trace.Region;
import io.weilan.fence.trace.Rings;
import java.util.Arrays;

/** Takes regions one by one and builds the {@link PlanIndex}. */
public final class IndexBuilder {
    /** Regions are repeated a turn of the world away as far as this, so that no search has to wrap. */
    private static final double WRAPPED_REACH_UNITS = 0.55 * Mercator.WORLD_UNITS;

    /** What the root of each tree holds. */
    private final Ints pointEntries = new Ints();

    private final Ints pathEntries = new Ints();
    private final Ints partOffsets = new Ints();
    private Box bounds = Box.EMPTY;
    private double[] vertices = new double[1024];
    private int vertexLength;

    /** Adds the next part, counting from 0. */
    public void add(Region region) {
        int part = partOffsets.size;
        partOffsets.add(vertexLength);
        pointEntries.add(2 * part);
        int endSlot = pointEntries.size;
        pointEntries.add(0);
        for (double[] ring : region.rings()) {
            double lastTurn = Math.floor((WRAPPED_REACH_UNITS - Rings.minX(ring)) / Mercator.WORLD_UNITS);
            double firstTurn = Math.ceil((-WRAPPED_REACH_UNITS - Rings.maxX(ring)) / Mercator.WORLD_UNITS);
            if (Rings.maxX(ring) - Rings.minX(ring) > Mercator.WORLD_UNITS + 1) {
                throw new BadInputException("it winds more than once round the world");
            }
            for (int turn = (int) firstTurn; turn <= lastTurn; turn++) {
                addRing(part, ring, turn * Mercator.WORLD_UNITS);
            }
        }
        pointEntries.values[endSlot] = pointEntries.size;
    }

    public PlanIndex build() {
        vertices = Arrays.copyOf(vertices, vertexLength);
        Quadtree pathTree = new PathTreeBuilder(vertices, pathEntries).build(bounds, PathTreeBuilder.MIN_GRID_SHIFT);
        PointTreeBuilder points = new PointTreeBuilder(vertices, pointEntries);
        Quadtree pointTree = points.build(bounds, PointTreeBuilder.MIN_GRID_SHIFT);
        partOffsets.add(vertexLength);
        return new PlanIndex(vertices, partOffsets.toArray(), pointTree, points.covers.toArray(), pathTree);
    }

    private void addRing(int part, double[] ring, double shiftX) {
        Region.requireFewEnough((vertexLength + (long) ring.length) / Edge.STRIDE);
        if (vertexLength + ring.length > vertices.length) {
            vertices = Arrays.copyOf(vertices, vertexLength + ring.length + vertexLength / 2);
        }
        System.arraycopy(ring, 0, vertices, vertexLength, ring.length);
        int end = vertexLength + ring.length;
        for (int offset = vertexLength; offset < end; offset += Edge.STRIDE) {
            vertices[offset] += shiftX;
        }
        for (int offset = vertexLength; offset + Edge.STRIDE < end; offset += Edge.STRIDE) {
            pointEntries.add(offset << RayParity.FLAG_BITS);
            pathEntries.add(part);
            pathEntries.add(offset);
            bounds = bounds.union(Box.ofEdge(vertices, offset));
        }
        vertexLength = end;
    }
}
