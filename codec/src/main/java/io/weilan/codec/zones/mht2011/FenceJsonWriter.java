package io.weilan.codec.zones.mht2011;

import io.weilan.codec.internal.fences.MhtValues;
import io.weilan.codec.internal.json.JsonObject;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.mht2011.Reply;
import io.weilan.core.AirportSurface;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the reply of MH/T 2011 table A.4. A fence of several volumes becomes several entries with one id. */
public final class FenceJsonWriter {
    private static final Pattern NUMERIC_ID = Pattern.compile("0|[1-9]\\d{0,8}");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss:SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    private FenceJsonWriter() {}

    /** Throws {@link BadInputException} naming a fence that the format cannot hold exactly. */
    public static byte[] toBytes(List<Fence> fences, long version) {
        Stream<JsonObject> entries = fences.stream().flatMap(fence -> {
            try {
                return fence.volumes().stream().map(volume -> entry(fence, volume)).toList().stream();
            } catch (BadInputException e) {
                throw e.at("fence " + Texts.printable(fence.id()));
            }
        });
        return JsonObject.of("code", Reply.SUCCESS)
                .put("message", "success")
                .put("data", JsonObject.of("current_fence_version", version).put("fences", entries))
                .toBytes();
    }

    private static JsonObject entry(Fence fence, Volume volume) {
        String id = fence.id();
        return JsonObject.of("name", fence.name())
                .put("fance_num", NUMERIC_ID.matcher(id).matches() ? Integer.valueOf(id) : id)
                .put("delflag", "0")
                .put("fence_type", MhtValues.shapeCode(volume.shape()))
                .put("area_prop", MhtValues.areaProperty(fence.kind()))
                .put("spatial", spatial(fence, volume));
    }

    private static JsonObject spatial(Fence fence, Volume volume) {
        JsonObject spatial = JsonObject.of("shape", shape(volume.shape()));
        int top = MhtValues.topCentimetres(volume, fence.kind());
        if (top != MhtValues.NO_TOP) {
            spatial.put("height", top);
        }
        List<JsonObject> spans =
                fence.windows().stream().map(FenceJsonWriter::span).toList();
        return spans.isEmpty() ? spatial : spatial.put("valid_time", spans.size() == 1 ? spans.get(0) : spans);
    }

    private static JsonObject shape(Shape shape) {
        if (shape instanceof Polygon polygon) {
            List<Position> vertices = polygon.shell().vertices();
            return JsonObject.of("bottom", vertices.stream().map(FenceJsonWriter::point))
                    .put("top", vertices.stream().map(FenceJsonWriter::point));
        }
        if (shape instanceof Sector sector) {
            return JsonObject.of("origin", point(sector.origin()))
                    .put("radius", MhtValues.centimetres(sector.radiusMetres()))
                    .put("begin", MhtValues.beginTenths(sector))
                    .put("end", MhtValues.endTenths(sector));
        }
        return airportSurface((AirportSurface) shape);
    }

    private static JsonObject airportSurface(AirportSurface surface) {
        List<String> names = AirportSurface.CORNER_NAMES;
        JsonObject shape = new JsonObject();
        List<JsonObject> arcs = new ArrayList<>();
        for (int corner = 0; corner < names.size(); corner++) {
            shape.put(names.get(corner), point(surface.corners().get(corner)));
            if (AirportSurface.ARC_STARTS.contains(corner)) {
                int radius = MhtValues.centimetres(surface.arcRadiiMetres().get(arcs.size()));
                arcs.add(JsonObject.of("radius", radius).put("endpoint", names.subList(corner, corner + 2)));
            }
        }
        return shape.put("arc", arcs);
    }

    private static JsonObject point(Position point) {
        return JsonObject.of("lng", point.lonE7()).put("lat", point.latE7());
    }

    private static JsonObject span(TimeWindow window) {
        if (!(window instanceof TimeWindow.Dated span)) {
            throw new BadInputException("the format has no daily windows");
        }
        long begin = span.beginUtcMillis();
        long end = span.endUtcMillis();
        return JsonObject.of(
                        "begin", begin == TimeWindow.SINCE_ALWAYS ? "NONE" : TIME.format(Instant.ofEpochMilli(begin)))
                .put("end", end == TimeWindow.FOR_EVER ? "9999" : TIME.format(Instant.ofEpochMilli(end)));
    }
}
