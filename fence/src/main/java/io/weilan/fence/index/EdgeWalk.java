package io.weilan.fence.index;

import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Path;

/**
 * Visits the edges that may lie within a radius of a path, cell by cell in the order in which the path passes them. An
 * edge may come twice. The visitor can shorten the path as it goes, and later runs of edges beyond the new end are then
 * skipped.
 */
public abstract class EdgeWalk {
    /** Past this many cells it is cheaper to come down from the root than to scan the grid. */
    private static final int MAX_GRID_CELLS = 64;

    private static final int RECENT_EDGES = 64;

    // The costs of the steps, in the units of a Budget.
    private static final int WALK_UNITS = 4;
    private static final int RUNS_PER_UNIT = 4;
    private static final int RUN_UNITS = 3;
    private static final int VISIT_UNITS = 4;

    private final Edge edge = new Edge();
    /** The walk's number and an edge, for those visited lately: an edge may lie in several cells. */
    private final long[] recent = new long[RECENT_EDGES];

    private final Swath swath = new Swath();
    private final Path path;
    private final Budget budget;
    private Quadtree tree;
    private double[] vertices;
    private long walkStamp;
    private int lastLeaf;
    private int firstQuarter;

    protected EdgeWalk(PlanIndex index, Path path, Budget budget) {
        this.budget = budget;
        tree = index.pathTree;
        vertices = index.vertices;
        this.path = path;
    }

    /** Whether a part's edges are of interest. */
    protected abstract boolean wants(int part);

    /** The edge is valid until this returns. */
    protected abstract void visit(int part, Edge edge, int edgeOffset);

    protected final void walk(PlanIndex index, double length, double radius) {
        if (tree != index.pathTree) {
            tree = index.pathTree;
            vertices = index.vertices;
        }
        swath.set(path, length, radius);
        double centreX = swath.centreX();
        double centreY = swath.centreY();
        double halfX = swath.halfWidth();
        double halfY = swath.halfHeight();
        int shift = tree.gridShift;
        int west = Math.max(((int) (centreX - halfX) >> shift) - tree.firstColumn, 0);
        int east = Math.min(((int) (centreX + halfX) >> shift) - tree.firstColumn, tree.columns - 1);
        int south = Math.max(((int) (centreY - halfY) >> shift) - tree.firstRow, 0);
        int north = Math.min(((int) (centreY + halfY) >> shift) - tree.firstRow, tree.rows - 1);
        if (west > east || south > north || !afford(WALK_UNITS)) {
            return;
        }
        walkStamp += 1L << Integer.SIZE;
        lastLeaf = Quadtree.EMPTY;
        firstQuarter = RayParity.isNegative(path.directionX()) | RayParity.isNegative(path.directionY()) << 1;
        if ((east - west + 1) * (north - south + 1) > MAX_GRID_CELLS) {
            node(tree.root, swath.along(0, 0), swath.across(0, 0), Quadtree.ROOT_HALF_UNITS);
        } else {
            scanGrid(west, east, south, north);
        }
    }

    /** From now on, only edges within this radius of this much of the path are wanted. */
    protected final void narrow(double length, double radius) {
        swath.resize(length, radius);
    }

    /** No more edges are wanted. */
    protected final void stop() {
        swath.clear();
    }

    private boolean afford(int units) {
        if (budget.spend(units)) {
            return true;
        }
        stop();
        return false;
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
                int reference = tree.grid[row * tree.columns + column];
                if (reference != Quadtree.EMPTY) {
                    double size = 1 << tree.gridShift;
                    double x = (tree.firstColumn + column + 0.5) * size;
                    double y = (tree.firstRow + row + 0.5) * size;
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
        if (!afford(1)) {
            return;
        }
        double childHalf = half / 2;
        // Steps east or west, and north or south, as the path goes.
        double alongX = childHalf * Math.abs(path.directionX());
        double alongY = childHalf * Math.abs(path.directionY());
        double turn = 1 - ((firstQuarter ^ firstQuarter << 1) & 2);
        double acrossX = -turn * alongY;
        double acrossY = turn * alongX;
        int[] nodes = tree.nodes;
        int nearest = nodes[~reference + firstQuarter];
        int besideX = nodes[~reference + (firstQuarter ^ 1)];
        int besideY = nodes[~reference + (firstQuarter ^ 2)];
        int farthest = nodes[~reference + (firstQuarter ^ 3)];
        if (nearest != Quadtree.EMPTY) {
            cell(nearest, along - alongX - alongY, across - acrossX - acrossY, childHalf);
        }
        if (besideX != Quadtree.EMPTY) {
            cell(besideX, along + alongX - alongY, across + acrossX - acrossY, childHalf);
        }
        if (besideY != Quadtree.EMPTY) {
            cell(besideY, along - alongX + alongY, across - acrossX + acrossY, childHalf);
        }
        if (farthest != Quadtree.EMPTY) {
            cell(farthest, along + alongX + alongY, across + acrossX + acrossY, childHalf);
        }
    }

    private void leaf(int leaf) {
        int[] runs = tree.leaves;
        int end = runs[leaf];
        for (int from = leaf + 1; from < end; from += Long.SIZE * Runs.STRIDE) {
            int to = Math.min(end, from + Long.SIZE * Runs.STRIDE);
            long met = swath.runsMet(runs, from, to);
            if (!afford((to - from) / (RUNS_PER_UNIT * Runs.STRIDE) + Long.bitCount(met)) || swath.isCleared()) {
                return;
            }
            for (; met != 0; met &= met - 1) {
                int run = from + Runs.STRIDE * Long.numberOfTrailingZeros(met);
                if (wants(runs[run + Runs.PART]) && afford(RUN_UNITS)) {
                    run(runs[run + Runs.PART], runs[run + Runs.EDGES], runs[run + Runs.SAGITTA]);
                }
            }
        }
    }

    private void run(int part, int edges, int sagitta) {
        int first = Edge.STRIDE * (edges >>> Runs.COUNT_BITS);
        for (int met = swath.edgesMet(vertices, first, edges & Runs.MAX_EDGES, sagitta); met != 0; met &= met - 1) {
            int offset = first + Edge.STRIDE * Integer.numberOfTrailingZeros(met);
            if (swath.ringMeetsEdge(vertices, offset)
                    && recent[offset & (RECENT_EDGES - 1)] != (walkStamp | offset)
                    && afford(VISIT_UNITS)) {
                recent[offset & (RECENT_EDGES - 1)] = walkStamp | offset;
                visit(part, edge.load(vertices, offset), offset);
            }
        }
    }
}
