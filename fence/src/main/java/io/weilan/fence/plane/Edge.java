package io.weilan.fence.plane;

/**
 * A reusable view of one edge: a circular arc of at most a quarter turn from A to B, or a straight line.
 *
 * <p>Its bulge is the tangent of the angle between chord and arc, positive when the arc lies to the left of the
 * chord. Line and arc share one equation, {@code side(p) = bulge (p-A)·(p-B) + (B-A)×(p-A) = 0}, which stays
 * accurate for a very flat arc. A ring is stored as {@code x, y, bulge} for each vertex, the first repeated last;
 * an edge is named by the offset of its first vertex.
 */
public final class Edge {
    public static final int STRIDE = 3;

    double ax;
    double ay;
    double bx;
    double by;
    double bulge;
    private double nearestX;
    private double nearestY;

    public Edge load(double[] vertices, int edge) {
        return set(vertices[edge], vertices[edge + 1], vertices[edge + 3], vertices[edge + 4], vertices[edge + 2]);
    }

    public Edge set(double ax, double ay, double bx, double by, double bulge) {
        this.ax = ax;
        this.ay = ay;
        this.bx = bx;
        this.by = by;
        this.bulge = bulge;
        return this;
    }

    /** An upper bound on the sagitta, which is the greatest distance between the arc and its chord. */
    public static double sagittaBound(double dx, double dy, double bulge) {
        return 0.25 * Math.abs(bulge) * (Math.abs(dx) + Math.abs(dy));
    }

    public static double sagittaBound(double[] vertices, int edge) {
        return sagittaBound(
                vertices[edge + 3] - vertices[edge], vertices[edge + 4] - vertices[edge + 1], vertices[edge + 2]);
    }

    public boolean isWithin(double x, double y, double radius) {
        double excess = Math.abs(side(x, y)) - Math.abs(bulge) * radius * radius;
        if (excess > 0 && excess * excess > radius * radius * gradientSquared()) {
            return false;
        }
        return distanceTo(x, y) <= radius;
    }

    /** Returns the distance, and leaves the nearest point in {@link #nearestX} and {@link #nearestY}. */
    public double distanceTo(double x, double y) {
        if (isAbreast(x, y)) {
            double normalX = bulge * (2 * x - ax - bx) - (by - ay);
            double normalY = bulge * (2 * y - ay - by) + (bx - ax);
            double normal = Math.sqrt(normalX * normalX + normalY * normalY);
            if (normal > 0) {
                double toTheLeft = 2 * side(x, y) / (Math.sqrt(gradientSquared()) + normal);
                nearestX = x - toTheLeft * normalX / normal;
                nearestY = y - toTheLeft * normalY / normal;
                return Math.abs(toTheLeft);
            }
        }
        double toA = (x - ax) * (x - ax) + (y - ay) * (y - ay);
        double toB = (x - bx) * (x - bx) + (y - by) * (y - by);
        nearestX = toA <= toB ? ax : bx;
        nearestY = toA <= toB ? ay : by;
        return Math.sqrt(toA <= toB ? toA : toB);
    }

    public double nearestX() {
        return nearestX;
    }

    public double nearestY() {
        return nearestY;
    }

    /** Whether a point is beside the edge: between the two lines that are at right angles to it at its ends. */
    boolean isAbreast(double x, double y) {
        double dx = bx - ax;
        double dy = by - ay;
        return (x - ax) * (dx - bulge * dy) + (y - ay) * (dy + bulge * dx) >= 0
                && (x - bx) * (dx + bulge * dy) + (y - by) * (dy - bulge * dx) <= 0;
    }

    /** The square of how fast {@code side} grows across the edge. */
    double gradientSquared() {
        return ((bx - ax) * (bx - ax) + (by - ay) * (by - ay)) * (1 + bulge * bulge);
    }

    private double side(double x, double y) {
        return bulge * ((x - ax) * (x - bx) + (y - ay) * (y - by)) + (bx - ax) * (y - ay) - (by - ay) * (x - ax);
    }
}
