package io.weilan.fence.index;

import io.weilan.fence.plane.Edge;

/** Builds the tree that {@link EdgeWalk} reads. An entry is a part and the offset of one of its edges. */
final class PathTreeBuilder extends TreeBuilder {
    /** About 2.7 km, so that a minute's track meets one or two cells. */
    static final int MIN_GRID_SHIFT = 18;

    /** A cell no larger than the grid's is split only past this many edges. */
    private static final double MANY_EDGES = 96;

    /** Covers the rounding of a run's disc to whole units. */
    private static final int ROUNDING_UNITS = 3;

    PathTreeBuilder(double[] vertices, Ints rootEntries) {
        super(vertices, rootEntries);
    }

    @Override
    int cell(int depth, double centreX, double centreY, double half) {
        Ints parent = entriesAtDepth[depth - 1];
        Ints own = entriesAtDepth[depth];
        own.size = 0;
        double load = 0;
        for (int entry = 0; entry < parent.size; entry += 2) {
            int offset = parent.values[entry + 1];
            if (touches(offset, centreX, centreY, half)) {
                own.add(parent.values[entry]);
                own.add(offset);
                load += weight(offset, half);
            }
        }
        if (own.size == 0) {
            return Quadtree.EMPTY;
        }
        if (load > (2 * half > 1 << MIN_GRID_SHIFT ? FEW_EDGES : MANY_EDGES) && canSplit(half)) {
            return node(depth, centreX, centreY, half);
        }
        double reach = half + Quadtree.CELL_PADDING_UNITS;
        return leaf(own, new Box(centreX - reach, centreY - reach, centreX + reach, centreY + reach));
    }

    private int leaf(Ints entries, Box cell) {
        int leaf = leaves.size;
        leaves.add(0);
        for (int entry = 0; entry < entries.size; ) {
            int first = entries.values[entry + 1];
            int count = 1;
            // A ring's last vertex begins no edge, so consecutive offsets are of one ring.
            while (count < Runs.MAX_EDGES
                    && entry + 2 * count < entries.size
                    && entries.values[entry + 2 * count + 1] == first + Edge.STRIDE * count) {
                count++;
            }
            addRun(entries.values[entry], first, count, cell);
            entry += 2 * count;
        }
        leaves.values[leaf] = leaves.size;
        return leafFrom(leaf);
    }

    private void addRun(int part, int first, int count, Box cell) {
        Box box = Box.EMPTY;
        double sagitta = 0;
        for (int offset = first; offset < first + Edge.STRIDE * count; offset += Edge.STRIDE) {
            box = box.union(Box.ofEdge(vertices, offset).intersection(cell));
            sagitta = Math.max(sagitta, Edge.sagittaBound(vertices, offset));
        }
        leaves.add((int) ((box.minX() + box.maxX()) / 2));
        leaves.add((int) ((box.minY() + box.maxY()) / 2));
        leaves.add((int) (Math.hypot(box.maxX() - box.minX(), box.maxY() - box.minY()) / 2) + ROUNDING_UNITS);
        leaves.add(part);
        leaves.add((first / Edge.STRIDE) << Runs.COUNT_BITS | count);
        leaves.add((int) Math.ceil(sagitta));
    }
}
