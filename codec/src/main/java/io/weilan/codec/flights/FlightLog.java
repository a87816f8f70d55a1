package io.weilan.codec.flights;

import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;

/** A recorded flight. Each kind of log implements this, and {@link #open} chooses among them. */
public interface FlightLog {
    /** Takes the states of a flight in order. The state is reused. */
    interface Listener {
        /**
         * A position report, usable or not.
         *
         * @param elapsedNanos since the log began; unlike the state's UTC it never steps back
         */
        void report(long elapsedNanos, AircraftState state);

        /** Time passed without a report. */
        void silence(long elapsedNanos, AircraftState state);

        /** Where the autopilot says that it would return to. */
        void home(int latE7, int lonE7);
    }

    /**
     * What a log held.
     *
     * @param positions the position reports of the aircraft, usable or not
     * @param warnings what was assumed or passed over
     */
    record Summary(long positions, List<String> warnings) {}

    /**
     * The log in this file.
     *
     * @param zone of times that name no offset
     * @param systemId the vehicle to follow, in a log of several
     */
    static FlightLog open(Path file, ZoneId zone, int systemId) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a folder, not a flight");
        }
        return TlogFlight.recognises(file) ? new TlogFlight(file, systemId) : new CsvFlight(file, zone);
    }

    Summary play(Listener listener) throws IOException;
}
