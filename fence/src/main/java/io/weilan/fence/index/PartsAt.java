package io.weilan.fence.index;

import io.weilan.fence.plane.Edge;

/** A reusable cursor over the parts that may hold a point. Asking whether one really does is a separate step. */
public final class PartsAt {
    public static final int END = -1;

    private final Edge edge = new Edge();
    private PlanIndex index;
    private double x;
    private double y;
    private int cover;
    private int nextEntry;
    private int entriesEnd;
    private int parity;
    private int edgesBegin;
    private int edgesEnd;

    public PartsAt(PlanIndex index) {
        this.index = index;
    }

    public void use(PlanIndex newIndex) {
        index = newIndex;
    }

    /** Returns false when no part is near. */
    public boolean start(double x, double y) {
        this.x = x;
        this.y = y;
        int reference = index.cellAt((int) x, (int) y);
        if ((reference & 1) == 0) {
            cover = reference >> 1;
            nextEntry = entriesEnd;
        } else {
            int leaf = reference >> 1;
            cover = index.leaves[leaf];
            entriesEnd = index.leaves[leaf + PlanIndex.LEAF_EDGES];
            edgesEnd = entriesEnd;
            nextEntry = leaf + PlanIndex.LEAF_ENTRIES;
        }
        return reference != PlanIndex.EMPTY;
    }

    /** The next part, or {@link #END}. */
    public int next() {
        edgesBegin = edgesEnd;
        if (cover != 0) {
            int part = index.covers[cover];
            cover = index.covers[cover + 1];
            return part;
        }
        if (nextEntry == entriesEnd) {
            return END;
        }
        parity = index.leaves[nextEntry];
        edgesEnd = index.leaves[nextEntry + 1];
        nextEntry += 2;
        return parity >> 1;
    }

    /** Whether the present part holds the point, or misses it by no more than a tolerance of at most 0.08 m. */
    public boolean holds(double tolerance) {
        if (edgesBegin == edgesEnd) {
            return true;
        }
        int[] leaves = index.leaves;
        double[] vertices = index.vertices;
        int inside = parity;
        int at = edgesBegin;
        do {
            int result = RayParity.of(vertices, leaves[at], x, y, tolerance);
            if ((result & RayParity.CLOSE) != 0
                    && edge.load(vertices, leaves[at] >>> RayParity.FLAG_BITS).isWithin(x, y, tolerance)) {
                return true;
            }
            inside ^= result;
        } while (++at != edgesEnd);
        return (inside & 1) != 0;
    }
}
