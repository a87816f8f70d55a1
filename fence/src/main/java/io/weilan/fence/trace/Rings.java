package io.weilan.fence.trace;

import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Mercator;
import io.weilan.fence.plane.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Converts between rings of arcs and the straight-edged rings of JTS. */
public final class Rings {
    private Rings() {}

    /** Cuts each arc into chords that are never further from it than the tolerance. */
    public static Coordinate[] flatten(double[] ring, double toleranceMetres) {
        List<Coordinate> points = new ArrayList<>();
        Edge edge = new Edge();
        Path path = new Path();
        for (int at = 0; at < ring.length; at += Edge.STRIDE) {
            points.add(new Coordinate(ring[at], ring[at + 1]));
            if (ring[at + 2] != 0) {
                double length = path.aimBeside(edge.load(ring, at), 0, ring[at], ring[at + 1], Path.NEVER);
                double tolerance = toleranceMetres * Mercator.roughUnitsPerMetre(ring[at + 1]);
                int chords = (int) Math.ceil(length * Math.sqrt(Math.abs(path.curvature()) / (8 * tolerance)));
                for (int i = 1; i < chords; i++) {
                    path.moveTo(length * i / chords);
                    points.add(new Coordinate(path.pointX(), path.pointY()));
                }
            }
        }
        return points.toArray(Coordinate[]::new);
    }

    static double[] straight(Coordinate... closed) {
        double[] ring = new double[closed.length * Edge.STRIDE];
        for (int i = 0; i < closed.length; i++) {
            ring[i * Edge.STRIDE] = closed[i].x;
            ring[i * Edge.STRIDE + 1] = closed[i].y;
        }
        return ring;
    }

    public static double minX(double[] ring) {
        return -extremeX(ring, -1);
    }

    public static double maxX(double[] ring) {
        return extremeX(ring, 1);
    }

    private static double extremeX(double[] ring, int sign) {
        double extreme = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < ring.length; at += Edge.STRIDE) {
            extreme = Math.max(extreme, sign * ring[at]);
        }
        return extreme;
    }
}
