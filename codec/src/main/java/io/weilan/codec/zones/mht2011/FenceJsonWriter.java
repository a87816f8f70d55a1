package io.weilan.codec.zones.mht2011;

import com.fasterxml.jackson.core.JsonGenerator;
import io.weilan.codec.internal.fences.MhtValues;
import io.weilan.codec.internal.json.JsonOutput;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.AirportSurface;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes the reply of MH/T 2011 table A.4. A fence of several volumes becomes several entries with one id. */
public final class FenceJsonWriter {
    private static final int SUCCESS = 10001;
    private static final Pattern NUMERIC_ID = Pattern.compile("0|[1-9]\\d{0,8}");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss:SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final JsonGenerator json;

    private FenceJsonWriter(JsonGenerator json) {
        this.json = json;
    }

    /** Throws {@link BadInputException} naming a fence that the format cannot hold exactly. */
    public static byte[] toBytes(List<Fence> fences, long version) {
        return JsonOutput.toBytes(json -> new FenceJsonWriter(json).reply(fences, version));
    }

    private void reply(List<Fence> fences, long version) throws IOException {
        json.writeStartObject();
        json.writeNumberField("code", SUCCESS);
        json.writeStringField("message", "success");
        json.writeObjectFieldStart("data");
        json.writeNumberField("current_fence_version", version);
        json.writeArrayFieldStart("fences");
        for (Fence fence : fences) {
            try {
                for (Volume volume : fence.volumes()) {
                    entry(fence, volume);
                }
            } catch (BadInputException e) {
                throw e.at("fence " + Texts.printable(fence.id()));
            }
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
    }

    private void entry(Fence fence, Volume volume) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", fence.name());
        if (NUMERIC_ID.matcher(fence.id()).matches()) {
            json.writeNumberField("fance_num", Integer.parseInt(fence.id()));
        } else {
            json.writeStringField("fance_num", fence.id());
        }
        json.writeStringField("delflag", "0");
        json.writeNumberField("fence_type", MhtValues.shapeCode(volume.shape()));
        json.writeNumberField("area_prop", MhtValues.areaProperty(fence.kind()));
        json.writeObjectFieldStart("spatial");
        json.writeObjectFieldStart("shape");
        shape(volume.shape());
        json.writeEndObject();
        int top = MhtValues.topCentimetres(volume, fence.kind());
        if (top != MhtValues.NO_TOP) {
            json.writeNumberField("height", top);
        }
        validTime(fence.windows());
        json.writeEndObject();
        json.writeEndObject();
    }

    private void shape(Shape shape) throws IOException {
        if (shape instanceof Polygon polygon) {
            for (String face : List.of("bottom", "top")) {
                json.writeArrayFieldStart(face);
                for (Position vertex : polygon.shell().vertices()) {
                    point(vertex);
                }
                json.writeEndArray();
            }
        } else if (shape instanceof Sector sector) {
            json.writeFieldName("origin");
            point(sector.origin());
            json.writeNumberField("radius", MhtValues.centimetres(sector.radiusMetres()));
            json.writeNumberField("begin", MhtValues.beginTenths(sector));
            json.writeNumberField("end", MhtValues.endTenths(sector));
        } else if (shape instanceof AirportSurface surface) {
            airportSurface(surface);
        }
    }

    private void airportSurface(AirportSurface surface) throws IOException {
        String[] names = AirportSurface.CORNER_NAMES.toArray(String[]::new);
        for (int corner = 0; corner < names.length; corner++) {
            json.writeFieldName(names[corner]);
            point(surface.corners().get(corner));
        }
        json.writeArrayFieldStart("arc");
        for (int arc = 0; arc < AirportSurface.ARC_STARTS.size(); arc++) {
            json.writeStartObject();
            json.writeNumberField(
                    "radius", MhtValues.centimetres(surface.arcRadiiMetres().get(arc)));
            json.writeFieldName("endpoint");
            json.writeArray(names, AirportSurface.ARC_STARTS.get(arc), 2);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void point(Position point) throws IOException {
        json.writeStartObject();
        json.writeNumberField("lng", point.lonE7());
        json.writeNumberField("lat", point.latE7());
        json.writeEndObject();
    }

    private void validTime(List<TimeWindow> windows) throws IOException {
        if (windows.size() == 1) {
            json.writeFieldName("valid_time");
            span(windows.get(0));
        } else if (windows.size() > 1) {
            json.writeArrayFieldStart("valid_time");
            for (TimeWindow window : windows) {
                span(window);
            }
            json.writeEndArray();
        }
    }

    private void span(TimeWindow window) throws IOException {
        if (!(window instanceof TimeWindow.Dated span)) {
            throw new BadInputException("the format has no daily windows");
        }
        long begin = span.beginUtcMillis();
        long end = span.endUtcMillis();
        json.writeStartObject();
        json.writeStringField(
                "begin", begin == TimeWindow.SINCE_ALWAYS ? "NONE" : TIME.format(Instant.ofEpochMilli(begin)));
        json.writeStringField("end", end == TimeWindow.FOR_EVER ? "9999" : TIME.format(Instant.ofEpochMilli(end)));
        json.writeEndObject();
    }
}
