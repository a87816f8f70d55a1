package io.weilan.fence.index;

import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Path;

/**
 * Bounds the points within a radius of the first stretch of a path: a box in the path's frame and, for a circle, a
 * ring. Its tests answer 1 or 0 without a branch on the outcome, and 1 in doubt.
 */
final class Swath {
    private final Path path;
    private double radius;
    private double spread;
    private double middleAlong;
    private double middleAcross;
    private double halfAlong;
    private double halfAcross;

    Swath(Path path) {
        this.path = path;
    }

    void set(double length, double newRadius) {
        radius = newRadius;
        spread = Math.abs(path.directionX()) + Math.abs(path.directionY());
        double curvature = path.curvature();
        double back = 0;
        double ahead = length;
        double aside = 0;
        if (curvature != 0) {
            double turnRadius = 1 / Math.abs(curvature);
            back = length > Math.PI * turnRadius ? turnRadius : 0;
            ahead = Math.min(length, turnRadius);
            aside = Math.min(0.5 * length * length / turnRadius, 2 * turnRadius);
        }
        middleAlong = (ahead - back) / 2;
        halfAlong = (ahead + back) / 2 + newRadius;
        middleAcross = Math.copySign(aside / 2, curvature);
        halfAcross = aside / 2 + newRadius;
    }

    /** It meets nothing from now on. */
    void clear() {
        halfAlong = Double.NEGATIVE_INFINITY;
    }

    double centreX() {
        return path.startX() + middleAlong * path.directionX() - middleAcross * path.directionY();
    }

    double centreY() {
        return path.startY() + middleAlong * path.directionY() + middleAcross * path.directionX();
    }

    double halfWidth() {
        return halfAlong * Math.abs(path.directionX()) + halfAcross * Math.abs(path.directionY());
    }

    double halfHeight() {
        return halfAlong * Math.abs(path.directionY()) + halfAcross * Math.abs(path.directionX());
    }

    /** Takes a square that is upright on the plane, by its centre in the path's frame. */
    int meetsSquare(double along, double across, double half) {
        return meetsBox(along, across, half * spread, half * spread, half * 1.4143);
    }

    int meetsEdge(double[] vertices, int offset) {
        double dx = vertices[offset + 3] - vertices[offset];
        double dy = vertices[offset + 4] - vertices[offset + 1];
        double x = vertices[offset] + dx / 2;
        double y = vertices[offset + 1] + dy / 2;
        double sagitta = Edge.sagittaBound(dx, dy, vertices[offset + 2]);
        double along = Math.abs(dx * path.directionX() + dy * path.directionY()) / 2 + sagitta;
        double across = Math.abs(dy * path.directionX() - dx * path.directionY()) / 2 + sagitta;
        return meetsBox(path.along(x, y), path.across(x, y), along, across, along + across);
    }

    static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    /** What is tested lies within the box, and within the reach of its centre. */
    private int meetsBox(double along, double across, double boxAlong, double boxAcross, double reach) {
        int misses = signBit(halfAlong + boxAlong - Math.abs(along - middleAlong))
                | signBit(halfAcross + boxAcross - Math.abs(across - middleAcross));
        double curvature = path.curvature();
        if (curvature != 0) {
            double distance = reach + radius;
            double offRing = 0.5 * curvature * (along * along + across * across - distance * distance) - across;
            misses |= signBit(distance - Math.abs(offRing)) & signBit(Math.abs(curvature) * distance - 1);
        }
        return misses ^ 1;
    }
}
