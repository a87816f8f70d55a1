package io.weilan.fence.route;

import io.weilan.core.AircraftState;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Waypoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the hovers in a log and their worst deviations. A hover runs from the moment the aircraft comes to rest to the
 * last moment it is at rest near the same place, and lasts 10 s or more. It is measured from the planned hold there,
 * or else from where the aircraft came to rest.
 */
final class HoverFinder {
    private static final double AT_REST_METRES_PER_SECOND = 0.25;
    private static final long SHORTEST_MILLIS = 10_000;
    private static final double SAME_PLACE_METRES = 10;
    private static final double SAME_HEIGHT_METRES = 5;

    private final List<Waypoint> holds;
    private Measurement position = Measurement.notFlown(Criterion.HOVER_POSITION);
    private Measurement height = Measurement.notFlown(Criterion.HOVER_HEIGHT);

    private @Nullable Waypoint place;
    private long sinceMillis;
    private Measurement positionSoFar = position;
    private Measurement heightSoFar = height;

    HoverFinder(Route route) {
        holds = route.waypoints().stream()
                .filter(point -> point.holdSeconds() > 0)
                .toList();
    }

    void add(long millis, AircraftState state) {
        Waypoint here = Waypoint.of("", new Position(state.latE7(), state.lonE7()), state.heightMetres());
        boolean atRest =
                Math.hypot(state.groundSpeedMetresPerSecond(), state.upMetresPerSecond()) < AT_REST_METRES_PER_SECOND;
        if (place != null && !isNear(here, place)) {
            end();
        }
        if (place == null) {
            if (!atRest) {
                return;
            }
            place = holds.stream()
                    .filter(hold -> isNear(here, hold))
                    .findFirst()
                    .orElse(here);
            sinceMillis = millis;
            positionSoFar = position;
            heightSoFar = height;
        }
        positionSoFar = positionSoFar.orWorse(here.position().metresTo(place.position()), millis);
        heightSoFar = heightSoFar.orWorse(here.heightMetres() - place.heightMetres(), millis);
        if (atRest && millis - sinceMillis >= SHORTEST_MILLIS) {
            position = positionSoFar;
            height = heightSoFar;
        }
    }

    void end() {
        place = null;
    }

    Measurement position() {
        return position;
    }

    Measurement height() {
        return height;
    }

    private static boolean isNear(Waypoint one, Waypoint other) {
        return Math.abs(one.heightMetres() - other.heightMetres()) <= SAME_HEIGHT_METRES
                && one.position().metresTo(other.position()) <= SAME_PLACE_METRES;
    }
}
