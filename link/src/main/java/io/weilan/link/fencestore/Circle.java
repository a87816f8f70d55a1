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

/** The area that one fence request covers. */
record Circle(Position centre, double radiusMetres) {
    boolean contains(Circle other) {
        return centre.metresTo(other.centre) + other.radiusMetres <= radiusMetres;
    }

    boolean overlaps(Circle other) {
        return centre.metresTo(other.centre) <= radiusMetres + other.radiusMetres;
    }

    /** Whether the fence certainly lies within the circle. In doubt it returns false. */
    boolean surelyContains(Fence fence) {
        return fence.volumes().stream()
                .allMatch(volume -> Hull.of(volume.shape()).reachMetres(centre) <= radiusMetres);
    }

    /** Whether the fence may overlap the circle. In doubt it returns true. */
    boolean mayOverlap(Fence fence) {
        return fence.volumes().stream()
                .anyMatch(volume -> overlaps(Hull.of(volume.shape()).bound()));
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

        Circle bound() {
            return new Circle(points.get(0), reachMetres(points.get(0)));
        }
    }
}
