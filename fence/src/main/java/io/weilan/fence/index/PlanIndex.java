package io.weilan.fence.index;

import io.weilan.fence.plane.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Regions of the plane, numbered as "parts", in two quadtrees. The tree for points has small leaves, so that a point is
 * tested against few edges. The tree for paths has large leaves, because to scan a long list is faster than to walk
 * down a deep tree. Immutable.
 */
public final class PlanIndex {
    final double[] vertices;

    /** Where each part's vertices begin, and then where the last part's end. */
    private final int[] partOffsets;

    /** Laid out by {@link PointTreeBuilder}, as are the covers. */
    final Quadtree pointTree;

    final int[] covers;

    /** Its leaves hold {@link Runs}. */
    final Quadtree pathTree;

    PlanIndex(double[] vertices, int[] partOffsets, Quadtree pointTree, int[] covers, Quadtree pathTree) {
        this.vertices = vertices;
        this.partOffsets = partOffsets;
        this.pointTree = pointTree;
        this.covers = covers;
        this.pathTree = pathTree;
    }

    /** A copy of each ring of a part. A ring near the antimeridian comes once for each side. */
    public List<double[]> rings(int part) {
        List<double[]> rings = new ArrayList<>();
        int first = partOffsets[part];
        for (int at = first; at < partOffsets[part + 1]; at += Edge.STRIDE) {
            if (at > first && vertices[at] == vertices[first] && vertices[at + 1] == vertices[first + 1]) {
                rings.add(Arrays.copyOfRange(vertices, first, at + Edge.STRIDE));
                first = at + Edge.STRIDE;
            }
        }
        return rings;
    }

    public double[] vertices() {
        return vertices;
    }
}
