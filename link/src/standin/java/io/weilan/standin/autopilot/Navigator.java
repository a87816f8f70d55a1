package io.weilan.standin.autopilot;

import io.weilan.core.Position;
import org.jspecify.annotations.Nullable;

/** Flies the stand-in's body as its mode says. */
final class Navigator {
    private static final double CLIMB_METRES_PER_SECOND = 3;
    private static final double WAYPOINT_METRES = 2;

    double courseRadians;
    double cruiseMetresPerSecond;
    double wantedHeight;
    /** A speed that was commanded. It lasts only until the mode changes. */
    double commandedMetresPerSecond = Double.NaN;

    @Nullable
    Position target;

    boolean onLandingSequence;
    int currentItem;
    double lagMetresPerSecond;

    private final StandInAutopilot craft;
    private final Body body;
    private double holdNorth;
    private double holdEast;

    Navigator(StandInAutopilot craft) {
        this.craft = craft;
        body = craft.body;
    }

    void modeChanged() {
        commandedMetresPerSecond = Double.NaN;
        target = null;
        onLandingSequence = false;
        holdNorth = body.north;
        holdEast = body.east;
        if (craft.mode == craft.airframe.home) {
            wantedHeight = Math.max(body.height, craft.parameters.returnHeightMetres());
        } else if (craft.mode == craft.airframe.hold) {
            wantedHeight = body.height + body.upSpeed;
            if (craft.airframe == Airframe.ARDUCOPTER) {
                body.level();
            }
        }
    }

    /** Where it is flying to, or null. */
    @Nullable
    Position destination() {
        Item item = craft.mode == craft.airframe.mission ? missionItem() : null;
        return item == null ? target : item.position();
    }

    boolean isStreamed() {
        return craft.mode == craft.airframe.guided && !Double.isNaN(craft.streamedMetresPerSecond);
    }

    /** PX4 also reports the place where it holds. */
    @Nullable
    Position reportedTarget() {
        boolean holds = craft.airframe == Airframe.PX4 && craft.mode == craft.airframe.hold && target == null;
        if (isStreamed()) {
            return null;
        }
        return holds ? craft.at(holdNorth, holdEast) : destination();
    }

    void fly(double seconds) {
        Airframe airframe = craft.airframe;
        boolean landing = craft.mode == airframe.land || onLandingSequence || !craft.armed;
        Position destination = destination();
        if (landing) {
            body.steer(0, 0, seconds);
        } else if (isStreamed()) {
            body.steer(craft.streamedMetresPerSecond, 0, seconds);
        } else if (destination != null) {
            flyTo(craft.northOf(destination), craft.eastOf(destination), seconds);
            passWaypoint(destination);
        } else if (craft.mode == airframe.home && (isOnWings() || body.height > wantedHeight - 1)) {
            flyTo(0, 0, seconds);
        } else if (craft.mode == airframe.hold && airframe.hasWings()) {
            // A hovering QuadPlane takes to its wings for this mode.
            craft.hovering = false;
            body.northSpeed += body.speed() < 15 ? 15 : 0;
            flyTo(holdNorth, holdEast, seconds);
        } else if (isSteered()) {
            steerOnCourse(seconds);
        } else if (airframe == Airframe.PX4) {
            lagMetresPerSecond = Math.max(0, lagMetresPerSecond - craft.parameters.acceleration() * seconds);
            if (lagMetresPerSecond == 0) {
                body.steer(0, 0, seconds);
            }
        } else {
            body.brake(seconds);
        }
        double climb = landing ? -CLIMB_METRES_PER_SECOND : wantedHeight - body.height;
        body.upSpeed = Math.max(-CLIMB_METRES_PER_SECOND, Math.min(CLIMB_METRES_PER_SECOND, climb));
        body.move(seconds);
        if (landing && body.height == 0) {
            body.upSpeed = 0;
            craft.armed = false;
        }
    }

    /** A mission without items is one straight line. */
    private boolean isSteered() {
        return craft.mode == craft.airframe.manual
                || (craft.mode == craft.airframe.mission && craft.mission.items.isEmpty());
    }

    private void steerOnCourse(double seconds) {
        lagMetresPerSecond = craft.headWindMetresPerSecond;
        if (isOnWings() && Math.abs(body.speed() - speed()) < 0.5) {
            body.turnTo(courseRadians, seconds);
        } else {
            body.steer(speed() * Math.cos(courseRadians), speed() * Math.sin(courseRadians), seconds);
        }
    }

    private void flyTo(double north, double east, double seconds) {
        if (isOnWings()) {
            body.circle(north, east, craft.parameters.get("WP_LOITER_RAD", 60), seconds);
        } else {
            body.approach(north, east, speed(), seconds);
        }
    }

    private void passWaypoint(Position destination) {
        Item item = craft.mode == craft.airframe.mission ? missionItem() : null;
        if (item != null) {
            wantedHeight = item.heightMetres();
            currentItem += craft.position().metresTo(destination) < WAYPOINT_METRES ? 1 : 0;
        }
    }

    private @Nullable Item missionItem() {
        currentItem = Math.max(currentItem, craft.airframe == Airframe.PX4 ? 0 : 1);
        return currentItem < craft.mission.items.size() ? craft.mission.items.get(currentItem) : null;
    }

    private double speed() {
        double planned = isSteered() ? cruiseMetresPerSecond : Math.max(cruiseMetresPerSecond, 5);
        return Double.isNaN(commandedMetresPerSecond) ? planned : commandedMetresPerSecond;
    }

    private boolean isOnWings() {
        return craft.airframe.hasWings() && !craft.hovering;
    }
}
