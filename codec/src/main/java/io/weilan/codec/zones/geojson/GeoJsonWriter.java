package io.weilan.codec.zones.geojson;

import io.weilan.codec.internal.fences.ZoneKinds;
import io.weilan.codec.internal.json.JsonObject;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.units.Heights;
import io.weilan.codec.internal.units.Times;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes GeoJSON that Weilan reads back. Each volume is a feature, and a circle is a point with a radius. */
public final class GeoJsonWriter {
    private GeoJsonWriter() {}

    /** Throws {@link BadInputException} naming a fence that the format cannot hold exactly. */
    public static byte[] toBytes(List<Fence> fences) {
        Stream<JsonObject> features =
                fences.stream().flatMap(fence -> fence.volumes().stream().map(volume -> feature(fence, volume)));
        return JsonObject.of("type", "FeatureCollection")
                .put("features", features)
                .toBytes();
    }

    private static JsonObject feature(Fence fence, Volume volume) {
        try {
            return JsonObject.of("type", "Feature")
                    .put("properties", properties(fence, volume))
                    .put("geometry", geometry(volume.shape()));
        } catch (BadInputException e) {
            throw e.at("fence " + Texts.printable(fence.id()));
        }
    }

    private static JsonObject properties(Fence fence, Volume volume) {
        JsonObject properties = JsonObject.of("id", fence.id())
                .putUnlessEmpty("name", fence.name())
                .put("kind", ZoneKinds.word(fence.kind()))
                .putUnlessEmpty("group", fence.group());
        boolean ceilingLost = volume.ceiling().isBounded() && volume.ceiling().metres() >= Heights.UNLIMITED;
        if (!ZoneKinds.restricts(fence.kind()) && (volume.floor().metres() == 0 || ceilingLost)) {
            throw new BadInputException("a floor of 0, or a ceiling from 99999 m up, would be read as no limit");
        }
        limit("floor", volume.floor(), properties);
        limit("ceiling", volume.ceiling(), properties);
        if (volume.shape() instanceof Sector circle) {
            properties.put("radius", circle.radiusMetres());
        }
        return fence.windows().isEmpty()
                ? properties
                : properties.put("applicability", fence.windows().stream().map(GeoJsonWriter::period));
    }

    private static void limit(String name, HeightLimit limit, JsonObject properties) {
        String reference = switch (limit.frame()) {
            case TAKE_OFF -> "take-off";
            case GROUND -> "AGL";
            case SEA_LEVEL -> "AMSL";
        };
        if (limit.isBounded()) {
            properties.put(name, limit.metres()).put(name + "Reference", reference);
        }
    }

    private static JsonObject period(TimeWindow window) {
        if (window instanceof TimeWindow.Daily daily) {
            JsonObject hours = JsonObject.of(
                            "day",
                            daily.days().stream().sorted().map(day -> day.name().substring(0, 3)))
                    .put("startTime", Times.formatTimeOfDay(daily.beginSecondOfDay()) + daily.offset())
                    .put("endTime", Times.formatTimeOfDay(daily.endSecondOfDay()) + daily.offset());
            return period(daily.within()).put("schedule", List.of(hours));
        }
        TimeWindow.Dated span = (TimeWindow.Dated) window;
        return new JsonObject()
                .putUnlessEmpty("startDateTime", Times.format(span.beginUtcMillis()))
                .putUnlessEmpty("endDateTime", Times.format(span.endUtcMillis()));
    }

    private static JsonObject geometry(Shape shape) {
        if (shape instanceof Sector circle && circle.isCircle()) {
            return JsonObject.of("type", "Point").put("coordinates", position(circle.origin()));
        }
        if (shape instanceof Polygon polygon && polygon.edges() == Polygon.Edges.LON_LAT) {
            Stream<?> holes = polygon.holes().stream().map(hole -> ring(hole, false));
            return JsonObject.of("type", "Polygon")
                    .put("coordinates", Stream.concat(Stream.of(ring(polygon.shell(), true)), holes));
        }
        throw new BadInputException("the format has no arcs or geodesics");
    }

    /** In RFC 7946 §3.1.6 a shell runs counter-clockwise, and a hole clockwise. */
    private static Stream<?> ring(Ring ring, boolean counterClockwise) {
        double area = 0;
        for (int i = 0; i < ring.size(); i++) {
            Position from = ring.vertex(i);
            Position to = ring.vertex((i + 1) % ring.size());
            area += ((double) from.lonE7() - to.lonE7()) * ((double) from.latE7() + to.latE7());
        }
        int step = (area > 0) == counterClockwise ? 1 : -1;
        return IntStream.rangeClosed(0, ring.size())
                .mapToObj(i -> position(ring.vertex(Math.floorMod(step * i, ring.size()))));
    }

    private static Stream<BigDecimal> position(Position position) {
        return Stream.of(position.lonE7(), position.latE7())
                .map(e7 -> BigDecimal.valueOf(e7, 7).stripTrailingZeros());
    }
}
