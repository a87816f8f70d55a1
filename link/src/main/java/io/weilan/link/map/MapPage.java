package io.weilan.link.map;

import io.weilan.codec.internal.fences.FenceWords;
import io.weilan.codec.internal.json.JsonObject;
import io.weilan.core.AircraftState;
import io.weilan.core.BufferedLine;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Shape;
import io.weilan.core.Volume;
import io.weilan.core.Waypoint;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Verdict;
import io.weilan.fence.route.ProtectionArea;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Collects what a map page shows, and writes the page. Every part is optional and may come in any order.
 *
 * <p>All times are milliseconds on one clock of the caller's choice; the page counts them from the earliest. Any
 * thread may call any method. They all allocate and lock, so none is for the control loop of a real aircraft.
 */
public final class MapPage {
    /** How an event is marked. Immutable; any thread; allocates nothing. */
    public enum Level {
        INFO,
        GOOD,
        WARNING,
        ALARM
    }

    private static final int DATA_VERSION = 1;

    private final JsonObject data = JsonObject.of("version", DATA_VERSION);
    private final List<Object> facts = list("facts");
    private final List<Object> warnings = list("warnings");
    private final List<Object> fences = list("fences");
    private final List<Object> events = list("events");
    private final List<Object> outages = list("outages");
    private final List<Object> backfills = list("backfills");
    private final List<Object> routes = list("routes");
    private final List<Object> protection = list("protection");
    private final List<Object> sites = list("sites");
    private final List<Object> conflicts = list("conflicts");
    private final TrackColumns track = new TrackColumns();

    /** An empty page. */
    public MapPage(String title) {
        data.put("title", title);
    }

    /** One entry of the summary under the title. */
    public synchronized MapPage fact(String name, String value) {
        facts.add(JsonObject.of("name", name).put("value", value));
        return this;
    }

    /** Draws the fences and lists the warnings. */
    synchronized MapPage fences(FenceData fenceData) {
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
        events.add(JsonObject.of("at", atMillis)
                .put("level", level.name())
                .put("text", text)
                .put("fence", fenceId));
        return this;
    }

    /** A period in which the cloud was not reached. */
    public synchronized MapPage outage(long fromMillis, long toMillis) {
        outages.add(JsonObject.of("from", fromMillis).put("to", toMillis));
        return this;
    }

    /** A period in which the records of an outage were delivered. */
    public synchronized MapPage backfill(long fromMillis, long toMillis, long records) {
        backfills.add(JsonObject.of("from", fromMillis).put("to", toMillis).put("records", records));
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
        List<List<Long>> legs = IntStream.range(1, points.size())
                .mapToObj(i -> MapGeometry.geodesic(points.get(i - 1), points.get(i)))
                .toList();
        routes.add(JsonObject.of("name", name).put("legs", legs));
        return this;
    }

    /** The plan view of a route's protection area. The shapes may overlap. */
    synchronized MapPage protectionArea(List<? extends Shape> shapes) {
        shapes.stream().flatMap(MapGeometry::polygons).forEach(protection::add);
        return this;
    }

    /** A site for take-off or landing. */
    synchronized MapPage site(String name, Position position, boolean usable) {
        sites.add(place(position).put("name", name).put("usable", usable));
        return this;
    }

    /** A place where a route meets a fence. */
    public synchronized MapPage conflict(Position position, String text, String fenceId) {
        conflicts.add(place(position).put("text", text).put("fence", fenceId));
        return this;
    }

    /** Writes the page, making its folder if need be. */
    public synchronized void write(Path file) throws IOException {
        byte[] page = PageTemplate.fill(data.put("track", track.toJson())).getBytes(StandardCharsets.UTF_8);
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.write(file, page);
    }

    private static List<Position> positions(List<Waypoint> track) {
        return track.stream().map(Waypoint::position).toList();
    }

    private List<Object> list(String name) {
        List<Object> list = new ArrayList<>();
        data.put(name, list);
        return list;
    }

    private static JsonObject place(Position position) {
        return JsonObject.of("lon", position.lonDegrees()).put("lat", position.latDegrees());
    }

    private static JsonObject describe(Fence fence) {
        return JsonObject.of("id", fence.id())
                .put("name", fence.name())
                .put("kind", fence.kind().name())
                .put("heights", FenceWords.heights(fence))
                .put("times", FenceWords.times(fence))
                .put(
                        "polygons",
                        fence.volumes().stream()
                                .map(Volume::shape)
                                .flatMap(MapGeometry::polygons)
                                .toList());
    }
}
