package io.weilan.fence.index;

import io.weilan.fence.plane.Edge;

/** An upright rectangle of the plane, for building the index. */
record Box(double minX, double minY, double maxX, double maxY) {
    static final Box EMPTY = new Box(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** With the padding of a cell, so that it overlaps each cell that holds the edge. */
    static Box ofEdge(double[] vertices, int offset) {
        double pad = Edge.sagittaBound(vertices, offset) + Quadtree.CELL_PADDING_UNITS;
        return new Box(
                Math.min(vertices[offset], vertices[offset + 3]) - pad,
                Math.min(vertices[offset + 1], vertices[offset + 4]) - pad,
                Math.max(vertices[offset], vertices[offset + 3]) + pad,
                Math.max(vertices[offset + 1], vertices[offset + 4]) + pad);
    }

    Box union(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    /** The two must overlap. */
    Box intersection(Box other) {
        return new Box(
                Math.max(minX, other.minX),
                Math.max(minY, other.minY),
                Math.min(maxX, other.maxX),
                Math.min(maxY, other.maxY));
    }
}
