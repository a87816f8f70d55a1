package io.weilan.fence;

import io.weilan.core.AirportSurface;
import io.weilan.core.BufferedLine;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;

/**
 * The slow twin of a shape. It shares no geometry with the engine: it looks at the true boundary from the point in
 * question, by GeographicLib's distance and azimuth, and sums the angles.
 */
final class SlowShape {
    final List<DoubleFunction<Spot>> curves = new ArrayList<>();
    private final Shape shape;

    SlowShape(Shape shape) {
        this.shape = shape;
        if (shape instanceof Polygon polygon) {
            addRing(polygon.shell(), polygon.edges());
            polygon.holes().forEach(hole -> addRing(hole, polygon.edges()));
        } else if (shape instanceof Sector sector) {
            Spot origin = Spot.of(sector.origin());
            DoubleFunction<Spot> rim =
                    f -> origin.moved(sector.beginDegrees() + f * sector.sweepDegrees(), sector.radiusMetres());
            curves.add(rim);
            if (!sector.isCircle()) {
                curves.add(geodesic(rim.apply(1), origin));
                curves.add(geodesic(origin, rim.apply(0)));
            }
        } else if (shape instanceof AirportSurface airport) {
            addAirport(airport);
        } else {
            List<Position> points = ((BufferedLine) shape).points();
            for (int i = 1; i < points.size(); i++) {
                curves.add(geodesic(Spot.of(points.get(i - 1)), Spot.of(points.get(i))));
            }
        }
    }

    /** The distance to the boundary, negative inside. Within overlapping legs of a buffered line it is too small. */
    double signedMetres(Spot from) {
        if (shape instanceof BufferedLine line) {
            double least = Double.POSITIVE_INFINITY;
            for (int leg = 0; leg < curves.size(); leg++) {
                View view = new View(from);
                view.follow(curves.get(leg));
                least = Math.min(least, view.metres - line.halfWidthsMetres().get(leg));
            }
            return least;
        }
        View view = new View(from);
        curves.forEach(view::follow);
        return Math.round(view.radians / (2 * Math.PI)) % 2 != 0 ? -view.metres : view.metres;
    }

    private void addRing(Ring ring, Polygon.Edges edges) {
        for (int i = 0; i < ring.size(); i++) {
            Spot a = Spot.of(ring.vertex(i));
            Spot b = Spot.of(ring.vertex((i + 1) % ring.size()));
            curves.add(
                    edges == Polygon.Edges.GEODESIC
                            ? geodesic(a, b)
                            : f -> new Spot(a.lat() + f * (b.lat() - a.lat()), a.lon() + f * (b.lon() - a.lon())));
        }
    }

    private void addAirport(AirportSurface airport) {
        List<Spot> corners = airport.corners().stream().map(Spot::of).toList();
        Spot middle = geodesic(corners.get(0), corners.get(6)).apply(0.5);
        for (int i = 0; i < 12; i++) {
            Spot a = corners.get(i);
            Spot b = corners.get((i + 1) % 12);
            int arc = AirportSurface.ARC_STARTS.indexOf(i);
            if (arc < 0) {
                curves.add(geodesic(a, b));
            } else {
                DoubleFunction<Spot> one = arc(a, b, airport.arcRadiiMetres().get(arc), 1);
                DoubleFunction<Spot> other = arc(a, b, airport.arcRadiiMetres().get(arc), -1);
                curves.add(middle.to(one.apply(0.5)).s12 > middle.to(other.apply(0.5)).s12 ? one : other);
            }
        }
    }

    /** Swings the centre round one end until it is a radius from the other too. */
    private static DoubleFunction<Spot> arc(Spot a, Spot b, double radius, int side) {
        double low = 0;
        double high = 90;
        for (int i = 0; i < 50; i++) {
            double angle = (low + high) / 2;
            if (a.moved(a.to(b).azi1 + side * angle, radius).to(b).s12 < radius) {
                low = angle;
            } else {
                high = angle;
            }
        }
        Spot centre = a.moved(a.to(b).azi1 + side * low, radius);
        double begin = centre.to(a).azi1;
        double sweep = Math.IEEEremainder(centre.to(b).azi1 - begin, 360);
        return f -> centre.moved(begin + f * sweep, radius);
    }

    private static DoubleFunction<Spot> geodesic(Spot a, Spot b) {
        GeodesicLine line = Geodesic.WGS84.InverseLine(a.lat(), a.lon(), b.lat(), b.lon());
        return f -> {
            GeodesicData on = line.Position(f * line.Distance());
            return new Spot(on.lat2, on.lon2);
        };
    }

    /** Curves on the azimuthal equidistant plane of one point, halved until their chords will do. */
    private static final class View {
        final Spot from;
        double metres = Double.POSITIVE_INFINITY;
        double radians;

        View(Spot from) {
            this.from = from;
        }

        void follow(DoubleFunction<Spot> curve) {
            Point2D middle = see(curve.apply(0.5));
            follow(curve, 0, 0.5, see(curve.apply(0)), middle);
            follow(curve, 0.5, 1, middle, see(curve.apply(1)));
        }

        private void follow(DoubleFunction<Spot> curve, double begin, double end, Point2D a, Point2D b) {
            Point2D middle = see(curve.apply((begin + end) / 2));
            Line2D chord = new Line2D.Double(a, b);
            double bend = chord.ptSegDist(middle);
            double distance = chord.ptSegDist(0, 0);
            if (bend < 0.001 || bend < 0.25 * (distance - metres)) {
                metres = Math.min(metres, distance);
                radians += Math.atan2(
                        a.getX() * b.getY() - a.getY() * b.getX(), a.getX() * b.getX() + a.getY() * b.getY());
            } else {
                follow(curve, begin, (begin + end) / 2, a, middle);
                follow(curve, (begin + end) / 2, end, middle, b);
            }
        }

        private Point2D see(Spot spot) {
            GeodesicData line = from.to(spot);
            metres = Math.min(metres, line.s12);
            double azimuth = Math.toRadians(line.azi1);
            return new Point2D.Double(line.s12 * Math.sin(azimuth), line.s12 * Math.cos(azimuth));
        }
    }
}
