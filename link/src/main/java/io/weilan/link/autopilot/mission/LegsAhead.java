package io.weilan.link.autopilot.mission;

import io.weilan.codec.mavlink.Firmware;
import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.core.AircraftState;
import io.weilan.core.FlightMode;
import io.weilan.core.Intent;
import io.weilan.core.Wgs84;

/**
 * Where the autopilot will fly next: the legs of its mission, or its target in guided flight. The mission is believed
 * only while the target that the autopilot reports is one of its waypoints. For the control thread; it allocates nothing.
 */
public final class LegsAhead {
    private static final int WAYPOINT = 16;
    private static final int LOITER_UNLIMITED = 17;
    private static final int LOITER_TIME = 19;
    private static final int RETURN_TO_LAUNCH = 20;
    private static final int LAND = 21;
    private static final int LOITER_TO_ALTITUDE = 31;
    private static final int REGION_OF_INTEREST = 80;
    private static final int LAST_NAVIGATION = 95;
    private static final int JUMP = 177;
    private static final int JUMP_TO_TAG = 601;

    private static final int NONE = -1;
    /** Bounds the search for the next waypoint among other commands. */
    private static final int MAX_SKIPPED_ITEMS = 32;

    private static final double STRAIGHT_ON_METRES = 2000;
    private static final double SLOW_METRES_PER_SECOND = 1.5;
    private static final double ROLL_SECONDS = 1;
    private static final double VELOCITY_SECONDS = 2;

    private final MissionReader mission;
    private final ItemList items;
    private final VehicleTracker vehicle;
    private final ReportedTarget target;
    private final Intent intent = new Intent();

    public LegsAhead(MissionReader mission, ReportedTarget target, VehicleTracker vehicle) {
        this.mission = mission;
        this.items = mission.items;
        this.vehicle = vehicle;
        this.target = target;
    }

    /** Always the same object; empty when nothing is known. */
    public Intent of(AircraftState state, long nowNanos) {
        intent.clear();
        FlightMode mode = vehicle.status().mode();
        // PX4 flies to a ground station's target in Hold.
        boolean guided = mode == FlightMode.OFFBOARD
                || (mode == FlightMode.HOLD && vehicle.status().firmware() == Firmware.PX4);
        if (state.hasPosition() && mode == FlightMode.MISSION && mission.isKnown()) {
            followMission(state, nowNanos);
        } else if (state.hasPosition() && guided && !vehicle.status().hasWings()) {
            followGuidance(state, nowNanos);
        }
        return intent;
    }

    /**
     * A target that keeps moving, or a velocity, does not say where the aircraft will stop. It is used only while the
     * aircraft is slow, to stop it before it gathers speed.
     */
    private void followGuidance(AircraftState state, long nowNanos) {
        boolean slow = state.groundSpeedMetresPerSecond() < SLOW_METRES_PER_SECOND;
        if (target.isPlace() && (slow || target.isSteady(nowNanos))) {
            intent.add(target.latE7, target.lonE7, heightMetres(target.frame, target.altitudeMetres));
        } else if (target.isVelocity() && slow) {
            addOffset(
                    state.latE7(),
                    state.lonE7(),
                    VELOCITY_SECONDS * target.northMetresPerSecond,
                    VELOCITY_SECONDS * target.eastMetresPerSecond,
                    state.heightMetres() - VELOCITY_SECONDS * target.downMetresPerSecond);
        }
    }

    private void followMission(AircraftState state, long nowNanos) {
        int at = itemBeingFlown();
        if (vehicle.status().hasWings()
                && at != NONE
                && isStraightLeg(at)
                && target.hasPosition()
                && !target.isSteady(nowNanos)) {
            // A plane that has just been given its next waypoint flies straight on while it rolls into the turn.
            double north = ROLL_SECONDS * state.northMetresPerSecond();
            addOffset(state.latE7(), state.lonE7(), north, ROLL_SECONDS * state.eastMetresPerSecond(), Double.NaN);
        }
        if (at != NONE && isCuttingCorner(at, state)) {
            at = nextMove(at + 1);
        }
        while (at != NONE && isStraightLeg(at) && intent.size() < Intent.CAPACITY - 1) {
            boolean keepsHeight = items.altitudeMetres(at) == 0 || items.command(at) == LAND;
            double height = keepsHeight ? Double.NaN : heightMetres(items.frame(at), items.altitudeMetres(at));
            intent.add(items.latE7(at), items.lonE7(at), height);
            at = items.command(at) == LAND || items.command(at) == LOITER_UNLIMITED ? NONE : after(at, state);
        }
        boolean stops = !vehicle.status().hasWings() && (at == NONE || stopsFirst(at));
        if (intent.size() > 0 && !stops) {
            goStraightOn(state);
        }
    }

    /** A copter begins its turn before it reports the next waypoint. */
    private boolean isCuttingCorner(int at, AircraftState state) {
        int next = nextMove(at + 1);
        if (vehicle.status().hasWings() || items.command(at) != WAYPOINT || next == NONE || !isStraightLeg(next)) {
            return false;
        }
        double metres = Wgs84.distanceMetres(
                state.latDegrees(), state.lonDegrees(), items.latE7(at) / Wgs84.E7, items.lonE7(at) / Wgs84.E7);
        return metres < ROLL_SECONDS * state.groundSpeedMetresPerSecond();
    }

    /** The number of the item and the target come in separate messages, so one may be a step ahead of the other. */
    private int itemBeingFlown() {
        int current = Math.max(mission.currentItem(), mission.firstItem());
        if (!target.hasPosition()) {
            return nextMove(current);
        }
        for (int distance = 0; distance < MAX_SKIPPED_ITEMS; distance++) {
            if (isTargetItem(current + distance)) {
                return current + distance;
            }
            if (isTargetItem(current - distance)) {
                return current - distance;
            }
        }
        return NONE;
    }

    /** Nobody reports how many repeats of a jump are left. Of its two ways, the straighter one slows the aircraft least. */
    private int after(int at, AircraftState state) {
        int next = nextMove(at + 1);
        if (next == NONE || items.command(next) != JUMP) {
            return next;
        }
        int jumped = nextMove((int) items.param(next, 1));
        int onward = items.param(next, 2) < 0 ? NONE : nextMove(next + 1);
        if (jumped == NONE || onward == NONE || stopsFirst(onward) || !isStraightLeg(jumped)) {
            return jumped == NONE ? next : jumped;
        }
        return isStraightLeg(onward) && straightness(jumped, state) > straightness(onward, state) ? jumped : onward;
    }

    private int nextMove(int from) {
        int start = Math.max(from, mission.firstItem());
        for (int at = start; at < items.size(); at++) {
            int command = items.command(at);
            boolean moves = command <= LAST_NAVIGATION && command != REGION_OF_INTEREST;
            if (moves || command == JUMP || command == JUMP_TO_TAG || at - start == MAX_SKIPPED_ITEMS) {
                return at;
            }
        }
        return NONE;
    }

    private boolean isStraightLeg(int at) {
        boolean straight = switch (items.command(at)) {
            case WAYPOINT -> true;
            case LOITER_UNLIMITED, LOITER_TIME, LOITER_TO_ALTITUDE, LAND ->
                !vehicle.status().hasWings();
            default -> false;
        };
        return straight && (items.latE7(at) != 0 || items.lonE7(at) != 0);
    }

    /** Whether a copter comes to rest before this item. A position of 0, 0 means where it is. */
    private boolean stopsFirst(int at) {
        return items.command(at) == RETURN_TO_LAUNCH
                || (items.command(at) <= LAST_NAVIGATION && items.latE7(at) == 0 && items.lonE7(at) == 0);
    }

    /** Where the rest cannot be foreseen, the aircraft is taken to keep its course. */
    private void goStraightOn(AircraftState state) {
        int last = intent.size() - 1;
        double radians = lastCourseRadians(state);
        double north = STRAIGHT_ON_METRES * Math.cos(radians);
        addOffset(intent.latE7(last), intent.lonE7(last), north, STRAIGHT_ON_METRES * Math.sin(radians), Double.NaN);
    }

    private void addOffset(int latE7, int lonE7, double northMetres, double eastMetres, double heightMetres) {
        double latDegrees = latE7 / Wgs84.E7;
        double lonDegrees = lonE7 / Wgs84.E7 + eastMetres / Wgs84.metresPerDegreeOfLongitude(latDegrees);
        intent.add(
                (int) ((latDegrees + northMetres / Wgs84.metresPerDegreeOfLatitude(latDegrees)) * Wgs84.E7),
                (int) (Wgs84.wrapDegrees(lonDegrees) * Wgs84.E7),
                heightMetres);
    }

    private double straightness(int next, AircraftState state) {
        int last = intent.size() - 1;
        double onward = courseRadians(intent.latE7(last), intent.lonE7(last), items.latE7(next), items.lonE7(next));
        return Math.cos(onward - lastCourseRadians(state));
    }

    private double lastCourseRadians(AircraftState state) {
        int last = intent.size() - 1;
        return last == 0
                ? courseRadians(state.latE7(), state.lonE7(), intent.latE7(0), intent.lonE7(0))
                : courseRadians(intent.latE7(last - 1), intent.lonE7(last - 1), intent.latE7(last), intent.lonE7(last));
    }

    private static double courseRadians(int fromLatE7, int fromLonE7, int toLatE7, int toLonE7) {
        double latDegrees = fromLatE7 / Wgs84.E7;
        double north = (toLatE7 / Wgs84.E7 - latDegrees) * Wgs84.metresPerDegreeOfLatitude(latDegrees);
        double east = Wgs84.wrapDegrees(((double) toLonE7 - fromLonE7) / Wgs84.E7)
                * Wgs84.metresPerDegreeOfLongitude(latDegrees);
        return Math.atan2(east, north);
    }

    private boolean isTargetItem(int at) {
        return at >= mission.firstItem() && at < items.size() && target.isAt(items.latE7(at), items.lonE7(at));
    }

    /** NaN above the terrain, which is not known ahead. */
    private double heightMetres(int frame, double altitudeMetres) {
        return switch (frame) {
            case 0, 5 -> altitudeMetres - vehicle.homeAltitudeMetres();
            case 3, 6 -> altitudeMetres;
            default -> Double.NaN;
        };
    }
}
