package io.weilan.fence.index;

/**
 * Point in region from the edges of one cell alone. A ray runs east from the point. The edges that miss the cell
 * change its count of crossings only where the point passes the height of an end that they share with the cell's own
 * edges, east of the cell; so those ends, and one constant for the cell, replace all the other edges.
 */
final class RayParity {
    static final int A_IS_EAST = 1;
    static final int B_IS_EAST = 2;
    static final int FLAG_BITS = 2;

    /** Set in a result when the point may be within the tolerance of the edge. */
    static final int CLOSE = 2;

    private RayParity() {}

    /**
     * Bit 0 is the edge's share of the parity. Signs are read as bits, because the processor could not predict a branch
     * on them.
     */
    static int of(double[] vertices, int edgeReference, double x, double y, double tolerance) {
        int edge = edgeReference >>> FLAG_BITS;
        double ax = vertices[edge] - x;
        double ay = vertices[edge + 1] - y;
        double bulge = vertices[edge + 2];
        double bx = vertices[edge + 3] - x;
        double by = vertices[edge + 4] - y;
        // Adding zero turns -0.0 into 0.0, so that a point on the chord is on one side for both tests below.
        double cross = ax * by - ay * bx + 0.0;
        double dot = ax * bx + ay * by;
        double side = cross + bulge * dot;
        int aAbove = isNegative(0 - ay);
        int bAbove = isNegative(0 - by);
        int right = ay == 0 && by == 0 ? isNegative(bx - ax) : isNegative(cross);
        int crossesChord = (aAbove ^ bAbove) & (right ^ bAbove);
        int betweenChordAndArc = isNegative(dot) & (right ^ isNegative(side));
        int ends = (aAbove & edgeReference) ^ (bAbove & edgeReference >> 1);
        double closeness = 1.5 * tolerance * (Math.abs(bx - ax) + Math.abs(by - ay) + tolerance);
        return (crossesChord ^ betweenChordAndArc ^ ends) | (isNegative(Math.abs(side) - closeness) << 1);
    }

    static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
