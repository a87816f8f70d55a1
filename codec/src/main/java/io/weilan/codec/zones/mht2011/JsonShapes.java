package io.weilan.codec.zones.mht2011;

import io.weilan.codec.internal.fences.MhtValues;
import io.weilan.codec.internal.fences.Rings;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.text.Warnings;
import io.weilan.codec.internal.units.LengthUnit;
import io.weilan.core.AirportSurface;
import io.weilan.core.BadInputException;
import io.weilan.core.FenceKind;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.Wgs84;
import java.util.List;
import java.util.stream.Stream;

/** The three shapes of MH/T 2011 table A.4, in the units of table 21. */
final class JsonShapes {
    private static final int LARGEST_DEGREES = 180;

    private JsonShapes() {}

    /** The shapes whose union is the fence; none for an open zone that cannot be read safely. */
    static List<Shape> read(Json shape, Json type, FenceKind kind, String id, Warnings warnings) {
        long code = type.isBlank() ? inferType(shape) : type.whole();
        if (code == MhtValues.AIRPORT_SURFACE) {
            return List.of(airportSurface(shape));
        }
        if (code == MhtValues.POLYGON) {
            return prism(shape, kind, id, warnings);
        }
        if (code == MhtValues.SECTOR) {
            return List.of(sector(shape));
        }
        throw type.refuse("is " + code + "; it must be 0, 1 or 2");
    }

    private static int inferType(Json shape) {
        if (shape.has("A1")) {
            return MhtValues.AIRPORT_SURFACE;
        }
        return shape.has("origin") ? MhtValues.SECTOR : MhtValues.POLYGON;
    }

    private static Sector sector(Json shape) {
        Position origin = positions(shape.get("origin")).get(0);
        double radiusMetres = shape.get("radius").metres(LengthUnit.CENTIMETRE);
        if (!shape.has("begin", "end")) {
            return Sector.circle(origin, radiusMetres);
        }
        return new Sector(
                origin,
                radiusMetres,
                shape.get("begin").number() / 10,
                shape.get("end").number() / 10);
    }

    private static AirportSurface airportSurface(Json shape) {
        List<String> names = AirportSurface.CORNER_NAMES;
        return new AirportSurface(
                names.stream().map(name -> positions(shape.get(name)).get(0)).toList(),
                AirportSurface.ARC_STARTS.stream()
                        .map(start -> arcRadiusMetres(shape.get("arc"), names.get(start), names.get(start + 1)))
                        .toList());
    }

    private static double arcRadiusMetres(Json arcs, String from, String to) {
        for (Json arc : arcs.items()) {
            List<String> ends = arc.get("endpoint").map(end -> Texts.key(end.text()));
            if (ends.contains(Texts.key(from)) && ends.contains(Texts.key(to))) {
                return arc.get("radius").metres(LengthUnit.CENTIMETRE);
            }
        }
        throw arcs.refuse("has no arc with the endpoints " + from + " and " + to);
    }

    private static List<Shape> prism(Json shape, FenceKind kind, String id, Warnings warnings) {
        List<Polygon> faces = Stream.of(shape.get("bottom"), shape.get("top"))
                .filter(face -> face.item(0).isPresent())
                .map(face -> Rings.polygon(positions(face)))
                .toList();
        if (faces.isEmpty()) {
            throw shape.get("bottom").refuse("is missing");
        }
        Polygon bottom = faces.get(0);
        Polygon top = faces.get(faces.size() - 1);
        if (Rings.same(bottom.shell(), top.shell())) {
            return List.of(bottom);
        }
        if (kind != FenceKind.OPEN) {
            warnings.add(id, "bottom and top differ; the fence covers both");
            return List.of(bottom, top);
        }
        boolean topInside = Rings.contains(bottom.shell(), top.shell());
        if (topInside || Rings.contains(top.shell(), bottom.shell())) {
            warnings.add(id, "bottom and top differ; only the inner one is open");
            return List.of(topInside ? top : bottom);
        }
        warnings.add(id, "bottom and top differ and neither lies within the other; the open zone is left out");
        return List.of();
    }

    private static List<Position> positions(Json points) {
        List<Position> positions = Rings.points(
                points.items(),
                point -> Position.ofDegrees(
                        coordinateE7(point.get("lat")) / Wgs84.E7, coordinateE7(point.get("lng", "lon")) / Wgs84.E7));
        int largest = positions.stream()
                .mapToInt(point -> Math.max(Math.abs(point.lonE7()), Math.abs(point.latE7())))
                .max()
                .orElse(0);
        if (positions.isEmpty()) {
            throw points.refuse("is missing");
        }
        if (largest > 0 && largest <= LARGEST_DEGREES) {
            throw inDegrees(points);
        }
        return positions;
    }

    private static long coordinateE7(Json coordinate) {
        double value = coordinate.number();
        if (value != Math.rint(value) && Math.abs(value) <= LARGEST_DEGREES) {
            throw inDegrees(coordinate);
        }
        return Math.round(value);
    }

    private static BadInputException inDegrees(Json value) {
        return value.refuse("seems to be in degrees; table 21 wants degrees times 10,000,000");
    }
}
