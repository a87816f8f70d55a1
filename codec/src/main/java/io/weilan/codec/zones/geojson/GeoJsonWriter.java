package io.weilan.codec.zones.geojson;

import com.fasterxml.jackson.core.JsonGenerator;
import io.weilan.codec.internal.fences.ZoneBuilder;
import io.weilan.codec.internal.fences.ZoneKinds;
import io.weilan.codec.internal.json.JsonOutput;
import io.weilan.codec.internal.text.Texts;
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
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;

/** Writes GeoJSON with the properties that {@link ZoneBuilder} reads: a feature a volume, and a circle as a point with a radius. */
public final class GeoJsonWriter {
    private static final int DECIMALS = 7;

    private final JsonGenerator json;

    private GeoJsonWriter(JsonGenerator json) {
        this.json = json;
    }

    /** Throws {@link BadInputException} naming a fence that the format cannot hold exactly. */
    public static byte[] toBytes(List<Fence> fences) {
        return JsonOutput.toBytes(json -> new GeoJsonWriter(json).collection(fences));
    }

    private void collection(List<Fence> fences) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        json.writeArrayFieldStart("features");
        for (Fence fence : fences) {
            for (Volume volume : fence.volumes()) {
                json.writeStartObject();
                json.writeStringField("type", "Feature");
                properties(fence, volume);
                geometry(fence, volume.shape());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void properties(Fence fence, Volume volume) throws IOException {
        json.writeObjectFieldStart("properties");
        json.writeStringField("id", fence.id());
        optional("name", fence.name());
        json.writeStringField("kind", ZoneKinds.word(fence.kind()));
        optional("group", fence.group());
        limit("floor", volume.floor());
        limit("ceiling", volume.ceiling());
        if (volume.shape() instanceof Sector circle) {
            json.writeNumberField("radius", circle.radiusMetres());
        }
        if (!fence.windows().isEmpty()) {
            json.writeArrayFieldStart("applicability");
            for (TimeWindow window : fence.windows()) {
                period(window);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void limit(String name, HeightLimit limit) throws IOException {
        if (limit.isBounded()) {
            json.writeNumberField(name, limit.metres());
            json.writeStringField(
                    name + "Reference",
                    switch (limit.frame()) {
                        case TAKE_OFF -> "take-off";
                        case GROUND -> "AGL";
                        case SEA_LEVEL -> "AMSL";
                    });
        }
    }

    private void period(TimeWindow window) throws IOException {
        TimeWindow.Dated span = window instanceof TimeWindow.Daily daily ? daily.within() : (TimeWindow.Dated) window;
        json.writeStartObject();
        optional("startDateTime", instant(span.beginUtcMillis()));
        optional("endDateTime", instant(span.endUtcMillis()));
        if (window instanceof TimeWindow.Daily daily) {
            String[] days = daily.days().stream()
                    .sorted()
                    .map(day -> day.name().substring(0, 3))
                    .toArray(String[]::new);
            json.writeArrayFieldStart("schedule");
            json.writeStartObject();
            json.writeFieldName("day");
            json.writeArray(days, 0, days.length);
            json.writeStringField("startTime", clock(daily.beginSecondOfDay()) + daily.offset());
            json.writeStringField("endTime", clock(daily.endSecondOfDay()) + daily.offset());
            json.writeEndObject();
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static String instant(long utcMillis) {
        boolean unbounded = utcMillis == TimeWindow.SINCE_ALWAYS || utcMillis == TimeWindow.FOR_EVER;
        return unbounded ? "" : Instant.ofEpochMilli(utcMillis).toString();
    }

    private static String clock(int second) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", second / 3600, second / 60 % 60, second % 60);
    }

    private void optional(String name, String value) throws IOException {
        if (!value.isEmpty()) {
            json.writeStringField(name, value);
        }
    }

    private void geometry(Fence fence, Shape shape) throws IOException {
        json.writeObjectFieldStart("geometry");
        if (shape instanceof Sector circle && circle.isCircle()) {
            json.writeStringField("type", "Point");
            json.writeFieldName("coordinates");
            position(circle.origin());
        } else if (shape instanceof Polygon polygon && polygon.edges() == Polygon.Edges.LON_LAT) {
            json.writeStringField("type", "Polygon");
            json.writeArrayFieldStart("coordinates");
            ring(polygon.shell(), true);
            for (Ring hole : polygon.holes()) {
                ring(hole, false);
            }
            json.writeEndArray();
        } else {
            throw new BadInputException(
                    "fence " + Texts.printable(fence.id()) + ": the format has no arcs or geodesics");
        }
        json.writeEndObject();
    }

    /** RFC 7946 §3.1.6 has a shell run counter-clockwise and a hole clockwise. */
    private void ring(Ring ring, boolean counterClockwise) throws IOException {
        double area = 0;
        for (int i = 0; i < ring.size(); i++) {
            Position from = ring.vertex(i);
            Position to = ring.vertex((i + 1) % ring.size());
            area += ((double) from.lonE7() - to.lonE7()) * ((double) from.latE7() + to.latE7());
        }
        int step = (area > 0) == counterClockwise ? 1 : -1;
        json.writeStartArray();
        for (int i = 0; i <= ring.size(); i++) {
            position(ring.vertex(Math.floorMod(step * i, ring.size())));
        }
        json.writeEndArray();
    }

    private void position(Position position) throws IOException {
        json.writeStartArray();
        for (int degreesE7 : List.of(position.lonE7(), position.latE7())) {
            json.writeNumber(
                    BigDecimal.valueOf(degreesE7, DECIMALS).stripTrailingZeros().toPlainString());
        }
        json.writeEndArray();
    }
}
