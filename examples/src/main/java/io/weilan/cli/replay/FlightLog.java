package io.weilan.cli.replay;

import io.weilan.core.AircraftState;
import java.io.IOException;
import java.util.List;

/** A recorded flight. */
interface FlightLog {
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

    Summary play(Listener listener) throws IOException;
}
