package io.weilan.fence.index;

import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Path;

/**
 * Visits the edges that may lie within a radius of a path, roughly in the order in which the path passes them. An
 * edge may come twice. The visitor can shorten the path as it goes, which prunes the rest of the walk.
 *
 * <p>Whether a cell or an edge is near is a coin toss to a branch predictor. So each is written to the end of a list,
 * and the outcome of its test, as 0 or 1, is added to the list's length.
 */
public abstract class EdgeWalk {
    /** Past this many cells it is cheaper to come down from the root than to scan the grid. */
    private static final int MAX_GRID_CELLS = 48;

    private static final int MAX_PENDING_NODES = MAX_GRID_CELLS + 4 * PlanIndex.ROOT_SHIFT;

    /** Leaves and edges wait until there are this many, which delays pruning a little. */
    private static final int LEAF_BATCH = 8;

    private static final int EDGE_BATCH = 16;
    private static final int RECENT_EDGES = 64;

    private final Edge edge = new Edge();
    /** The walk's number and an edge, for those visited lately: most edges lie in several cells. */
    private final long[] recent = new long[RECENT_EDGES];

    private final int[] pendingNodes = new int[MAX_PENDING_NODES];
    /** For each pending node: its centre in the path's frame, and half its side. */
    private final double[] pendingSquares = new double[3 * MAX_PENDING_NODES];

    private final int[] pendingLeaves = new int[MAX_GRID_CELLS + LEAF_BATCH];
    private final int[] pendingEdges = new int[EDGE_BATCH];
    private final Path path;
    private final Swath swath;
    private PlanIndex index;
    private long walkStamp;
    private int nodeCount;
    private int leafCount;
    private int firstQuarter;

    protected EdgeWalk(PlanIndex index, Path path) {
        this.index = index;
        this.path = path;
        swath = new Swath(path);
    }

    /** Whether a part's edges are of interest. */
    protected abstract boolean wants(int part);

    /** The edge is valid until this returns. */
    protected abstract void visit(int part, Edge edge, int edgeOffset);

    protected final void walk(PlanIndex newIndex, double length, double radius) {
        if (index != newIndex) {
            index = newIndex;
        }
        walkStamp += 1L << Integer.SIZE;
        swath.set(length, radius);
        firstQuarter = Swath.signBit(path.directionX()) | Swath.signBit(path.directionY()) << 1;
        nodeCount = 0;
        leafCount = 0;
        offerGridCells();
        while (nodeCount > 0) {
            if (leafCount >= LEAF_BATCH) {
                scanLeaves();
            }
            offerQuarters(--nodeCount);
        }
        if (leafCount > 0) {
            scanLeaves();
        }
    }

    /** From now on, only edges within this radius of this much of the path are wanted. */
    protected final void narrow(double length, double radius) {
        swath.set(length, radius);
    }

    /** Ends the walk. */
    protected final void stop() {
        swath.clear();
    }

    /** The farthest first, since nodes are taken from the end. */
    private void offerGridCells() {
        double centreX = swath.centreX();
        double centreY = swath.centreY();
        double halfX = swath.halfWidth();
        double halfY = swath.halfHeight();
        int shift = index.gridShift;
        int west = Math.max(((int) (centreX - halfX) >> shift) - index.firstColumn, 0);
        int east = Math.min(((int) (centreX + halfX) >> shift) - index.firstColumn, index.columns - 1);
        int south = Math.max(((int) (centreY - halfY) >> shift) - index.firstRow, 0);
        int north = Math.min(((int) (centreY + halfY) >> shift) - index.firstRow, index.rows - 1);
        if (west > east || south > north) {
            return;
        }
        int cells = (east - west + 1) * (north - south + 1);
        if (cells > MAX_GRID_CELLS) {
            offer(index.root, path.along(0, 0), path.across(0, 0), PlanIndex.ROOT_HALF_UNITS);
            return;
        }
        double size = 1 << shift;
        int flipX = (firstQuarter & 1) - 1;
        int flipY = (firstQuarter >> 1) - 1;
        int i = 0;
        int j = 0;
        do {
            int column = west + (i ^ flipX) + (flipX & (east - west + 1));
            int row = south + (j ^ flipY) + (flipY & (north - south + 1));
            double x = (index.firstColumn + column + 0.5) * size;
            double y = (index.firstRow + row + 0.5) * size;
            offer(index.grid[row * index.columns + column], path.along(x, y), path.across(x, y), size / 2);
            int rowGoesOn = (i - east + west) >> 31;
            i = (i + 1) & rowGoesOn;
            j += 1 + rowGoesOn;
        } while (--cells != 0);
    }

    private void offerQuarters(int slot) {
        int node = ~pendingNodes[slot];
        double along = pendingSquares[3 * slot];
        double across = pendingSquares[3 * slot + 1];
        double half = pendingSquares[3 * slot + 2] / 2;
        // Steps toward the quarter that the path leaves by.
        double east = half * Math.abs(path.directionX());
        double north = half * Math.abs(path.directionY());
        double eastAcross = -Math.copySign(half, path.directionX()) * path.directionY();
        double northAcross = Math.copySign(half, path.directionY()) * path.directionX();
        int[] nodes = index.nodes;
        offer(nodes[node + (3 ^ firstQuarter)], along + east + north, across + eastAcross + northAcross, half);
        offer(nodes[node + (2 ^ firstQuarter)], along - east + north, across - eastAcross + northAcross, half);
        offer(nodes[node + (1 ^ firstQuarter)], along + east - north, across + eastAcross - northAcross, half);
        offer(nodes[node + firstQuarter], along - east - north, across - eastAcross - northAcross, half);
    }

    private void offer(int reference, double along, double across, double half) {
        int near = swath.meetsSquare(along, across, half);
        int isNode = reference >>> 31;
        int slot = nodeCount;
        pendingNodes[slot] = reference;
        pendingSquares[3 * slot] = along;
        pendingSquares[3 * slot + 1] = across;
        pendingSquares[3 * slot + 2] = half;
        nodeCount = slot + (near & isNode);
        pendingLeaves[leafCount] = reference >> 1;
        leafCount += near & ~isNode & reference;
    }

    private void scanLeaves() {
        int[] leaves = index.leaves;
        double[] vertices = index.vertices;
        int edgeCount = 0;
        int lastLeaf = -1;
        do {
            int leaf = pendingLeaves[--leafCount];
            // A leaf larger than a cell of the grid is offered by each such cell.
            if (leaf != lastLeaf) {
                lastLeaf = leaf;
                int at = leaves[leaf + PlanIndex.LEAF_EDGES];
                int end = leaves[leaf + PlanIndex.LEAF_END];
                do {
                    int offset = leaves[at] >>> RayParity.FLAG_BITS;
                    pendingEdges[edgeCount] = offset;
                    edgeCount += swath.meetsEdge(vertices, offset);
                    if (edgeCount == EDGE_BATCH) {
                        visitEdges(edgeCount);
                        edgeCount = 0;
                    }
                } while (++at != end);
            }
        } while (leafCount != 0);
        visitEdges(edgeCount);
    }

    private void visitEdges(int count) {
        for (int i = 0; i < count; i++) {
            int offset = pendingEdges[i];
            if (recent[offset & (RECENT_EDGES - 1)] != (walkStamp | offset)) {
                recent[offset & (RECENT_EDGES - 1)] = walkStamp | offset;
                int part = index.partOfVertex[offset / Edge.STRIDE];
                if (wants(part)) {
                    visit(part, edge.load(index.vertices, offset), offset);
                }
            }
        }
    }
}
