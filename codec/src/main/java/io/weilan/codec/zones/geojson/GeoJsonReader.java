package io.weilan.codec.zones.geojson;

import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.fences.GeoJsonPositions;
import io.weilan.codec.internal.fences.ZoneBuilder;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.text.Warnings;
import io.weilan.codec.internal.units.Heights;
import io.weilan.codec.internal.units.Times;
import io.weilan.core.BadInputException;
import io.weilan.core.FenceData;
import io.weilan.core.Polygon;
import io.weilan.core.Ring;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.Volume;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads GeoJSON, its profile ED-318, and ED-269, which borrows its coordinates. */
public final class GeoJsonReader {
    private static final Set<String> GEOMETRIES = Set.of(
            "point", "multipoint", "linestring", "multilinestring", "polygon", "multipolygon", "geometrycollection");
    private static final long HALF_TURN_E7 = 1_800_000_000L;

    private final ZoneId timeZone;
    private final FenceList fences = new FenceList();
    private final Warnings warnings = new Warnings();
    private int number;

    private GeoJsonReader(ZoneId timeZone) {
        this.timeZone = timeZone;
    }

    public static boolean recognises(Json root) {
        Json first = features(root).item(0);
        return root.has("features", "UASZoneList")
                || isEd269Zone(first)
                || GEOMETRIES.contains(type(first))
                || type(first).startsWith("feature");
    }

    public static boolean isEd269(Json root) {
        return root.has("UASZoneList") || isEd269Zone(features(root).item(0));
    }

    public static boolean isEd318(Json root) {
        return isEd318Feature(features(root).item(0));
    }

    public static FenceData read(Json root, ZoneId timeZone) {
        GeoJsonReader reader = new GeoJsonReader(timeZone);
        reader.collection(root);
        long expires = root.get("metadata")
                .get("validTo")
                .parseText(end -> Times.parseSpan("", end, timeZone).endUtcMillis());
        return new FenceData(reader.fences.toList(), reader.warnings.lines(), FenceData.NO_VERSION, expires, false);
    }

    private static Json features(Json root) {
        return root.get("features", "UASZoneList").or(root);
    }

    private static String type(Json object) {
        return object.get("type").isString() ? Texts.key(object.get("type").text()) : "";
    }

    private static boolean isEd269Zone(Json zone) {
        return zone.get("geometry").item(0).has("horizontalProjection")
                || (zone.has("restriction") && zone.has("identifier"));
    }

    private static boolean isEd318Feature(Json feature) {
        Json geometry = feature.get("geometry");
        return feature.get("properties").has("variant", "zoneAuthority", "limitedApplicability")
                || geometry.has("layer")
                || geometry.get("geometries").item(0).has("layer");
    }

    private void collection(Json collection) {
        GeoJsonPositions.requireWgs84(collection);
        for (Json feature : features(collection).items()) {
            if (feature.has("features", "UASZoneList")) {
                collection(feature);
            } else {
                feature(feature);
            }
        }
    }

    private void feature(Json feature) {
        if (!feature.isObject()) {
            throw feature.refuse("holds something that is no zone");
        }
        boolean ed269 = isEd269Zone(feature);
        Json source = ed269 ? feature : feature.get("properties");
        Map<String, String> properties = properties(source);
        if (!feature.get("id").isBlank()) {
            properties.putIfAbsent("id", localised(feature.get("id")));
        }
        if (isEd318Feature(feature)) {
            properties.putIfAbsent("restriction", properties.getOrDefault("type", ""));
        }
        ZoneBuilder zone = new ZoneBuilder(properties, ++number, fences, warnings);
        try {
            GeoJsonPositions.requireWgs84(feature);
            Json geometry = GEOMETRIES.contains(type(feature)) ? feature : feature.get("geometry");
            for (Json part : geometry.items()) {
                if (ed269) {
                    ed269Volume(part, zone);
                } else {
                    geometry(part, part.get("layer"), zone);
                }
            }
            Json periods = source.get("limitedApplicability", "applicability");
            zone.finish(periods.isArray() || periods.isObject() ? periods : null, timeZone);
        } catch (BadInputException e) {
            throw e.at(zone.place(feature.line()));
        }
    }

    private static Map<String, String> properties(Json object) {
        Map<String, String> properties = new LinkedHashMap<>();
        for (Json member : object.members()) {
            String key = Texts.key(member.name());
            boolean scalar = !member.isArray() && !member.isObject();
            if (member.isPresent() && (scalar || key.equals("name"))) {
                properties.putIfAbsent(key, localised(member));
            }
        }
        return properties;
    }

    /** ED-318 gives a name in several languages; the first is taken. */
    private static String localised(Json value) {
        Json first = value.item(0);
        return (first.isObject() || first.isArray() ? first.get("text") : first).text();
    }

    private void ed269Volume(Json volume, ZoneBuilder zone) {
        Json projection = volume.get("horizontalProjection");
        String unit = volume.get("uomDimensions").text();
        Consumer<Shape> add = shape -> zone.add(new Volume(
                shape,
                zone.heights()
                        .floor(
                                volume.get("lowerLimit").text(),
                                unit,
                                volume.get("lowerVerticalReference").text()),
                zone.heights()
                        .ceiling(
                                volume.get("upperLimit").text(),
                                unit,
                                volume.get("upperVerticalReference").text())));
        if (unit.isBlank()) {
            zone.warn("uomDimensions is missing; metres are assumed");
        }
        if (type(projection).equals("circle")) {
            add.accept(Sector.circle(
                    GeoJsonPositions.position(projection.get("center")),
                    projection.get("radius").number() * Heights.metresPer(unit)));
        } else if (type(projection).endsWith("polygon")) {
            shapes(projection, zone, add);
        } else {
            throw projection.refuse("must be a Polygon or a Circle");
        }
    }

    private void geometry(Json geometry, Json layer, ZoneBuilder zone) {
        if (type(geometry).equals("geometrycollection")) {
            for (Json part : geometry.get("geometries").items()) {
                geometry(part, part.get("layer").or(layer), zone);
            }
            return;
        }
        String unit = layer.get("uom").text();
        shapes(
                geometry,
                zone,
                shape -> zone.add(
                        !layer.isObject()
                                ? zone.volume(shape)
                                : new Volume(
                                        shape,
                                        zone.heights()
                                                .floor(
                                                        layer.get("lower").text(),
                                                        unit,
                                                        layer.get("lowerReference")
                                                                .text()),
                                        zone.heights()
                                                .ceiling(
                                                        layer.get("upper").text(),
                                                        unit,
                                                        layer.get("upperReference")
                                                                .text()))));
    }

    private void shapes(Json geometry, ZoneBuilder zone, Consumer<Shape> add) {
        String type = type(geometry);
        if (!GEOMETRIES.contains(type)) {
            throw geometry.refuse(
                    "has the type " + Texts.quote(geometry.get("type").text()) + ", which GeoJSON lacks");
        }
        Json coordinates = geometry.get("coordinates");
        if (!coordinates.isArray()) {
            throw coordinates.refuse(coordinates.isPresent() ? "must be a list" : "is missing");
        }
        Json radius = geometry.get("extent").get("radius").or(geometry.get("radius"));
        for (Json part : type.startsWith("multi") ? coordinates.items() : List.of(coordinates)) {
            if (type.endsWith("polygon")) {
                add.accept(polygon(part, zone));
            } else if (type.endsWith("linestring")) {
                zone.alongLine(GeoJsonPositions.positions(part), Polygon.Edges.LON_LAT)
                        .ifPresent(add);
            } else if (radius.isPresent() || geometry.has("extent")) {
                add.accept(Sector.circle(GeoJsonPositions.position(part), radius.number()));
            } else {
                zone.aroundPoint(GeoJsonPositions.position(part)).ifPresent(add);
            }
        }
    }

    private Polygon polygon(Json rings, ZoneBuilder zone) {
        List<Ring> read = rings.map(ring -> ring(ring, zone));
        if (read.isEmpty()) {
            throw rings.refuse("holds a polygon with no ring");
        }
        return new Polygon(read.get(0), read.subList(1, read.size()), Polygon.Edges.LON_LAT);
    }

    private static Ring ring(Json coordinates, ZoneBuilder zone) {
        Ring ring = Ring.of(GeoJsonPositions.positions(coordinates));
        for (int i = 0; i < ring.size(); i++) {
            long stepE7 = Math.abs((long) ring.vertex(i).lonE7()
                    - ring.vertex((i + 1) % ring.size()).lonE7());
            if (stepE7 > HALF_TURN_E7 && stepE7 < 2 * HALF_TURN_E7) {
                zone.warn("an edge spans over 180 degrees and so runs the long way round; to cross the"
                        + " antimeridian, cut the polygon there (RFC 7946, 3.1.9)");
            }
        }
        return ring;
    }
}
