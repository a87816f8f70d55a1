package io.weilan.benchmarks.fence;

import com.google.common.geometry.S2ContainsPointQuery;
import com.google.common.geometry.S2LatLng;
import com.google.common.geometry.S2LaxPolygonShape;
import com.google.common.geometry.S2Point;
import com.google.common.geometry.S2ShapeIndex;
import io.weilan.core.Fence;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Volume;
import io.weilan.fence.Outlines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.geo.Component2D;
import org.apache.lucene.geo.LatLonGeometry;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Fences as each peer wants them. The peers know no arcs or geodesics, so they get chords. */
final class PeerShapes {
    /** Half goes to arcs and half to long edges, and no edge is both: so about the 0.1 m that the engine promises. */
    private static final double TOLERANCE_METRES = 0.2;

    /** S2's edges are great circles, which over this length stay within 0.2 m of a parallel up to 70 degrees. */
    private static final double S2_EDGE_DEGREES = 0.03;

    private static final GeometryFactory JTS = new GeometryFactory();

    private PeerShapes() {}

    static List<Polygon> outlines(Volume volume) {
        return Outlines.of(volume.shape(), TOLERANCE_METRES);
    }

    static org.locationtech.jts.geom.Polygon jts(Polygon polygon) {
        return JTS.createPolygon(
                jts(polygon.shell()),
                polygon.holes().stream().map(PeerShapes::jts).toArray(LinearRing[]::new));
    }

    static Component2D lucene(List<Fence> fences) {
        return LatLonGeometry.create(outlines(fences)
                .map(polygon -> lucene(polygon.shell(), polygon.holes()))
                .toArray(LatLonGeometry[]::new));
    }

    static S2ContainsPointQuery s2(List<Fence> fences) {
        S2ShapeIndex index = new S2ShapeIndex();
        outlines(fences).forEach(polygon -> {
            List<List<S2Point>> loops = new ArrayList<>(List.of(s2(polygon.shell(), true)));
            polygon.holes().forEach(hole -> loops.add(s2(hole, false)));
            index.add(S2LaxPolygonShape.create(loops));
        });
        return new S2ContainsPointQuery(index);
    }

    private static Stream<Polygon> outlines(List<Fence> fences) {
        return fences.stream().flatMap(fence -> fence.volumes().stream()).flatMap(volume -> outlines(volume).stream());
    }

    private static List<Position> closed(Ring ring) {
        return Stream.concat(ring.vertices().stream(), Stream.of(ring.vertex(0)))
                .toList();
    }

    private static LinearRing jts(Ring ring) {
        return JTS.createLinearRing(closed(ring).stream()
                .map(vertex -> new Coordinate(vertex.lonDegrees(), vertex.latDegrees()))
                .toArray(Coordinate[]::new));
    }

    private static org.apache.lucene.geo.Polygon lucene(Ring shell, List<Ring> holes) {
        return new org.apache.lucene.geo.Polygon(
                closed(shell).stream().mapToDouble(Position::latDegrees).toArray(),
                closed(shell).stream().mapToDouble(Position::lonDegrees).toArray(),
                holes.stream().map(hole -> lucene(hole, List.of())).toArray(org.apache.lucene.geo.Polygon[]::new));
    }

    private static List<S2Point> s2(Ring ring, boolean counterClockwise) {
        Coordinate[] points = Densifier.densify(jts(ring), S2_EDGE_DEGREES).getCoordinates();
        List<S2Point> loop = new ArrayList<>();
        for (int i = 1; i < points.length; i++) {
            loop.add(S2LatLng.fromDegrees(points[i].y, points[i].x).toPoint());
        }
        if (Orientation.isCCW(points) != counterClockwise) {
            Collections.reverse(loop);
        }
        return loop;
    }
}
