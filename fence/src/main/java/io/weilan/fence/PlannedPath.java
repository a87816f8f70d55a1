package io.weilan.fence;

import io.weilan.core.Waypoint;
import java.util.List;

/**
 * What a {@link PathPlanner} found.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 *
 * @param waypoints from the start to the goal, both included; empty if there is no path
 * @param whyNone for people, the reason that there is no path; empty if there is one
 */
public record PlannedPath(List<Waypoint> waypoints, String whyNone) {
    public PlannedPath {
        waypoints = List.copyOf(waypoints);
    }

    public boolean exists() {
        return !waypoints.isEmpty();
    }

    /** With the climbs and descents; infinity if there is no path. */
    public double lengthMetres() {
        double metres = exists() ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 1; i < waypoints.size(); i++) {
            Waypoint from = waypoints.get(i - 1);
            Waypoint to = waypoints.get(i);
            double climbMetres = to.heightMetres() - from.heightMetres();
            metres += Math.hypot(from.position().metresTo(to.position()), Double.isNaN(climbMetres) ? 0 : climbMetres);
        }
        return metres;
    }
}
