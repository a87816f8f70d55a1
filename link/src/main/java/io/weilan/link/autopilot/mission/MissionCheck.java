package io.weilan.link.autopilot.mission;

import io.weilan.codec.mavlink.Firmware;
import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.codec.route.MissionRoute;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Flag;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Wgs84;
import io.weilan.fence.FenceSet;
import io.weilan.fence.route.Pace;
import io.weilan.fence.route.ProtectionArea;
import io.weilan.fence.route.RouteCheck;
import io.weilan.fence.route.RouteConflict;
import io.weilan.fence.route.Tolerances;
import io.weilan.link.support.BackgroundJob;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks the autopilot's mission against the fences whenever either changes, and again on arming. The check itself
 * runs on a thread of its own; the methods are for the control thread, and allocate nothing.
 */
public final class MissionCheck implements AutoCloseable {
    /** The words are short enough for the pilot's screen. */
    public record Finding(boolean clear, String words) {}

    private static final Finding TOO_LONG =
            new Finding(false, "Mission NOT checked: over " + MissionReader.MAX_ITEMS + " items");

    private final MissionReader mission;
    private final VehicleTracker vehicle;
    private final Tolerances tolerances;
    private final BackgroundJob job = new BackgroundJob("weilan-mission-check", this::check);

    private final ItemList items = new ItemList(MissionReader.MAX_ITEMS);
    private FenceSet fences = FenceSet.EMPTY;
    private Firmware firmware = Firmware.OTHER;
    private boolean hasWings;
    private boolean canHover;
    private int firstItem;
    private int homeLatE7;
    private int homeLonE7;
    private double homeAltitudeMetres;
    private long utcMillis;
    private @Nullable Finding finding;

    private int checkedVersion;
    private boolean armed;
    private @Nullable Finding told;

    /** The legs must keep these distances from every fence. */
    public MissionCheck(MissionReader mission, VehicleTracker vehicle, double horizontalMetres, double verticalMetres) {
        this.mission = mission;
        this.vehicle = vehicle;
        // A protection area is twice its tolerances wide.
        tolerances = new Tolerances(toleranceMetres(horizontalMetres / 2), toleranceMetres(verticalMetres / 2));
    }

    /** Returns a finding when there is one that the pilot has not been told. */
    public @Nullable Finding doWork(FenceSet inForce, AircraftState state) {
        if (job.isRunning()) {
            return null;
        }
        Finding latest = finding;
        finding = null;
        boolean armedNow = vehicle.status().armed() == Flag.YES;
        if (mission.version() != checkedVersion || (armedNow && !armed)) {
            told = null;
            start(inForce, state, armedNow);
        } else if (inForce != fences) {
            start(inForce, state, armedNow);
        } else {
            armed = armedNow;
        }
        if (latest == null || (told != null && latest.words().equals(told.words()))) {
            return null;
        }
        told = latest;
        return latest;
    }

    public boolean isBusy() {
        return job.isRunning();
    }

    @Override
    public void close() {
        job.close();
    }

    private void start(FenceSet inForce, AircraftState state, boolean armedNow) {
        if (!vehicle.hasHome() || !(mission.isKnown() || mission.isTooLong())) {
            return;
        }
        checkedVersion = mission.version();
        armed = armedNow;
        fences = inForce;
        if (mission.isTooLong()) {
            finding = TOO_LONG;
        } else if (mission.items.size() > mission.firstItem()) {
            items.copyFrom(mission.items);
            firstItem = mission.firstItem();
            firmware = vehicle.status().firmware();
            hasWings = vehicle.status().hasWings();
            canHover = vehicle.status().isVtol();
            homeLatE7 = vehicle.homeLatE7();
            homeLonE7 = vehicle.homeLonE7();
            homeAltitudeMetres = vehicle.homeAltitudeMetres();
            utcMillis = state.utcMillis();
            job.start();
        }
    }

    private void check() {
        try {
            MissionRoute commands = new MissionRoute(firmware, hasWings, canHover);
            for (int i = firstItem; i < items.size(); i++) {
                commands.add(
                        i,
                        items.frame(i),
                        items.command(i),
                        items.param(i, 1),
                        items.param(i, 2),
                        items.param(i, 3),
                        items.param(i, 4),
                        items.latE7(i) / Wgs84.E7,
                        items.lonE7(i) / Wgs84.E7,
                        items.altitudeMetres(i));
            }
            Route route = commands.from(new Position(homeLatE7, homeLonE7), homeAltitudeMetres);
            List<RouteConflict> conflicts = RouteCheck.conflicts(
                    ProtectionArea.of(route.withStart(utcMillis), tolerances), fences, Pace.DEFAULT);
            finding = conflicts.isEmpty()
                    ? new Finding(true, "Mission checked: no fence in its way")
                    : describe(conflicts.get(0));
        } catch (BadInputException problem) {
            finding = new Finding(false, "Mission NOT checked: " + problem.getMessage());
        }
    }

    private static Finding describe(RouteConflict conflict) {
        return new Finding(false, "Mission blocked, " + conflict.leg().to().name() + ": " + conflict.fenceId());
    }

    private static double toleranceMetres(double metres) {
        return Math.max(0.1, Math.min(200, metres));
    }
}
