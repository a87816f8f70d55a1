package io.weilan.fence.index;

import io.weilan.core.BadInputException;
import io.weilan.fence.plane.Edge;
import java.util.Arrays;

/** Splits the plane into the cells of one {@link Quadtree}. A subclass says what a cell holds, and when it is split. */
abstract class TreeBuilder {
    /** A cell with more edges than this is worth splitting. */
    static final double FEW_EDGES = 4;

    private static final double MIN_HALF_CELL_UNITS = 128;
    private static final int MAX_LEAF_INTS = 1 << 28;

    final double[] vertices;
    final Ints leaves = new Ints();

    /** What the cell being built at each depth holds. */
    final Ints[] entriesAtDepth = new Ints[Quadtree.ROOT_SHIFT];

    private final Ints nodes = new Ints();
    private final Edge edge = new Edge();
    private int leafCount;

    TreeBuilder(double[] vertices, Ints rootEntries) {
        this.vertices = vertices;
        Arrays.setAll(entriesAtDepth, depth -> depth == 0 ? rootEntries : new Ints());
    }

    /** Narrows the parent's entries to one quarter of it, and returns the reference. */
    abstract int cell(int depth, double centreX, double centreY, double half);

    final Quadtree build(Box bounds, int minGridShift) {
        int root = node(0, 0, 0, Quadtree.ROOT_HALF_UNITS);
        return new Quadtree(nodes.toArray(), leaves.toArray(), root, gridBounds(bounds, minGridShift));
    }

    final int node(int depth, double centreX, double centreY, double half) {
        int node = nodes.size;
        for (int quarter = 0; quarter < 4; quarter++) {
            nodes.add(0);
        }
        for (int quarter = 0; quarter < 4; quarter++) {
            double x = centreX + ((quarter & 1) - 0.5) * half;
            double y = centreY + ((quarter >> 1) - 0.5) * half;
            int child = cell(depth + 1, x, y, half / 2);
            nodes.values[node + quarter] = child;
        }
        return ~node;
    }

    /** The reference to the leaf that was just written from this offset. */
    final int leafFrom(int leaf) {
        if (leaves.size > MAX_LEAF_INTS) {
            throw new BadInputException("the fences overlap so densely that their index would pass the limit of 1 GiB");
        }
        leafCount++;
        return 2 * leaf + 1;
    }

    static boolean canSplit(double half) {
        return half > MIN_HALF_CELL_UNITS;
    }

    /**
     * How much an edge counts toward splitting its cell. An edge much longer than the cell would be in most of the
     * smaller cells too, so it counts for less, and a very long one not at all. That keeps memory linear.
     */
    final double weight(int offset, double half) {
        double span = Math.max(
                Math.abs(vertices[offset + 3] - vertices[offset]),
                Math.abs(vertices[offset + 4] - vertices[offset + 1]));
        double cells = span / (2 * half);
        return cells > 16 ? 0 : Math.min(1, 1 / cells);
    }

    /** Whether an edge belongs in a cell. It may give a false yes. */
    final boolean touches(int offset, double centreX, double centreY, double half) {
        double ax = vertices[offset] - centreX;
        double ay = vertices[offset + 1] - centreY;
        double bx = vertices[offset + 3] - centreX;
        double by = vertices[offset + 4] - centreY;
        double bulge = vertices[offset + 2];
        double padded = half + Quadtree.CELL_PADDING_UNITS;
        double reach = padded + Edge.sagittaBound(bx - ax, by - ay, bulge);
        if ((ax > reach && bx > reach)
                || (ax < -reach && bx < -reach)
                || (ay > reach && by > reach)
                || (ay < -reach && by < -reach)
                || Math.abs(ax * by - ay * bx) > reach * (Math.abs(bx - ax) + Math.abs(by - ay))) {
            return false;
        }
        return bulge == 0 || edge.load(vertices, offset).isWithin(centreX, centreY, padded * 1.4143);
    }

    /** The finest grid whose size stays in proportion to the tree's. */
    private Quadtree.GridBounds gridBounds(Box bounds, int minShift) {
        if (bounds.equals(Box.EMPTY)) {
            return new Quadtree.GridBounds(minShift, 0, 0, 0, 0);
        }
        long budget = Math.min(64L * leafCount, 150_000L + leafCount) + 16;
        for (int shift = minShift; ; shift++) {
            int firstColumn = (int) bounds.minX() >> shift;
            int firstRow = (int) bounds.minY() >> shift;
            int columns = ((int) bounds.maxX() >> shift) - firstColumn + 1;
            int rows = ((int) bounds.maxY() >> shift) - firstRow + 1;
            if ((long) columns * rows <= budget) {
                return new Quadtree.GridBounds(shift, firstColumn, firstRow, columns, rows);
            }
        }
    }
}
