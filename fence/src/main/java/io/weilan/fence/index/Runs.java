package io.weilan.fence.index;

/**
 * The layout of a leaf of the path tree: the offset of its end, and then its runs. A run is some consecutive edges of
 * one ring, with a disc round what they have in the cell.
 */
final class Runs {
    static final int X = 0;
    static final int Y = 1;
    static final int RADIUS = 2;
    static final int PART = 3;

    /** The number of the first vertex, above the count of edges. */
    static final int EDGES = 4;

    /** No edge strays further from its chord. */
    static final int SAGITTA = 5;

    static final int STRIDE = 6;
    static final int COUNT_BITS = 4;
    static final int MAX_EDGES = (1 << COUNT_BITS) - 1;

    private Runs() {}
}
