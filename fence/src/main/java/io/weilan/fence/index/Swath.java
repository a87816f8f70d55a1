package io.weilan.fence.index;

import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Path;

/**
 * Bounds the points within a radius of the first stretch of a path: a box in the path's frame and, for a circle, a
 * ring. Its tests may give a false yes, but never a false no. It keeps a copy of the frame, which is faster to read.
 */
final class Swath {
    private double startX;
    private double startY;
    private double directionX;
    private double directionY;
    private double curvature;
    private double spread;
    private double radius;
    private double middleAlong;
    private double middleAcross;
    private double halfAlong;
    private double halfAcross;

    void set(Path path, double length, double newRadius) {
        startX = path.startX();
        startY = path.startY();
        directionX = path.directionX();
        directionY = path.directionY();
        curvature = path.curvature();
        spread = Math.abs(directionX) + Math.abs(directionY);
        resize(length, newRadius);
    }

    void resize(double length, double newRadius) {
        radius = newRadius;
        double back = 0;
        double ahead = length;
        double aside = 0;
        if (curvature != 0) {
            double turnRadius = 1 / curvature;
            back = length > Math.PI * Math.abs(turnRadius) ? Math.abs(turnRadius) : 0;
            ahead = Math.min(length, Math.abs(turnRadius));
            aside = turnRadius * Math.min(0.5 * length * length * curvature * curvature, 2);
        }
        middleAlong = (ahead - back) / 2;
        halfAlong = (ahead + back) / 2 + newRadius;
        middleAcross = aside / 2;
        halfAcross = Math.abs(aside) / 2 + newRadius;
    }

    /** Empties the swath, so that every later test says no. */
    void clear() {
        halfAcross = Double.NEGATIVE_INFINITY;
    }

    boolean isCleared() {
        return halfAcross < 0;
    }

    double centreX() {
        return startX + middleAlong * directionX - middleAcross * directionY;
    }

    double centreY() {
        return startY + middleAlong * directionY + middleAcross * directionX;
    }

    double halfWidth() {
        return halfAlong * Math.abs(directionX) + halfAcross * Math.abs(directionY);
    }

    double halfHeight() {
        return halfAlong * Math.abs(directionY) + halfAcross * Math.abs(directionX);
    }

    double along(double x, double y) {
        return (x - startX) * directionX + (y - startY) * directionY;
    }

    double across(double x, double y) {
        return (y - startY) * directionX - (x - startX) * directionY;
    }

    /** Takes a square that is upright on the plane, by its centre in the path's frame. */
    boolean meetsSquare(double along, double across, double half) {
        double extent = half * spread;
        return Math.abs(across - middleAcross) <= halfAcross + extent
                && Math.abs(along - middleAlong) <= halfAlong + extent
                && (curvature == 0 || meetsRing(along, across, half * 1.4143));
    }

    /**
     * A bit for each of at most 64 runs, set where the box meets its disc. It has no branch, because the processor
     * could not predict one.
     */
    long runsMet(int[] runs, int from, int to) {
        double centreX = centreX();
        double centreY = centreY();
        long missed = -1;
        int run = to;
        do {
            run -= Runs.STRIDE;
            double x = runs[run + Runs.X] - centreX;
            double y = runs[run + Runs.Y] - centreY;
            double reach = runs[run + Runs.RADIUS];
            missed = missed << 1
                    | isEitherNegative(
                            halfAlong + reach - Math.abs(x * directionX + y * directionY),
                            halfAcross + reach - Math.abs(y * directionX - x * directionY));
        } while (run != from);
        return ~missed;
    }

    /** A bit for each edge of a run, set where the box meets the edge's own box in the path's frame. */
    int edgesMet(double[] vertices, int first, int count, double sagitta) {
        double centreX = centreX();
        double centreY = centreY();
        double length = 2 * (halfAlong + sagitta);
        double width = 2 * (halfAcross + sagitta);
        int offset = first + Edge.STRIDE * count;
        double x = vertices[offset] - centreX;
        double y = vertices[offset + 1] - centreY;
        double alongB = x * directionX + y * directionY;
        double acrossB = y * directionX - x * directionY;
        int missed = -1;
        do {
            offset -= Edge.STRIDE;
            x = vertices[offset] - centreX;
            y = vertices[offset + 1] - centreY;
            double alongA = x * directionX + y * directionY;
            double acrossA = y * directionX - x * directionY;
            missed = missed << 1
                    | isEitherNegative(
                            length + Math.abs(alongA - alongB) - Math.abs(alongA + alongB),
                            width + Math.abs(acrossA - acrossB) - Math.abs(acrossA + acrossB));
            alongB = alongA;
            acrossB = acrossA;
        } while (offset != first);
        return ~missed;
    }

    /** True for a straight path, which has no ring. */
    boolean ringMeetsEdge(double[] vertices, int offset) {
        if (curvature == 0) {
            return true;
        }
        double halfX = (vertices[offset + 3] - vertices[offset]) / 2;
        double halfY = (vertices[offset + 4] - vertices[offset + 1]) / 2;
        double x = vertices[offset] + halfX;
        double y = vertices[offset + 1] + halfY;
        return chordMeetsRing(
                along(x, y),
                across(x, y),
                halfX * directionX + halfY * directionY,
                halfY * directionX - halfX * directionY,
                Edge.sagittaBound(vertices, offset));
    }

    private static int isEitherNegative(double one, double other) {
        return (int) ((Double.doubleToRawLongBits(one) | Double.doubleToRawLongBits(other)) >>> 63);
    }

    private boolean meetsRing(double along, double across, double reach) {
        double distance = reach + radius;
        return Math.abs(0.5 * curvature * (along * along + across * across - distance * distance) - across) <= distance
                || Math.abs(curvature) * distance > 1;
    }

    /**
     * Along the chord, {@code κ|p|²/2 - p.across} is a parabola in the share from its middle. Its range is compared
     * with the range that it takes within the ring.
     */
    private boolean chordMeetsRing(double along, double across, double toEndAlong, double toEndAcross, double sagitta) {
        double distance = sagitta + radius;
        double middle = 0.5 * curvature * (along * along + across * across - distance * distance) - across;
        double slope = curvature * (along * toEndAlong + across * toEndAcross) - toEndAcross;
        double halfBend = 0.25 * curvature * (toEndAlong * toEndAlong + toEndAcross * toEndAcross);
        return Math.abs(middle + halfBend) <= distance + Math.abs(slope) + Math.abs(halfBend)
                || Math.abs(curvature) * distance > 1;
    }
}
