package io.weilan.fence.index;

/**
 * Regions of the plane, numbered as "parts", in two quadtrees. A point wants few edges in its one leaf. A path wants
 * few leaves, since a processor tests a long list faster than it guesses its way down a tree. Immutable.
 */
public final class PlanIndex {
    final double[] vertices;

    /** Laid out by {@link PointTreeBuilder}, as are the covers. */
    final Quadtree pointTree;

    final int[] covers;

    /** Its leaves hold {@link Runs}. */
    final Quadtree pathTree;

    PlanIndex(double[] vertices, Quadtree pointTree, int[] covers, Quadtree pathTree) {
        this.vertices = vertices;
        this.pointTree = pointTree;
        this.covers = covers;
        this.pathTree = pathTree;
    }

    public double[] vertices() {
        return vertices;
    }
}
