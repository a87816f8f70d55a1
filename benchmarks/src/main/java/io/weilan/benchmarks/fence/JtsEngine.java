package io.weilan.benchmarks.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.Polygon;
import io.weilan.core.Volume;
import io.weilan.core.Wgs84;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.ItemVisitor;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The same questions put to JTS, as fast as we can make it: an STRtree of point locators, an STRtree of segments for
 * the track, visitors in place of result lists, heights and times tested before geometry, and no work past a breach.
 */
final class JtsEngine {
    private static final double HORIZON_SECONDS = 60;

    private final STRtree areas = new STRtree();
    private final STRtree segments = new STRtree();
    private final Envelope envelope = new Envelope();
    private final Coordinate point = new Coordinate();
    private final ItemVisitor containment = item -> visitForContainment((Area) item);
    private final ItemVisitor beginnings = item -> visitBeginnings((Area) item);
    private final ItemVisitor crossings = item -> visitCrossing((Segment) item);
    private AircraftState state = new AircraftState();
    private double lon;
    private double lat;
    private double lonPerSecond;
    private double latPerSecond;
    private double firstSeconds;
    private boolean contained;

    JtsEngine(List<Fence> fences, boolean withSegments) {
        for (Fence fence : fences) {
            for (Volume volume : fence.volumes()) {
                for (Polygon outline : PeerShapes.outlines(volume)) {
                    add(PeerShapes.jts(outline), new Applicability(fence, volume), withSegments);
                }
            }
        }
        areas.build();
        segments.build();
    }

    boolean contains(double lonDegrees, double latDegrees) {
        point.x = lonDegrees;
        point.y = latDegrees;
        envelope.init(point);
        contained = false;
        areas.query(envelope, containment);
        return contained;
    }

    double secondsToConflict(AircraftState newState) {
        if (state != newState) {
            state = newState;
        }
        lon = state.lonDegrees();
        lat = state.latDegrees();
        latPerSecond = state.northMetresPerSecond() / Wgs84.metresPerDegreeOfLatitude(lat);
        lonPerSecond = state.eastMetresPerSecond()
                / Wgs84.metresPerDegreeOfLongitude(lat + latPerSecond * HORIZON_SECONDS / 2);
        firstSeconds = Double.POSITIVE_INFINITY;
        envelope.init(lon, lon + lonPerSecond * HORIZON_SECONDS, lat, lat + latPerSecond * HORIZON_SECONDS);
        contained = false;
        areas.query(envelope, beginnings);
        if (contained && firstSeconds > 0) {
            segments.query(envelope, crossings);
        }
        return firstSeconds;
    }

    private void add(Geometry polygon, Applicability when, boolean withSegments) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygon);
        locator.locate(polygon.getCoordinate());
        areas.insert(polygon.getEnvelopeInternal(), new Area(polygon.getEnvelopeInternal(), locator, when));
        for (Object ring : withSegments ? LinearComponentExtracter.getLines(polygon) : List.of()) {
            Coordinate[] points = ((Geometry) ring).getCoordinates();
            for (int i = 1; i < points.length; i++) {
                Coordinate a = points[i - 1];
                segments.insert(
                        new Envelope(a, points[i]), new Segment(a.x, a.y, points[i].x - a.x, points[i].y - a.y, when));
            }
        }
    }

    private void visitForContainment(Area area) {
        contained = contained || area.locator.locate(point) != Location.EXTERIOR;
    }

    /** Looks where the aircraft is at each moment at which the volume starts to apply, the present included. */
    private void visitBeginnings(Area area) {
        contained = true;
        double seconds = firstSeconds == 0 ? Double.POSITIVE_INFINITY : area.when.nextBeginning(state, -1);
        while (seconds < firstSeconds && seconds <= HORIZON_SECONDS) {
            point.x = lon + lonPerSecond * seconds;
            point.y = lat + latPerSecond * seconds;
            if (area.bounds.contains(point) && area.locator.locate(point) != Location.EXTERIOR) {
                firstSeconds = seconds;
            }
            seconds = area.when.nextBeginning(state, seconds);
        }
    }

    private void visitCrossing(Segment segment) {
        double toX = segment.x - lon;
        double toY = segment.y - lat;
        double cross = lonPerSecond * segment.dy - latPerSecond * segment.dx;
        double seconds = (toX * segment.dy - toY * segment.dx) / cross;
        double share = (toX * latPerSecond - toY * lonPerSecond) / cross;
        if (share >= 0
                && share <= 1
                && seconds >= 0
                && seconds < firstSeconds
                && seconds <= HORIZON_SECONDS
                && segment.when.appliesAt(state, seconds)) {
            firstSeconds = seconds;
        }
    }

    private record Area(Envelope bounds, IndexedPointInAreaLocator locator, Applicability when) {}

    private record Segment(double x, double y, double dx, double dy, Applicability when) {}
}
