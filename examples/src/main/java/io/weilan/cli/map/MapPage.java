package io.weilan.cli.map;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.weilan.core.AircraftState;
import io.weilan.core.BufferedLine;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Shape;
import io.weilan.core.Waypoint;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Verdict;
import io.weilan.fence.route.ProtectionArea;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/**
 * Collects what a map page shows, and writes the page. Every part is optional and may come in any order.
 *
 * <p>All times are milliseconds on one clock of the caller's choice; the page counts them from the earliest. Any
 * thread may call any method. They all allocate and lock, so none is for the control loop of a real aircraft.
 */
public final class MapPage {
    /** How an event is marked. */
    public enum Level {
        INFO,
        GOOD,
        WARNING,
        ALARM
    }

    private static final int DATA_VERSION = 1;

    private final ObjectNode data = JsonNodeFactory.instance.objectNode().put("version", DATA_VERSION);
    private final ArrayNode facts = data.putArray("facts");
    private final ArrayNode warnings = data.putArray("warnings");
    private final ArrayNode fences = data.putArray("fences");
    private final ArrayNode events = data.putArray("events");
    private final ArrayNode outages = data.putArray("outages");
    private final ArrayNode backfills = data.putArray("backfills");
    private final ArrayNode routes = data.putArray("routes");
    private final ArrayNode protection = data.putArray("protection");
    private final ArrayNode sites = data.putArray("sites");
    private final ArrayNode conflicts = data.putArray("conflicts");
    private final Track track = new Track();

    public MapPage(String title) {
        data.put("title", title);
    }

    /** One entry of the summary under the title. */
    public synchronized MapPage fact(String name, String value) {
        facts.addObject().put("name", name).put("value", value);
        return this;
    }

    /** Draws the fences and lists the warnings. */
    public synchronized MapPage fences(FenceData fenceData) {
        fenceData.fences().forEach(fence -> fences.add(describe(fence)));
        fenceData.warnings().forEach(warnings::add);
        return this;
    }

    /** Draws the fences of a compiled set and lists its warnings, the repairs among them. */
    public synchronized MapPage fences(FenceSet set) {
        return fences(FenceData.of(set.data().fences(), set.warnings()));
    }

    /** One more line in the list of warnings. */
    public synchronized MapPage warning(String text) {
        warnings.add(text);
        return this;
    }

    /** Fences that arrive in flight: until then they are drawn as dashed outlines. */
    public synchronized MapPage fencesFrom(long atMillis, List<Fence> arrivals) {
        arrivals.forEach(fence -> fences.add(describe(fence).put("from", atMillis)));
        return this;
    }

    /** One point of the track. Both arguments may be reused as soon as this returns. */
    public synchronized MapPage sample(long atMillis, AircraftState state, Verdict verdict) {
        return sample(atMillis, state, verdict, false);
    }

    /** The same, saying whether the conflict lies on the arc of the turn and not straight ahead. */
    public synchronized MapPage sample(long atMillis, AircraftState state, Verdict verdict, boolean alongTurn) {
        track.add(atMillis, state, verdict, alongTurn);
        return this;
    }

    /** A line in the list of events; choosing it selects the fence, unless {@code fenceId} is empty. */
    public synchronized MapPage event(long atMillis, Level level, String text, String fenceId) {
        events.addObject()
                .put("at", atMillis)
                .put("level", level.name())
                .put("text", text)
                .put("fence", fenceId);
        return this;
    }

    /** A time without the cloud. */
    public synchronized MapPage outage(long fromMillis, long toMillis) {
        outages.addObject().put("from", fromMillis).put("to", toMillis);
        return this;
    }

    /** A time in which records made offline were delivered. */
    public synchronized MapPage backfill(long fromMillis, long toMillis, long records) {
        backfills.addObject().put("from", fromMillis).put("to", toMillis).put("records", records);
        return this;
    }

    /** A route with its branches, its corridor and its sites. */
    public synchronized MapPage route(ProtectionArea area) {
        Route route = area.route();
        route(route.id().isEmpty() ? "Route" : route.id(), positions(route.track()));
        route.branches().forEach(branch -> route(branch.name(), positions(route.track(branch))));
        double halfWidthMetres = area.tolerances().halfWidthMetres();
        protectionArea(area.centreLines().stream()
                .map(line -> new BufferedLine(line, Collections.nCopies(line.size() - 1, halfWidthMetres)))
                .toList());
        route.sites().forEach(site -> site(site.name(), site.position(), true));
        route.warnings().forEach(warnings::add);
        return this;
    }

    /** A one-way line of geodesics. */
    public synchronized MapPage route(String name, List<Position> points) {
        ArrayNode legs = routes.addObject().put("name", name).putArray("legs");
        for (int i = 1; i < points.size(); i++) {
            legs.add(Geometry.geodesic(points.get(i - 1), points.get(i)));
        }
        return this;
    }

    /** The plan view of a route's protection area. The shapes may overlap. */
    public synchronized MapPage protectionArea(List<? extends Shape> shapes) {
        shapes.forEach(shape -> protection.addAll(Geometry.polygons(shape)));
        return this;
    }

    /** A site for take-off or landing. */
    public synchronized MapPage site(String name, Position position, boolean usable) {
        place(sites, position).put("name", name).put("usable", usable);
        return this;
    }

    /** A place where a route meets a fence. */
    public synchronized MapPage conflict(Position position, String text, String fenceId) {
        place(conflicts, position).put("text", text).put("fence", fenceId);
        return this;
    }

    /** Writes the page, making its folder if need be. */
    public synchronized void write(Path file) throws IOException {
        data.set("track", track.columns());
        // Through bytes, so that half a surrogate pair in a name becomes a question mark and not a failure.
        byte[] page = Html.around(data).getBytes(StandardCharsets.UTF_8);
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.write(file, page);
    }

    private static List<Position> positions(List<Waypoint> track) {
        return track.stream().map(Waypoint::position).toList();
    }

    private static ObjectNode place(ArrayNode list, Position position) {
        return list.addObject().put("lon", position.lonDegrees()).put("lat", position.latDegrees());
    }

    private static ObjectNode describe(Fence fence) {
        ObjectNode node = JsonNodeFactory.instance.objectNode();
        node.put("id", fence.id())
                .put("name", fence.name())
                .put("kind", fence.kind().name());
        FenceWords.heights(fence).forEach(node.putArray("heights")::add);
        FenceWords.times(fence).forEach(node.putArray("times")::add);
        ArrayNode polygons = node.putArray("polygons");
        fence.volumes().forEach(volume -> polygons.addAll(Geometry.polygons(volume.shape())));
        return node;
    }
}
