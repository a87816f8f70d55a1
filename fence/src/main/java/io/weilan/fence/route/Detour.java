package io.weilan.fence.route;

import io.weilan.core.AircraftState;
import io.weilan.core.Route;
import io.weilan.core.Waypoint;
import io.weilan.fence.FenceSet;
import io.weilan.fence.PathPlanner;
import io.weilan.fence.PlannedPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Leads a route round the fences that its corridor meets. It keeps every waypoint, and adds some between them.
 *
 * <p>Any thread may call it. It allocates.
 */
public final class Detour {
    /** A detour makes the later legs later, so they may meet other time windows. This bounds the rounds. */
    private static final int MAX_DETOURS = 200;

    private static final double EVERY_HEIGHT_METRES = Waypoint.MAX_HEIGHT_METRES;

    private Detour() {}

    /**
     * The main route from ground to ground, with its detours, such that {@link RouteCheck} finds no conflict on it. The
     * added waypoints are named "detour 1" and so on. The emergency branches are left out.
     */
    public static PlannedPath of(ProtectionArea area, FenceSet fences, Pace pace) {
        Route route = area.route();
        List<Waypoint> track = new ArrayList<>(route.track());
        int given = track.size();
        for (int round = 0; round < MAX_DETOURS; round++) {
            ProtectionArea changed = ProtectionArea.of(
                    Route.of(route.takeOff(), track.subList(1, track.size() - 1), route.landing())
                            .withTakeOffAltitude(route.takeOffAltitudeMetres())
                            .withStart(route.startUtcMillis()),
                    area.tolerances());
            Optional<RouteConflict> first =
                    RouteCheck.conflicts(changed, fences, pace).stream().findFirst();
            if (first.isEmpty()) {
                return new PlannedPath(track, "");
            }
            Leg leg = first.get().leg();
            PlannedPath path = plan(changed, leg, fences, pace);
            if (path.waypoints().size() <= 2) {
                String why = path.exists() ? "it meets " + first.get().fenceId() + " at an end" : path.whyNone();
                return new PlannedPath(
                        List.of(),
                        "from " + leg.from().name() + " to " + leg.to().name() + ", " + why);
            }
            int at = indexOfEnd(track, changed, leg);
            for (Waypoint point : path.waypoints().subList(1, path.waypoints().size() - 1)) {
                track.add(
                        at++,
                        new Waypoint(
                                "detour " + (track.size() - given + 1),
                                point.position(),
                                Double.isNaN(leg.climbMetres()) ? Double.NaN : point.heightMetres(),
                                leg.to().speedMetresPerSecond(),
                                0));
            }
        }
        return new PlannedPath(List.of(), "it would take more than " + MAX_DETOURS + " detours");
    }

    private static PlannedPath plan(ProtectionArea area, Leg leg, FenceSet fences, Pace pace) {
        Route route = area.route();
        double beginSeconds = area.legs().subList(0, leg.number() - 1).stream()
                .mapToDouble(earlier -> pace.seconds(earlier) + earlier.to().holdSeconds())
                .sum();
        boolean hasHeights = !Double.isNaN(leg.climbMetres());
        double height = hasHeights ? leg.from().heightMetres() : 1;
        AircraftState start = new AircraftState()
                .positionE7(leg.from().position().latE7(), leg.from().position().lonE7())
                .height(height)
                .altitude(route.takeOffAltitudeMetres() + height);
        if (route.startUtcMillis() > AircraftState.NO_TIME) {
            start.time(route.startUtcMillis() + Math.round(1000 * beginSeconds));
        }
        Tolerances tolerances = area.tolerances();
        double speed = leg.to().speedMetresPerSecond();
        return new PathPlanner(fences)
                .margins(tolerances.halfWidthMetres(), hasHeights ? tolerances.halfHeightMetres() : EVERY_HEIGHT_METRES)
                .standOff(tolerances.turnWideningMetres(), 0)
                .speed(Double.isNaN(speed) ? pace.groundMetresPerSecond() : speed)
                .plan(start, leg.to().position(), hasHeights ? leg.to().heightMetres() : height);
    }

    /** A point that repeats the one before it has no leg, and a route may fly one leg twice. */
    private static int indexOfEnd(List<Waypoint> track, ProtectionArea area, Leg leg) {
        int index = 0;
        for (Leg each : area.legs().subList(0, leg.number())) {
            index += 1 + track.subList(index + 1, track.size()).indexOf(each.to());
        }
        return index;
    }
}
