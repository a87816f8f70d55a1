package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.core.AircraftState;
import io.weilan.core.Performance;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Site;
import io.weilan.core.Waypoint;
import io.weilan.fence.FenceSet;
import io.weilan.fence.PathPlanner;
import io.weilan.fence.PlannedPath;
import io.weilan.fence.route.Pace;
import io.weilan.fence.route.ProtectionArea;
import io.weilan.fence.route.RouteCheck;
import io.weilan.fence.route.Tolerances;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.Settings;
import io.weilan.link.support.BackgroundJob;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The way home at the end of a hold: the autopilot's own return if that is free as it will be flown, and otherwise a
 * path round the fences. It is planned on a thread of its own; the methods are for the control thread.
 */
final class HomeFlight implements AutoCloseable {
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(20);
    private static final double PATH_STAND_OFF_METRES = 10;
    private static final double PATH_VERTICAL_STAND_OFF_METRES = 3;

    private final Onboard onboard;
    private final VehicleTracker vehicle;
    private final AircraftState state;
    private final double marginMetres;
    private final double verticalMarginMetres;
    private final BackgroundJob job = new BackgroundJob("weilan-way-home", this::plan);

    private final AircraftState start = new AircraftState();
    private int homeLatE7;
    private int homeLonE7;
    private double returnHeightMetres;
    private double turnRadiusMetres;
    /** Where to fly before the return; null if there is no way. */
    private @Nullable List<Waypoint> corners;

    private boolean asked;
    private long askedNanos;
    private int next;

    HomeFlight(Onboard onboard, VehicleTracker vehicle, AircraftState state) {
        this.onboard = onboard;
        this.vehicle = vehicle;
        this.state = state;
        marginMetres = onboard.settings().get(Settings.HORIZONTAL_MARGIN_METRES);
        verticalMarginMetres = onboard.settings().get(Settings.VERTICAL_MARGIN_METRES);
    }

    /** Plans if need be, and returns whether there is a way. Without {@code mayGoTo}, only a plain return will do. */
    boolean isReady(Performance performance, boolean mayGoTo, long nowNanos) {
        if (job.isRunning() || !state.hasPosition() || !vehicle.hasHome()) {
            return false;
        }
        if (asked && nowNanos - askedNanos < RETRY_NANOS) {
            return corners != null && (mayGoTo || corners.isEmpty());
        }
        asked = true;
        askedNanos = nowNanos;
        next = 0;
        start.copyFrom(state);
        homeLatE7 = vehicle.homeLatE7();
        homeLonE7 = vehicle.homeLonE7();
        double climbMetres = performance.returnClimbMetres() > 0 ? performance.returnClimbMetres() : 0;
        returnHeightMetres = Math.max(state.heightMetres() + climbMetres, performance.returnHeightMetres());
        turnRadiusMetres = performance.turnRadiusMetres();
        job.start();
        return false;
    }

    /** Sets the next corner; false when the return should take over. */
    boolean nextLeg(Destination into) {
        if (corners == null || next == corners.size()) {
            return false;
        }
        Waypoint corner = corners.get(next++);
        into.set(corner.position().latE7(), corner.position().lonE7(), corner.heightMetres());
        return true;
    }

    /** The aircraft has moved since the plan. */
    void forget() {
        asked = false;
    }

    boolean isBusy() {
        return job.isRunning();
    }

    @Override
    public void close() {
        job.close();
    }

    private void plan() {
        corners = null;
        FenceSet fences = onboard.fences();
        Position home = new Position(homeLatE7, homeLonE7);
        if (isReturnFree(fences, new Position(start.latE7(), start.lonE7()), home)) {
            corners = List.of();
            return;
        }
        PlannedPath path = new PathPlanner(fences)
                .margins(marginMetres, verticalMarginMetres)
                .standOff(PATH_STAND_OFF_METRES + 2 * turnRadiusMetres, PATH_VERTICAL_STAND_OFF_METRES)
                .plan(start, home, 0);
        if (path.exists()) {
            // The path begins where the aircraft is. Its last point is on the ground, which the return reaches.
            corners = path.waypoints().subList(1, path.waypoints().size() - 1);
        }
    }

    /** An unknown return height is taken to be every height. */
    private boolean isReturnFree(FenceSet fences, Position from, Position home) {
        Route route = Route.of(
                        new Site("hold", from, start.heightMetres(), Double.NaN),
                        List.of(
                                Waypoint.of("top", from, returnHeightMetres),
                                Waypoint.of("over home", home, returnHeightMetres)),
                        Site.of("home", home))
                .withTakeOffAltitude(start.altitudeMetres() - start.heightMetres())
                .withStart(start.utcMillis());
        // A protection area is twice its tolerances wide.
        Tolerances tolerances = new Tolerances(
                Math.min(200, (marginMetres + 1 + turnRadiusMetres / 2) / 2),
                Math.min(200, (verticalMarginMetres + 1) / 2));
        return RouteCheck.conflicts(ProtectionArea.of(route, tolerances), fences, Pace.DEFAULT)
                .isEmpty();
    }
}
