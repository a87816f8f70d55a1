package io.weilan.fence.plan;

/** A place on the plane where a path may turn, and what the search has learnt of it. */
final class Corner {
    /** A leg may miss the tangent by this many radians. */
    private static final double SLACK = 0.02;

    final double x;
    final double y;

    /** The length of the best path to it so far, in metres. */
    double metres = Double.POSITIVE_INFINITY;

    boolean tested;
    boolean blocked;

    /** The outline's unit directions before and after the corner; all 0 if a path may come from any side. */
    private final double inX;

    private final double inY;
    private final double outX;
    private final double outY;

    Corner(double x, double y) {
        this.x = x;
        this.y = y;
        inX = 0;
        inY = 0;
        outX = 0;
        outY = 0;
    }

    Corner(double x, double y, double inRadians, double outRadians) {
        this.x = x;
        this.y = y;
        inX = Math.cos(inRadians);
        inY = Math.sin(inRadians);
        outX = Math.cos(outRadians);
        outY = Math.sin(outRadians);
    }

    /** Whether a leg in this direction touches the outline here without cutting it, as each leg of a shortest path does. */
    boolean isTangent(double dx, double dy) {
        double before = dx * inY - dy * inX;
        double after = dx * outY - dy * outX;
        return before * after <= 0 || Math.min(before * before, after * after) <= SLACK * SLACK * (dx * dx + dy * dy);
    }
}
