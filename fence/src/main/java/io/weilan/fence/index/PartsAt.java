package io.weilan.fence.index;

import io.weilan.fence.plane.Edge;

/** A reusable cursor over the parts that may hold a point. Asking whether one really does is a separate step. */
public final class PartsAt {
    public static final int END = -1;

    private final Edge edge = new Edge();
    private final Budget budget;
    private PlanIndex index;
    private Quadtree tree;
    private double x;
    private double y;
    private int cover;
    private int entry;
    private int nextEntry;
    private int leafEnd;

    public PartsAt(PlanIndex index, Budget budget) {
        this.budget = budget;
        this.index = index;
        tree = index.pointTree;
    }

    public void use(PlanIndex newIndex) {
        index = newIndex;
        tree = newIndex.pointTree;
    }

    /** Returns false when no part is near. */
    public boolean start(double x, double y) {
        this.x = x;
        this.y = y;
        int reference = tree.cellAt((int) x, (int) y);
        if ((reference & 1) == 0) {
            cover = reference >> 1;
            nextEntry = leafEnd;
        } else {
            int leaf = reference >> 1;
            cover = tree.leaves[leaf];
            leafEnd = tree.leaves[leaf + 1];
            nextEntry = leaf + 2;
        }
        return reference != Quadtree.EMPTY;
    }

    /** The next part, or {@link #END} when there is no more or the budget is spent. */
    public int next() {
        if (!budget.spend(1)) {
            return END;
        }
        if (cover != 0) {
            int part = index.covers[cover];
            cover = index.covers[cover + 1];
            entry = END;
            return part;
        }
        if (nextEntry == leafEnd) {
            return END;
        }
        entry = nextEntry;
        nextEntry = tree.leaves[entry + 1];
        return tree.leaves[entry] >> 1;
    }

    /** Whether the present part holds the point, or misses it by no more than a tolerance of at most 0.08 m. */
    public boolean holds(double tolerance) {
        if (entry == END) {
            return true;
        }
        if (!budget.spend(nextEntry - entry)) {
            return false;
        }
        int[] leaves = tree.leaves;
        double[] vertices = index.vertices;
        int parity = leaves[entry];
        int at = entry + 2;
        do {
            int result = RayParity.of(vertices, leaves[at], x, y, tolerance);
            if ((result & RayParity.CLOSE) != 0
                    && edge.load(vertices, leaves[at] >>> RayParity.FLAG_BITS).isWithin(x, y, tolerance)) {
                return true;
            }
            parity ^= result;
        } while (++at < nextEntry);
        return (parity & 1) != 0;
    }
}
