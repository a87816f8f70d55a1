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

    private static final double MAX_EDGES_IN_LEAF = 4;
    private static final double MIN_HALF_CELL_UNITS = 128;
    private static final int MIN_GRID_SHIFT = 16;
    private static final int MAX_LEAF_INTS = 1 << 28;

    private final Ints nodes = new Ints();
    private final Ints leaves = new Ints();
    private final Ints covers = new Ints();
    /** The entries of the cell being built at each depth. */
    private final Ints[] entriesAtDepth = new Ints[PlanIndex.ROOT_SHIFT];

    private final Edge edge = new Edge();
    private double[] vertices = new double[1024];
    private int vertexLength;
    private int parts;
    private int leafCount;
    private double minX = Double.POSITIVE_INFINITY;
    private double minY = Double.POSITIVE_INFINITY;
    private double maxX = Double.NEGATIVE_INFINITY;
    private double maxY = Double.NEGATIVE_INFINITY;

    public IndexBuilder() {
        Arrays.setAll(entriesAtDepth, depth -> new Ints());
        covers.add(0);
    }

    /** Adds the next part, counting from 0. */
    public void add(Region region) {
        Ints entries = entriesAtDepth[0];
        entries.add(2 * parts++);
        int endSlot = entries.size;
        entries.add(0);
        for (double[] ring : region.rings()) {
            double lastTurn = Math.floor((WRAPPED_REACH_UNITS - Rings.minX(ring)) / Mercator.WORLD_UNITS);
            double firstTurn = Math.ceil((-WRAPPED_REACH_UNITS - Rings.maxX(ring)) / Mercator.WORLD_UNITS);
            if (Rings.maxX(ring) - Rings.minX(ring) > Mercator.WORLD_UNITS + 1) {
                throw new BadInputException("it winds more than once round the world");
            }
            for (int turn = (int) firstTurn; turn <= lastTurn; turn++) {
                addRing(ring, turn * Mercator.WORLD_UNITS, entries);
            }
        }
        entries.values[endSlot] = entries.size;
    }

    public PlanIndex build() {
        vertices = Arrays.copyOf(vertices, vertexLength);
        int root = vertexLength == 0 ? PlanIndex.EMPTY : node(0, 0, 0, PlanIndex.ROOT_HALF_UNITS, 0);
        return new PlanIndex(vertices, nodes.toArray(), leaves.toArray(), covers.toArray(), root, gridBounds());
    }

    private void addRing(double[] ring, double shiftX, Ints entries) {
        Region.requireFewEnough((vertexLength + (long) ring.length) / Edge.STRIDE);
        if (vertexLength + ring.length > vertices.length) {
            vertices = Arrays.copyOf(vertices, vertexLength + ring.length + vertexLength / 2);
        }
        System.arraycopy(ring, 0, vertices, vertexLength, ring.length);
        for (int at = 0; at < ring.length; at += Edge.STRIDE) {
            vertices[vertexLength + at] += shiftX;
            if (at + Edge.STRIDE < ring.length) {
                entries.add((vertexLength + at) << RayParity.FLAG_BITS);
                double pad = PlanIndex.CELL_PADDING_UNITS
                        + Edge.sagittaBound(ring[at + 3] - ring[at], ring[at + 4] - ring[at + 1], ring[at + 2]);
                minX = Math.min(minX, Math.min(ring[at], ring[at + 3]) + shiftX - pad);
                maxX = Math.max(maxX, Math.max(ring[at], ring[at + 3]) + shiftX + pad);
                minY = Math.min(minY, Math.min(ring[at + 1], ring[at + 4]) - pad);
                maxY = Math.max(maxY, Math.max(ring[at + 1], ring[at + 4]) + pad);
            }
        }
        vertexLength += ring.length;
    }

    private int node(int depth, double centreX, double centreY, double half, int cover) {
        int node = nodes.size;
        for (int quarter = 0; quarter < 4; quarter++) {
            nodes.add(0);
        }
        for (int quarter = 0; quarter < 4; quarter++) {
            double x = centreX + ((quarter & 1) - 0.5) * half;
            double y = centreY + ((quarter >> 1) - 0.5) * half;
            int child = cell(depth + 1, x, y, half / 2, cover);
            nodes.values[node + quarter] = child;
        }
        return ~node;
    }

    /** Narrows the parent's entries to one quarter of it. */
    private int cell(int depth, double centreX, double centreY, double half, int parentCover) {
        Ints parent = entriesAtDepth[depth - 1];
        Ints own = entriesAtDepth[depth];
        own.size = 0;
        int cover = parentCover;
        double load = 0;
        // Parity is carried down at any one point of the cell; this one is off the round numbers that data favours.
        double probeX = centreX + 0.318309886;
        double probeY = centreY + 0.271828183;
        for (int entry = 0; entry < parent.size; entry = parent.values[entry + 1]) {
            int start = own.size;
            own.add(0);
            own.add(0);
            int parity = parent.values[entry];
            for (int at = entry + 2; at < parent.values[entry + 1]; at++) {
                int reference = parent.values[at];
                parity ^= RayParity.of(vertices, reference, probeX, probeY, 0);
                int offset = reference >>> RayParity.FLAG_BITS;
                if (touches(offset, centreX, centreY, half + PlanIndex.CELL_PADDING_UNITS)) {
                    int narrowed = offset << RayParity.FLAG_BITS
                            | (vertices[offset] > centreX + half ? RayParity.A_IS_EAST : 0)
                            | (vertices[offset + Edge.STRIDE] > centreX + half ? RayParity.B_IS_EAST : 0);
                    parity ^= RayParity.of(vertices, narrowed, probeX, probeY, 0);
                    own.add(narrowed);
                    load += weight(offset, half);
                }
            }
            int part = parent.values[entry] >> 1;
            if (own.size > start + 2) {
                own.values[start] = 2 * part + (parity & 1);
                own.values[start + 1] = own.size;
            } else {
                own.size = start;
                if ((parity & 1) != 0) {
                    covers.add(part);
                    covers.add(cover);
                    cover = covers.size - 2;
                }
            }
        }
        if (own.size == 0) {
            return 2 * cover;
        }
        return load > MAX_EDGES_IN_LEAF && half > MIN_HALF_CELL_UNITS
                ? node(depth, centreX, centreY, half, cover)
                : leaf(own, cover);
    }

    /**
     * How much an edge asks for its cell to be split. Splitting hardly thins out edges much longer than the cell, and
     * never those that coincide, so they count for less and then for nothing. That keeps memory linear.
     */
    private double weight(int offset, double half) {
        double span = Math.max(
                Math.abs(vertices[offset + 3] - vertices[offset]),
                Math.abs(vertices[offset + 4] - vertices[offset + 1]));
        double cells = span / (2 * half);
        return cells > 16 ? 0 : Math.min(1, 1 / cells);
    }

    /** May say yes in doubt. */
    private boolean touches(int offset, double centreX, double centreY, double half) {
        double ax = vertices[offset] - centreX;
        double ay = vertices[offset + 1] - centreY;
        double bx = vertices[offset + 3] - centreX;
        double by = vertices[offset + 4] - centreY;
        double bulge = vertices[offset + 2];
        double reach = half + Edge.sagittaBound(bx - ax, by - ay, bulge);
        if ((ax > reach && bx > reach)
                || (ax < -reach && bx < -reach)
                || (ay > reach && by > reach)
                || (ay < -reach && by < -reach)
                || Math.abs(ax * by - ay * bx) > reach * (Math.abs(bx - ax) + Math.abs(by - ay))) {
            return false;
        }
        return bulge == 0 || edge.load(vertices, offset).isWithin(centreX, centreY, half * 1.4143);
    }

    private int leaf(Ints entries, int cover) {
        int leaf = leaves.size;
        int first = leaf + 2;
        if (first + entries.size > MAX_LEAF_INTS) {
            throw new BadInputException("the fences overlap so densely that their index would pass the limit of 1 GiB");
        }
        leaves.add(cover);
        leaves.add(first + entries.size);
        for (int at = 0; at < entries.size; at++) {
            leaves.add(entries.values[at]);
        }
        for (int entry = 0; entry < entries.size; entry = entries.values[entry + 1]) {
            leaves.values[first + entry + 1] += first;
        }
        leafCount++;
        return 2 * leaf + 1;
    }

    /** The finest grid whose size stays in proportion to the tree's. */
    private PlanIndex.GridBounds gridBounds() {
        if (vertexLength == 0) {
            return new PlanIndex.GridBounds(MIN_GRID_SHIFT, 0, 0, 0, 0);
        }
        long budget = Math.min(64L * leafCount, 150_000L + leafCount) + 16;
        for (int shift = MIN_GRID_SHIFT; ; shift++) {
            int firstColumn = (int) minX >> shift;
            int firstRow = (int) minY >> shift;
            int columns = ((int) maxX >> shift) - firstColumn + 1;
            int rows = ((int) maxY >> shift) - firstRow + 1;
            if ((long) columns * rows <= budget) {
                return new PlanIndex.GridBounds(shift, firstColumn, firstRow, columns, rows);
            }
        }
    }
}
