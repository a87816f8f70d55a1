package io.weilan.fence.index;

import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Path;

/**
 * Visits the edges that may lie within a radius of a path, roughly in the order in which the path passes them. An
 * edge may come twice. The visitor can shorten the path as it goes, which prunes the rest of the walk.
 */
public abstract class EdgeWalk {
    /** Past this many cells it is cheaper to come down from the root than to scan the grid. */
    private static final int MAX_GRID_CELLS = 64;

    private static final int RECENT_EDGES = 64;

    private final Edge edge = new Edge();
    /** The walk's number and an edge, for those visited lately: most edges lie in several cells. */
    private final long[] recent = new long[RECENT_EDGES];

    private final Swath swath = new Swath();
    private final Path path;
    private PlanIndex index;
    private long walkStamp;
    private int lastLeaf;
    private int firstQuarter;

    protected EdgeWalk(PlanIndex index, Path path) {
        this.index = index;
        this.path = path;
    }

    /** Whether a part's edges are of interest. */
    protected abstract boolean wants(int part);

    /** The edge is valid until this returns. */
    protected abstract void visit(int part, Edge edge, int edgeOffset);

    protected final void walk(PlanIndex newIndex, double length, double radius) {
        if (index != newIndex) {
            index = newIndex;
        }
        swath.set(path, length, radius);
        double centreX = swath.centreX();
        double centreY = swath.centreY();
        double halfX = swath.halfWidth();
        double halfY = swath.halfHeight();
        int shift = newIndex.gridShift;
        int west = Math.max(((int) (centreX - halfX) >> shift) - newIndex.firstColumn, 0);
        int east = Math.min(((int) (centreX + halfX) >> shift) - newIndex.firstColumn, newIndex.columns - 1);
        int south = Math.max(((int) (centreY - halfY) >> shift) - newIndex.firstRow, 0);
        int north = Math.min(((int) (centreY + halfY) >> shift) - newIndex.firstRow, newIndex.rows - 1);
        if (west > east || south > north) {
            return;
        }
        walkStamp += 1L << Integer.SIZE;
        lastLeaf = PlanIndex.EMPTY;
        firstQuarter = RayParity.isNegative(path.directionX()) | RayParity.isNegative(path.directionY()) << 1;
        if ((east - west + 1) * (north - south + 1) > MAX_GRID_CELLS) {
            node(newIndex.root, swath.along(0, 0), swath.across(0, 0), PlanIndex.ROOT_HALF_UNITS);
        } else {
            scanGrid(west, east, south, north);
        }
    }

    /** From now on, only edges within this radius of this much of the path are wanted. */
    protected final void narrow(double length, double radius) {
        swath.resize(length, radius);
    }

    /** Ends the walk. */
    protected final void stop() {
        swath.clear();
    }

    private void scanGrid(int west, int east, int south, int north) {
        int stepX = 1 - 2 * (firstQuarter & 1);
        int stepY = 1 - (firstQuarter & 2);
        int firstColumn = stepX > 0 ? west : east;
        int pastColumn = west + east - firstColumn + stepX;
        int row = stepY > 0 ? south : north;
        int pastRow = south + north - row + stepY;
        do {
            int column = firstColumn;
            do {
                int reference = index.grid[row * index.columns + column];
                if (hasEdges(reference)) {
                    double size = 1 << index.gridShift;
                    double x = (index.firstColumn + column + 0.5) * size;
                    double y = (index.firstRow + row + 0.5) * size;
                    cell(reference, swath.along(x, y), swath.across(x, y), size / 2);
                }
                column += stepX;
            } while (column != pastColumn);
            row += stepY;
        } while (row != pastRow);
    }

    /** Takes the cell's centre in the path's frame. */
    private void cell(int reference, double along, double across, double half) {
        if (swath.meetsSquare(along, across, half)) {
            if (reference < 0) {
                node(reference, along, across, half);
            } else if (reference != lastLeaf) {
                // A leaf larger than a cell of the grid is met once for each such cell.
                lastLeaf = reference;
                leaf(reference >> 1);
            }
        }
    }

    private void node(int reference, double along, double across, double half) {
        double childHalf = half / 2;
        // Steps east or west, and north or south, as the path goes.
        double alongX = childHalf * Math.abs(path.directionX());
        double alongY = childHalf * Math.abs(path.directionY());
        double turn = 1 - ((firstQuarter ^ firstQuarter << 1) & 2);
        double acrossX = -turn * alongY;
        double acrossY = turn * alongX;
        int[] nodes = index.nodes;
        int nearest = nodes[~reference + firstQuarter];
        int besideX = nodes[~reference + (firstQuarter ^ 1)];
        int besideY = nodes[~reference + (firstQuarter ^ 2)];
        int farthest = nodes[~reference + (firstQuarter ^ 3)];
        if (hasEdges(nearest)) {
            cell(nearest, along - alongX - alongY, across - acrossX - acrossY, childHalf);
        }
        if (hasEdges(besideX)) {
            cell(besideX, along + alongX - alongY, across + acrossX - acrossY, childHalf);
        }
        if (hasEdges(besideY)) {
            cell(besideY, along - alongX + alongY, across - acrossX + acrossY, childHalf);
        }
        if (hasEdges(farthest)) {
            cell(farthest, along + alongX + alongY, across + acrossX + acrossY, childHalf);
        }
    }

    private static boolean hasEdges(int reference) {
        return (reference & (Integer.MIN_VALUE | 1)) != 0;
    }

    private void leaf(int leaf) {
        int[] leaves = index.leaves;
        double[] vertices = index.vertices;
        int end = leaves[leaf + 1];
        int entry = leaf + 2;
        do {
            int part = leaves[entry] >> 1;
            int at = entry + 2;
            entry = leaves[entry + 1];
            if (wants(part)) {
                do {
                    int offset = leaves[at] >>> RayParity.FLAG_BITS;
                    if (swath.meetsEdge(vertices, offset)
                            && recent[offset & (RECENT_EDGES - 1)] != (walkStamp | offset)) {
                        recent[offset & (RECENT_EDGES - 1)] = walkStamp | offset;
                        visit(part, edge.load(vertices, offset), offset);
                    }
                } while (++at != entry);
            }
        } while (entry != end);
    }
}
