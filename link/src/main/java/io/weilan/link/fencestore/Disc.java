package io.weilan.link.fencestore;

import io.weilan.core.AirportSurface;
import io.weilan.core.BufferedLine;
import io.weilan.core.Fence;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import java.util.Collections;
import java.util.List;

/** The area of one request. */
record Disc(Position centre, double radiusMetres) {
    boolean holds(Disc other) {
        return centre.metresTo(other.centre) + other.radiusMetres <= radiusMetres;
    }

    boolean meets(Disc other) {
        return centre.metresTo(other.centre) <= radiusMetres + other.radiusMetres;
    }

    /** False in doubt. */
    boolean surelyHolds(Fence fence) {
        return fence.volumes().stream()
                .allMatch(volume -> Hull.of(volume.shape()).reachMetres(centre) <= radiusMetres);
    }

    /** True in doubt. */
    boolean mayMeet(Fence fence) {
        return fence.volumes().stream()
                .anyMatch(volume -> meets(Hull.of(volume.shape()).bound()));
    }

    /** The shape lies within the margin of the convex hull of the points. */
    private record Hull(List<Position> points, double marginMetres) {
        static Hull of(Shape shape) {
            if (shape instanceof Sector sector) {
                return new Hull(List.of(sector.origin()), sector.radiusMetres());
            }
            if (shape instanceof AirportSurface surface) {
                return new Hull(surface.corners(), Collections.max(surface.arcRadiiMetres()));
            }
            if (shape instanceof BufferedLine line) {
                return new Hull(line.points(), Collections.max(line.halfWidthsMetres()));
            }
            return new Hull(((Polygon) shape).shell().vertices(), 0);
        }

        double reachMetres(Position from) {
            return points.stream().mapToDouble(from::metresTo).max().orElseThrow() + marginMetres;
        }

        Disc bound() {
            return new Disc(points.get(0), reachMetres(points.get(0)));
        }
    }
}
