package io.weilan.fence.index;

import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Path;

/**
 * Visits the edges that may lie within a radius of a path, roughly in the order in which the path passes them. An
 * edge may come twice. The visitor can shorten the path as it goes, which prunes the rest of the walk.
 */
public abstract class EdgeWalk {
    /** Past this many cells it is cheaper to come down from the root than to scan the grid. */
    private static final int MAX_GRID_CELLS = 48;

    private static final int RECENT_EDGES = 64;

    private final Edge edge = new Edge();
    /** The walk's number and an edge, for those visited lately: most edges lie in several cells. */
    private final long[] recent = new long[RECENT_EDGES];

    private final Path path;
    private PlanIndex index;
    private long walkStamp;
    private int lastLeaf;
    private int firstQuarter;
    private double radius;
    private double spread;
    private double alongMin;
    private double alongMax;
    private double acrossMin;
    private double acrossMax;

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
        walkStamp += 1L << Integer.SIZE;
        lastLeaf = PlanIndex.EMPTY;
        narrow(length, radius);
        double dx = path.directionX();
        double dy = path.directionY();
        spread = Math.abs(dx) + Math.abs(dy);
        firstQuarter = (dx < 0 ? 1 : 0) | (dy < 0 ? 2 : 0);

        double along = (alongMin + alongMax) / 2;
        double across = (acrossMin + acrossMax) / 2;
        double centreX = path.startX() + along * dx - across * dy;
        double centreY = path.startY() + along * dy + across * dx;
        double halfX = (alongMax - along) * Math.abs(dx) + (acrossMax - across) * Math.abs(dy);
        double halfY = (alongMax - along) * Math.abs(dy) + (acrossMax - across) * Math.abs(dx);
        int shift = newIndex.gridShift;
        int west = Math.max(((int) (centreX - halfX) >> shift) - newIndex.firstColumn, 0);
        int east = Math.min(((int) (centreX + halfX) >> shift) - newIndex.firstColumn, newIndex.columns - 1);
        int south = Math.max(((int) (centreY - halfY) >> shift) - newIndex.firstRow, 0);
        int north = Math.min(((int) (centreY + halfY) >> shift) - newIndex.firstRow, newIndex.rows - 1);
        if (west > east || south > north) {
            return;
        }
        if ((east - west + 1) * (north - south + 1) > MAX_GRID_CELLS) {
            cell(newIndex.root, path.along(0, 0), path.across(0, 0), PlanIndex.ROOT_HALF_UNITS);
        } else {
            scanGrid(west, east, south, north);
        }
    }

    /** From now on, only edges within this radius of this much of the path are wanted. */
    protected final void narrow(double length, double newRadius) {
        radius = newRadius;
        double curvature = path.curvature();
        double back = 0;
        double ahead = length;
        double aside = 0;
        if (curvature != 0) {
            double turnRadius = 1 / Math.abs(curvature);
            back = length > Math.PI * turnRadius ? turnRadius : 0;
            ahead = Math.min(length, turnRadius);
            aside = Math.min(0.5 * length * length / turnRadius, 2 * turnRadius);
        }
        alongMin = -back - newRadius;
        alongMax = ahead + newRadius;
        acrossMin = (curvature < 0 ? -aside : 0) - newRadius;
        acrossMax = (curvature > 0 ? aside : 0) + newRadius;
    }

    /** Ends the walk. */
    protected final void stop() {
        alongMax = Double.NEGATIVE_INFINITY;
    }

    private void scanGrid(int west, int east, int south, int north) {
        double size = 1 << index.gridShift;
        for (int i = 0; i <= north - south; i++) {
            int row = (firstQuarter & 2) == 0 ? south + i : north - i;
            for (int j = 0; j <= east - west; j++) {
                int column = (firstQuarter & 1) == 0 ? west + j : east - j;
                int reference = index.grid[row * index.columns + column];
                if (hasEdges(reference)) {
                    double x = (index.firstColumn + column + 0.5) * size;
                    double y = (index.firstRow + row + 0.5) * size;
                    double along = path.along(x, y);
                    double across = path.across(x, y);
                    if (isNear(along, across, size / 2)) {
                        cell(reference, along, across, size / 2);
                    }
                }
            }
        }
    }

    /** Takes the cell's centre in the path's frame. */
    private void cell(int reference, double along, double across, double half) {
        if (reference >= 0) {
            leaf(reference);
            return;
        }
        double childHalf = half / 2;
        double stepX = childHalf * path.directionX();
        double stepY = childHalf * path.directionY();
        for (int i = 0; i < 4; i++) {
            int quarter = i ^ firstQuarter;
            int child = index.nodes[~reference + quarter];
            double east = 2 * (quarter & 1) - 1;
            double north = (quarter & 2) - 1;
            double childAlong = along + east * stepX + north * stepY;
            double childAcross = across + north * stepX - east * stepY;
            if (hasEdges(child) && isNear(childAlong, childAcross, childHalf)) {
                cell(child, childAlong, childAcross, childHalf);
            }
        }
    }

    private static boolean hasEdges(int reference) {
        return (reference & (Integer.MIN_VALUE | 1)) != 0;
    }

    private boolean isNear(double along, double across, double half) {
        double extent = half * spread;
        return isNonNegative(
                        acrossMax - across + extent,
                        across + extent - acrossMin,
                        alongMax - along + extent,
                        along + extent - alongMin)
                && isNearCircle(along, across, half * 1.4143 + radius);
    }

    /** Four tests on one branch: each alone would be hard to predict. */
    private static boolean isNonNegative(double a, double b, double c, double d) {
        return (bits(a) | bits(b) | bits(c) | bits(d)) >= 0;
    }

    private static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }

    private boolean isNearCircle(double along, double across, double distance) {
        double curvature = path.curvature();
        return curvature == 0
                || Math.abs(0.5 * curvature * (along * along + across * across - distance * distance) - across)
                        <= distance
                || Math.abs(curvature) * distance > 1;
    }

    private void leaf(int reference) {
        if (reference == lastLeaf) {
            return;
        }
        lastLeaf = reference;
        int[] leaves = index.leaves;
        int end = leaves[(reference >> 1) + 1];
        for (int entry = (reference >> 1) + 2; entry < end; entry = leaves[entry + 1]) {
            int part = leaves[entry] >> 1;
            if (wants(part)) {
                int entryEnd = leaves[entry + 1];
                for (int at = entry + 2; at < entryEnd; at++) {
                    int offset = leaves[at] >>> RayParity.FLAG_BITS;
                    if (isNearEdge(offset) && recent[offset & (RECENT_EDGES - 1)] != (walkStamp | offset)) {
                        recent[offset & (RECENT_EDGES - 1)] = walkStamp | offset;
                        visit(part, edge.load(index.vertices, offset), offset);
                    }
                }
            }
        }
    }

    private boolean isNearEdge(int offset) {
        double[] vertices = index.vertices;
        double ax = vertices[offset];
        double ay = vertices[offset + 1];
        double bx = vertices[offset + 3];
        double by = vertices[offset + 4];
        double sagitta = Edge.sagittaBound(bx - ax, by - ay, vertices[offset + 2]);
        double alongA = path.along(ax, ay);
        double alongB = path.along(bx, by);
        double acrossA = path.across(ax, ay);
        double acrossB = path.across(bx, by);
        double along = (alongA + alongB) / 2;
        double across = (acrossA + acrossB) / 2;
        double halfAlong = Math.abs(alongA - along) + sagitta;
        double halfAcross = Math.abs(acrossA - across) + sagitta;
        return isNonNegative(
                        acrossMax - across + halfAcross,
                        across + halfAcross - acrossMin,
                        alongMax - along + halfAlong,
                        along + halfAlong - alongMin)
                && isNearCircle(along, across, halfAlong + halfAcross + radius);
    }
}
