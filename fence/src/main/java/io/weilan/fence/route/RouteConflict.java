package io.weilan.fence.route;

import io.weilan.core.AircraftState;
import io.weilan.core.Position;
import io.weilan.fence.Verdict;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/**
 * Where the protection area of one leg first meets one fence.
 *
 * <p>Immutable, so any thread may use it. Its methods may allocate.
 *
 * @param fenceId a fence's, {@link Verdict#KEEP_IN} or {@link #NO_FENCE_DATA}
 * @param fenceName may be empty
 * @param position of the aircraft on its nominal track; the fence is within the protection area's reach of it
 * @param heightMetres above the take-off point; NaN when the route gives none
 * @param seconds after take-off
 * @param utcMillis {@link AircraftState#NO_TIME} when the route has no start
 */
public record RouteConflict(
        Leg leg,
        String fenceId,
        String fenceName,
        Position position,
        double heightMetres,
        double seconds,
        long utcMillis) {
    /** Used as the id when the corridor leaves the area that the fence data covers. */
    public static final String NO_FENCE_DATA = "no-fence-data";

    /** Fence, leg, place and time, in one line for people. */
    public String describe() {
        return String.format(
                Locale.ROOT,
                "%s%s on %s at %.7f, %.7f%s, %.1f s after take-off%s",
                fenceId,
                fenceName.isEmpty() ? "" : " (" + fenceName + ")",
                leg.describe(),
                position.latDegrees(),
                position.lonDegrees(),
                Double.isNaN(heightMetres) ? "" : String.format(Locale.ROOT, ", height %.1f m", heightMetres),
                seconds,
                utcMillis == AircraftState.NO_TIME
                        ? ""
                        : " (" + Instant.ofEpochMilli(utcMillis).truncatedTo(ChronoUnit.SECONDS) + ")");
    }
}
