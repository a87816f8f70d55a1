package io.weilan.codec.flights;

import io.weilan.core.AircraftState;
import io.weilan.core.Wgs84;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/** A table of states. Each row counts as a fresh position, even after a long gap. */
record CsvFlight(Path file, ZoneId zone) implements FlightLog {
    /** The time that is assumed between two rows when one of them has no time. */
    private static final long UNTIMED_STEP_MILLIS = 1000;

    /** A longer step means that the clock was set. It counts as this long. */
    private static final long LONGEST_STEP_MILLIS = 86_400_000;

    @Override
    public Summary play(Listener listener) throws IOException {
        AircraftState state = new AircraftState();
        VelocityEstimator velocities = new VelocityEstimator();
        long elapsedMillis = 0;
        long lastUtcMillis = AircraftState.NO_TIME;
        long untimed = 0;
        long stepsBack = 0;
        try (StatesCsv rows = StatesCsv.open(file, zone)) {
            while (rows.next(state)) {
                boolean timed = state.hasTime() && lastUtcMillis > AircraftState.NO_TIME;
                long stepMillis = timed ? state.utcMillis() - lastUtcMillis : UNTIMED_STEP_MILLIS;
                lastUtcMillis = state.utcMillis();
                untimed += state.hasTime() ? 0 : 1;
                stepsBack += stepMillis < 0 ? 1 : 0;
                elapsedMillis += rows.row() == 1 ? 0 : Math.max(0, Math.min(stepMillis, LONGEST_STEP_MILLIS));
                if (!rows.hasVelocity()) {
                    velocities.fillIn(state);
                }
                listener.report(elapsedMillis * 1_000_000, state);
            }
            List<String> warnings = new ArrayList<>();
            if (!rows.hasVelocity() && rows.row() > 0) {
                warnings.add("no columns vn and ve: velocities are worked out from the positions");
            }
            if (untimed > 0) {
                warnings.add("rows without a time, taken to be 1 s apart: " + untimed);
            }
            if (stepsBack > 0) {
                warnings.add("rows at which the time steps back, judged in the order of the file: " + stepsBack);
            }
            return new Summary(rows.row(), warnings);
        }
    }

    /** The mean velocity over the last second or more, which is long enough to smooth a receiver's jitter. */
    private static final class VelocityEstimator {
        private static final double SHORTEST_SECONDS = 1;
        private static final double LONGEST_SECONDS = 60;

        private final AircraftState anchor = new AircraftState();

        void fillIn(AircraftState state) {
            if (!state.hasPosition() || !state.hasTime() || !Double.isFinite(state.heightMetres())) {
                return;
            }
            double seconds = (state.utcMillis() - anchor.utcMillis()) / 1000.0;
            if (seconds >= 0 && seconds < SHORTEST_SECONDS) {
                state.velocity(anchor.northMetresPerSecond(), anchor.eastMetresPerSecond(), anchor.upMetresPerSecond());
                return;
            }
            if (anchor.hasPosition() && seconds > 0 && seconds <= LONGEST_SECONDS) {
                double lat = state.latDegrees();
                double eastDegrees = Wgs84.wrapDegrees(state.lonDegrees() - anchor.lonDegrees());
                state.velocity(
                        (lat - anchor.latDegrees()) * Wgs84.metresPerDegreeOfLatitude(lat) / seconds,
                        eastDegrees * Wgs84.metresPerDegreeOfLongitude(lat) / seconds,
                        (state.heightMetres() - anchor.heightMetres()) / seconds);
            }
            anchor.copyFrom(state);
        }
    }
}
