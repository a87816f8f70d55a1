package io.weilan.link.replay;

import io.weilan.codec.flights.FlightLog;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.units.Times;
import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.fence.FenceSet;
import io.weilan.fence.MonitorSettings;
import io.weilan.fence.route.Criterion;
import io.weilan.fence.route.Measurement;
import io.weilan.fence.route.ProtectionArea;
import io.weilan.link.map.MapPage;
import io.weilan.link.map.MapPage.Level;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Shows what the monitor would have said during a recorded flight: a telemetry log ({@code .tlog}) or a CSV file of
 * states. Set the options, then call {@link #play}. It commands nothing and opens no connection.
 *
 * <p>For one thread. It allocates.
 */
public final class Replay {
    /**
     * Something that the monitor reported. Immutable; any thread; making one allocates.
     *
     * @param elapsedMillis since the first position report
     * @param utcMillis {@link AircraftState#NO_TIME} if the log gives none
     * @param kind the name of a fence's new status, or {@code POSITION} or {@code ADVICE}
     * @param fenceId empty if the event is not about a fence
     */
    public record Event(long elapsedMillis, long utcMillis, Level level, String kind, String text, String fenceId) {}

    /**
     * What a replay found. Immutable; any thread; making one allocates.
     *
     * @param positions the position reports in the log, usable or not
     * @param durationMillis from the first position report to the last
     * @param measurements the flight against its route; empty without a route
     * @param warnings what was assumed or passed over; show them to the user
     */
    public record Result(
            long positions,
            long usablePositions,
            long durationMillis,
            List<Event> events,
            List<Measurement> measurements,
            List<String> warnings) {
        public Result {
            events = List.copyOf(events);
            measurements = List.copyOf(measurements);
            warnings = List.copyOf(warnings);
        }
    }

    private final FenceSet fences;
    private final MonitorSettings settings;
    private ZoneId timeZone = ZoneOffset.UTC;
    private int systemId = VehicleTracker.FIRST_HEARD;
    private @Nullable ProtectionArea route;
    private double maxRangeMetres = Double.NaN;
    private @Nullable MapPage page;

    /** Give it the settings that the aircraft flies with, to get the same margins and advice. */
    public Replay(FenceSet fences, MonitorSettings settings) {
        this.fences = fences;
        this.settings = settings;
    }

    /** The zone of times that name no offset. UTC by default. */
    public Replay timeZone(ZoneId zone) {
        timeZone = zone;
        return this;
    }

    /** The MAVLink system to follow, in a log of several vehicles. By default it is the first autopilot heard. */
    public Replay systemId(int id) {
        systemId = id;
        return this;
    }

    /** Makes the corridor a keep-in, and measures the flight against the route. The aircraft's range may be NaN. */
    public Replay route(ProtectionArea area, double aircraftRangeMetres) {
        route = area;
        maxRangeMetres = aircraftRangeMetres;
        return this;
    }

    /** Also draws the fences, the route, the flight and the result on this page. The caller then writes the page. */
    public Replay drawOn(MapPage mapPage) {
        page = mapPage;
        return this;
    }

    /** Throws {@link BadInputException}, naming the place and the cause, for a file that is not a flight. */
    public Result play(Path flight) throws IOException {
        EventRecorder recorder = new EventRecorder(settings, fences, page);
        if (route != null) {
            recorder.follow(route, maxRangeMetres);
        }
        Result result =
                recorder.result(FlightLog.open(flight, timeZone, systemId).play(recorder));
        if (page != null) {
            draw(result, route == null ? page : page.route(route));
        }
        return result;
    }

    private void draw(Result result, MapPage map) {
        result.warnings().forEach(map::warning);
        map.fences(fences)
                .fact("Positions", String.valueOf(result.positions()))
                .fact("Usable", String.valueOf(result.usablePositions()))
                .fact("Duration", Times.formatElapsed(result.durationMillis()));
        for (Event event : result.events()) {
            String text = Texts.words(event.kind()) + ": " + event.text();
            map.event(event.elapsedMillis(), event.level(), capitalised(text), event.fenceId());
        }
        for (Measurement measurement : result.measurements()) {
            Criterion criterion = measurement.criterion();
            if (measurement.result() != Measurement.Result.NOT_FLOWN) {
                boolean met = measurement.result() == Measurement.Result.MET;
                String text = String.format(
                        Locale.ROOT,
                        "%s %s: %.2f %s at worst, limit %.2f %4$s",
                        capitalised(criterion.label()),
                        met ? "met" : "missed",
                        measurement.worst(),
                        criterion.unit(),
                        criterion.limit());
                map.event(measurement.atMillis(), met ? Level.GOOD : Level.ALARM, text, "");
            }
        }
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
