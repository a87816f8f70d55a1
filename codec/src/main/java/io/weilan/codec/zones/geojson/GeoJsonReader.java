package io.weilan.codec.zones.geojson;

import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.fences.JsonPositions;
import io.weilan.codec.internal.fences.Rings;
import io.weilan.codec.internal.fences.ZoneBuilder;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.units.LengthUnit;
import io.weilan.codec.internal.units.Times;
import io.weilan.core.BadInputException;
import io.weilan.core.FenceData;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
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
import java.util.function.UnaryOperator;

/** Reads GeoJSON, ED-318, which is GeoJSON with more members, and ED-269, which uses its geometries. */
final class GeoJsonReader {
    private static final Set<String> GEOMETRIES = Set.of(
            "point", "multipoint", "linestring", "multilinestring", "polygon", "multipolygon", "geometrycollection");

    private final ZoneId timeZone;
    private final FenceList fences = new FenceList();

    private int number;

    private GeoJsonReader(ZoneId timeZone) {
        this.timeZone = timeZone;
    }

    static FenceData read(Json root, ZoneId timeZone) {
        GeoJsonReader reader = new GeoJsonReader(timeZone);
        reader.collection(root);
        long expires = root.get("metadata")
                .get("validTo")
                .parseText(end -> Times.parseSpan("", end, timeZone).endUtcMillis());
        FenceData data = reader.fences.toData();
        return new FenceData(data.fences(), data.warnings(), FenceData.NO_VERSION, expires, false);
    }

    static Json features(Json root) {
        return root.get("features", "UASZoneList").or(root);
    }

    private static String type(Json object) {
        return object.get("type").isString() ? Texts.key(object.get("type").text()) : "";
    }

    static boolean isGeoJsonObject(Json object) {
        return GEOMETRIES.contains(type(object)) || type(object).startsWith("feature");
    }

    static boolean isEd269Zone(Json zone) {
        return zone.get("geometry").item(0).has("horizontalProjection")
                || (zone.has("restriction") && zone.has("identifier"));
    }

    static boolean isEd318Feature(Json feature) {
        Json geometry = feature.get("geometry");
        return feature.get("properties").has("variant", "zoneAuthority", "limitedApplicability")
                || geometry.has("layer")
                || geometry.get("geometries").item(0).has("layer");
    }

    private void collection(Json collection) {
        JsonPositions.requireWgs84(collection);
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
        ZoneBuilder zone = new ZoneBuilder(properties, ++number, fences);
        try {
            JsonPositions.requireWgs84(feature);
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
        Consumer<Shape> add = shape -> zone.add(volume(shape, volume, unit, "Limit", "VerticalReference", zone));
        if (unit.isBlank()) {
            zone.warn("uomDimensions is missing; metres are assumed");
        }
        if (type(projection).equals("circle")) {
            add.accept(Sector.circle(
                    JsonPositions.lonLat(projection.get("center")),
                    projection.get("radius").metres(LengthUnit.named(unit))));
        } else if (type(projection).endsWith("polygon")) {
            shapes(projection, zone, add);
        } else {
            throw projection.refuse("must be a Polygon or a Circle");
        }
    }

    /** {@code layer} has the heights in ED-318, and is absent in plain GeoJSON. */
    private void geometry(Json geometry, Json layer, ZoneBuilder zone) {
        if (type(geometry).equals("geometrycollection")) {
            for (Json part : geometry.get("geometries").items()) {
                geometry(part, part.get("layer").or(layer), zone);
            }
        } else if (layer.isObject()) {
            String unit = layer.get("uom").text();
            shapes(geometry, zone, shape -> zone.add(volume(shape, layer, unit, "", "Reference", zone)));
        } else {
            shapes(geometry, zone, zone::add);
        }
    }

    /** The names of the limits are "lower" and "upper", followed by {@code value} or by {@code reference}. */
    private static Volume volume(
            Shape shape, Json limits, String unit, String value, String reference, ZoneBuilder zone) {
        UnaryOperator<String> text = name -> limits.get(name).text();
        return new Volume(
                shape,
                zone.heights().floor(text.apply("lower" + value), unit, text.apply("lower" + reference)),
                zone.heights().ceiling(text.apply("upper" + value), unit, text.apply("upper" + reference)));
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
                zone.alongLine(points(part), Polygon.Edges.LON_LAT).ifPresent(add);
            } else if (radius.isPresent() || geometry.has("extent")) {
                add.accept(Sector.circle(JsonPositions.lonLat(part), radius.metres(LengthUnit.METRE)));
            } else {
                zone.aroundPoint(JsonPositions.lonLat(part)).ifPresent(add);
            }
        }
    }

    private Polygon polygon(Json rings, ZoneBuilder zone) {
        List<Ring> read = rings.map(ring -> Ring.of(points(ring)));
        if (read.isEmpty()) {
            throw rings.refuse("holds a polygon with no ring");
        }
        return Rings.polygon(read, Polygon.Edges.LON_LAT, zone::warn);
    }

    private static List<Position> points(Json line) {
        return Rings.points(line.items(), JsonPositions::lonLat);
    }
}
