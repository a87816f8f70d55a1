package io.weilan.standin;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.weilan.codec.internal.fences.MhtValues;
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
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The fences that a stand-in cloud offers, in the form of MH/T 2011 table A.4. Any thread may use it. */
public final class FenceTable {
    private final DateTimeFormatter times;
    private final Set<String> deleted = new LinkedHashSet<>();
    private ArrayNode entries = StandInCloud.object().arrayNode();
    private long version;

    public FenceTable(ZoneId zone) {
        this.times = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss:SSS", Locale.ROOT)
                .withZone(zone);
    }

    /** Returns the new version. A fence that the table cannot hold exactly is refused, and nothing changes. */
    public synchronized long replace(List<Fence> fences, long utcMillis) {
        ArrayNode next = entries.arrayNode();
        fences.forEach(fence -> next.addAll(entriesOf(fence)));
        entries.forEach(entry -> deleted.add(entry.get("fance_num").asText()));
        fences.forEach(fence -> deleted.remove(fence.id()));
        entries = next;
        version = Math.max(version + 1, utcMillis);
        return version;
    }

    /** Every fence, however far away, and every deletion. */
    public synchronized Answer answer() {
        ObjectNode data = StandInCloud.object().put("current_fence_version", version);
        ArrayNode fences = data.putArray("fences").addAll(entries);
        deleted.forEach(id -> fences.addObject().put("fance_num", id).put("delflag", "1"));
        return Answer.success(data);
    }

    /** One entry for each volume. */
    public List<ObjectNode> entriesOf(Fence fence) {
        try {
            return fence.volumes().stream().map(volume -> entry(fence, volume)).toList();
        } catch (BadInputException problem) {
            throw problem.at("fence " + fence.id());
        }
    }

    public static ObjectNode point(Position position) {
        return StandInCloud.object().put("lng", position.lonE7()).put("lat", position.latE7());
    }

    private ObjectNode entry(Fence fence, Volume volume) {
        ObjectNode entry = StandInCloud.object()
                .put("name", fence.name())
                .put("fance_num", fence.id())
                .put("delflag", "0")
                .put("fence_type", MhtValues.shapeCode(volume.shape()))
                .put("area_prop", MhtValues.areaProperty(fence.kind()));
        ObjectNode spatial = entry.putObject("spatial").set("shape", shape(volume.shape()));
        int topCentimetres = MhtValues.topCentimetres(volume, fence.kind());
        if (topCentimetres != MhtValues.NO_TOP) {
            spatial.put("height", topCentimetres);
        }
        List<ObjectNode> spans = fence.windows().stream().map(this::span).toList();
        if (!spans.isEmpty()) {
            spatial.set(
                    "valid_time",
                    spans.size() == 1 ? spans.get(0) : spatial.arrayNode().addAll(spans));
        }
        return entry;
    }

    private ObjectNode span(TimeWindow window) {
        if (!(window instanceof TimeWindow.Dated dated)) {
            throw new BadInputException("the format has no daily time windows");
        }
        return StandInCloud.object()
                .put("begin", dated.beginUtcMillis() == TimeWindow.SINCE_ALWAYS ? "NONE" : time(dated.beginUtcMillis()))
                .put("end", dated.endUtcMillis() == TimeWindow.FOR_EVER ? "9999" : time(dated.endUtcMillis()));
    }

    private String time(long utcMillis) {
        return times.format(Instant.ofEpochMilli(utcMillis));
    }

    private static ObjectNode shape(Shape shape) {
        ObjectNode json = StandInCloud.object();
        if (shape instanceof Polygon polygon) {
            ArrayNode face = json.putArray("bottom");
            polygon.shell().vertices().forEach(vertex -> face.add(point(vertex)));
            json.set("top", face);
        } else if (shape instanceof Sector sector) {
            json.set("origin", point(sector.origin()));
            json.put("radius", MhtValues.centimetres(sector.radiusMetres()))
                    .put("begin", MhtValues.beginTenths(sector))
                    .put("end", MhtValues.endTenths(sector));
        } else if (shape instanceof AirportSurface surface) {
            List<String> names = AirportSurface.CORNER_NAMES;
            for (int corner = 0; corner < names.size(); corner++) {
                json.set(names.get(corner), point(surface.corners().get(corner)));
            }
            ArrayNode arcs = json.putArray("arc");
            for (int arc = 0; arc < AirportSurface.ARC_STARTS.size(); arc++) {
                int start = AirportSurface.ARC_STARTS.get(arc);
                arcs.addObject()
                        .put(
                                "radius",
                                MhtValues.centimetres(surface.arcRadiiMetres().get(arc)))
                        .putArray("endpoint")
                        .add(names.get(start))
                        .add(names.get(start + 1));
            }
        }
        return json;
    }
}
