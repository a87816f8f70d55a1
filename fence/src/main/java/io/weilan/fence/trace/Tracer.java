package io.weilan.fence.trace;

import io.weilan.core.AirportSurface;
import io.weilan.core.BufferedLine;
import io.weilan.core.Polygon;
import io.weilan.core.Ring;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.Wgs84;
import io.weilan.fence.plane.Mercator;
import io.weilan.fence.trace.Curve.Point;
import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.PolygonArea;

/** Traces each kind of shape into rings of arcs. */
public final class Tracer {
    private Tracer() {}

    /** The regions whose union is the shape. In each, the outer ring comes first. The rings may cross. */
    public static List<Region> trace(Shape shape) {
        if (shape instanceof Polygon polygon) {
            return List.of(polygon(polygon));
        } else if (shape instanceof Sector sector) {
            return List.of(new Region(List.of(sector(sector))));
        } else if (shape instanceof AirportSurface surface) {
            return List.of(new Region(List.of(airport(surface))));
        }
        BufferedLine line = (BufferedLine) shape;
        List<Region> legs = new ArrayList<>();
        for (int leg = 0; leg < line.halfWidthsMetres().size(); leg++) {
            Point from = Point.of(line.points().get(leg));
            Point to = Point.of(line.points().get(leg + 1)).near(from);
            legs.add(new Region(List.of(leg(from, to, line.halfWidthsMetres().get(leg)))));
        }
        return legs;
    }

    /** Whether the shape's own vertices can make its rings cross. */
    public static boolean needsValidation(Shape shape) {
        return shape instanceof Polygon || shape instanceof AirportSurface;
    }

    private static Region polygon(Polygon polygon) {
        List<double[]> rings = new ArrayList<>();
        double[] shell = ring(polygon.shell(), polygon.edges(), 0);
        rings.add(shell);
        double middleX = (Rings.minX(shell) + Rings.maxX(shell)) / 2;
        for (Ring hole : polygon.holes()) {
            double turns = Math.rint((middleX - hole.vertex(0).lonE7()) / Mercator.WORLD_UNITS);
            rings.add(ring(hole, polygon.edges(), polygon.edges() == Polygon.Edges.GEODESIC ? 360 * turns : 0));
        }
        return new Region(rings);
    }

    private static double[] ring(Ring ring, Polygon.Edges edges, double lonShiftDegrees) {
        RingFitter fitter = new RingFitter(
                new Point(ring.vertex(0).latDegrees(), ring.vertex(0).lonDegrees() + lonShiftDegrees));
        for (int i = 1; i <= ring.size(); i++) {
            Point next = Point.of(ring.vertex(i % ring.size()));
            if (edges == Polygon.Edges.GEODESIC) {
                fitter.geodesicTo(next);
            } else {
                fitter.lonLatTo(next);
            }
        }
        return fitter.close();
    }

    private static double[] sector(Sector sector) {
        Point origin = Point.of(sector.origin());
        Point rim = origin.moved(sector.beginDegrees(), sector.radiusMetres());
        RingFitter fitter = new RingFitter(rim);
        fitter.arc(origin, sector.radiusMetres(), sector.beginDegrees(), sector.sweepDegrees());
        if (!sector.isCircle()) {
            fitter.geodesicTo(origin);
            fitter.geodesicTo(rim);
        }
        return fitter.close();
    }

    private static double[] leg(Point from, Point to, double halfWidthMetres) {
        GeodesicData axis = from.towards(to);
        if (axis.s12 == 0) {
            RingFitter disc = new RingFitter(from.moved(0, halfWidthMetres));
            disc.arc(from, halfWidthMetres, 0, 360);
            return disc.close();
        }
        Curve out = Curve.besideGeodesic(from, to, halfWidthMetres);
        Curve back = Curve.besideGeodesic(to, from, halfWidthMetres);
        RingFitter fitter = new RingFitter(out.at(0));
        fitter.follow(out, out.at(1), 1);
        fitter.arc(to, halfWidthMetres, axis.azi2 - 90, 180);
        fitter.follow(back, back.at(1), 1);
        fitter.arc(from, halfWidthMetres, axis.azi1 + 90, 180);
        return fitter.close();
    }

    private static double[] airport(AirportSurface surface) {
        List<Point> corners = surface.corners().stream().map(Point::of).toList();
        PolygonArea area = new PolygonArea(Geodesic.WGS84, false);
        corners.forEach(corner -> area.AddPoint(corner.lat(), corner.lon()));
        boolean clockwise = area.Compute(false, true).area < 0;
        RingFitter fitter = new RingFitter(corners.get(0));
        for (int i = 0; i < corners.size(); i++) {
            Point next = corners.get((i + 1) % corners.size()).near(fitter.last());
            int arc = AirportSurface.ARC_STARTS.indexOf(i);
            if (arc < 0) {
                fitter.geodesicTo(next);
            } else {
                outwardArc(fitter, next, surface.arcRadiiMetres().get(arc), clockwise);
            }
        }
        return fitter.close();
    }

    /** The centre of an arc that bulges outward lies on the inner side of its chord. */
    private static void outwardArc(RingFitter fitter, Point to, double radiusMetres, boolean clockwise) {
        Point from = fitter.last();
        GeodesicData chord = from.towards(to);
        GeodesicData half = Geodesic.WGS84.Direct(from.lat(), from.lon(), chord.azi1, chord.s12 / 2);
        Point middle = new Point(half.lat2, half.lon2).near(from);
        Point centre = middle;
        double insetSquared = 0;
        for (int i = 0; i < 8; i++) {
            double reached = centre.towards(from).s12;
            insetSquared = Math.max(0, insetSquared + radiusMetres * radiusMetres - reached * reached);
            centre = middle.moved(half.azi2 + (clockwise ? 90 : -90), Math.sqrt(insetSquared));
        }
        GeodesicData begin = centre.towards(from);
        double sweep = Math.abs(Wgs84.wrapDegrees(centre.towards(to).azi1 - begin.azi1));
        Curve arc = Curve.arc(centre, begin.s12, begin.azi1, clockwise ? sweep : -sweep);
        fitter.follow(arc, to, (int) Math.ceil(sweep / 90));
    }
}
