package io.weilan.cli.demo;

import io.weilan.core.AircraftState;
import io.weilan.core.Flag;
import io.weilan.core.FlightMode;
import io.weilan.core.Position;
import io.weilan.core.Waypoint;
import io.weilan.core.Wgs84;
import io.weilan.fence.PathPlanner;
import io.weilan.fence.PlannedPath;
import io.weilan.fence.Velocity;
import io.weilan.link.map.MapPage.Level;
import io.weilan.link.onboard.Onboard;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/** Flies a simulated multirotor through the scene: along one fence, through another, and round a third. */
final class Pilot {
    static final double SPEED_METRES_PER_SECOND = 20;

    private static final double METRES_PER_SECOND_SQUARED = 4;
    private static final double CLIMB_METRES_PER_SECOND = 4;
    private static final double CRUISE_HEIGHT_METRES = 80;
    private static final double TOUCHDOWN_METRES = 0.3;
    private static final double REACHED_METRES = 25;

    private enum Stage {
        TOWARD_AIRPORT,
        SLIDING,
        IGNORING,
        GOING_HOME,
        LANDING
    }

    private final Onboard onboard;
    private final Timeline timeline;
    private final Deque<Position> targets = new ArrayDeque<>();
    private Stage stage = Stage.TOWARD_AIRPORT;
    private Position position = Scene.HOME;
    private double heightMetres;
    private double northSpeed;
    private double eastSpeed;
    private double upSpeed;

    Pilot(Onboard onboard, Timeline timeline) {
        this.onboard = onboard;
        this.timeline = timeline;
        targets.add(Scene.ACROSS_THE_AIRPORT);
        tell("takes off and heads for the airport, through the safe velocity");
    }

    boolean hasLanded() {
        return stage == Stage.LANDING && heightMetres < TOUCHDOWN_METRES;
    }

    AircraftState sense(AircraftState state) {
        state.telemetry().mode(FlightMode.MANUAL).armed(Flag.YES).airborne(Flag.YES);
        return state.positionE7(position.latE7(), position.lonE7())
                .height(heightMetres)
                .altitude(Scene.HOME_ALTITUDE_METRES + heightMetres)
                .velocity(northSpeed, eastSpeed, upSpeed);
    }

    /** Call it after the state has been judged. */
    void fly(AircraftState state, double seconds) {
        Position target = targets.element();
        double metres = position.metresTo(target);
        double course = Math.toRadians(Wgs84.bearingDegrees(
                position.latDegrees(), position.lonDegrees(), target.latDegrees(), target.lonDegrees()));
        double speed = Math.min(SPEED_METRES_PER_SECOND, target.equals(Scene.HOME) ? metres / 3 : metres);
        double climb = (stage == Stage.LANDING ? 0 : CRUISE_HEIGHT_METRES) - heightMetres;
        double north = speed * Math.cos(course);
        double east = speed * Math.sin(course);
        double up = Math.copySign(Math.min(CLIMB_METRES_PER_SECOND, Math.abs(climb)), climb);
        Velocity safe = onboard.safeVelocity(north, east, up);
        if (stage == Stage.IGNORING) {
            move(north, east, up, seconds);
        } else {
            move(safe.northMetresPerSecond(), safe.eastMetresPerSecond(), safe.upMetresPerSecond(), seconds);
        }
        chooseStage(state, safe.isLimited(), metres < REACHED_METRES);
    }

    private void chooseStage(AircraftState state, boolean limited, boolean reached) {
        if (stage == Stage.TOWARD_AIRPORT && limited) {
            stage = Stage.SLIDING;
            tell("still pushes on, and the safe velocity slides along the airport's edge");
        } else if (stage == Stage.SLIDING && position.lonE7() > Scene.END_OF_THE_SLIDE.lonE7()) {
            stage = Stage.IGNORING;
            targets.push(Scene.PAST_THE_POWER_STATION);
            tell("turns toward the power station, and will ignore the warnings");
        } else if (stage == Stage.IGNORING && reached) {
            stage = Stage.GOING_HOME;
            planHome(state);
        } else if (stage == Stage.GOING_HOME && reached && targets.size() > 1) {
            targets.remove();
        } else if (stage == Stage.GOING_HOME && reached) {
            stage = Stage.LANDING;
        }
    }

    /** A real control loop would have another thread plan. */
    private void planHome(AircraftState state) {
        PlannedPath path = new PathPlanner(onboard.fences())
                .standOff(40, 3)
                .speed(SPEED_METRES_PER_SECOND)
                .plan(state, Scene.HOME, 0);
        if (!path.exists()) {
            throw new IllegalStateException("the scene has no way home: " + path.whyNone());
        }
        targets.clear();
        path.waypoints().stream().skip(1).map(Waypoint::position).distinct().forEach(targets::add);
        tell(String.format(
                Locale.ROOT, "asks for a path home, and goes round the stadium in %.0f m", path.lengthMetres()));
    }

    private void move(double north, double east, double up, double seconds) {
        double gap = Math.hypot(north - northSpeed, east - eastSpeed);
        double share = Math.min(1, METRES_PER_SECOND_SQUARED * seconds / Math.max(gap, 1e-9));
        northSpeed += share * (north - northSpeed);
        eastSpeed += share * (east - eastSpeed);
        upSpeed = up;
        position = Wgs84.destination(
                position, Wgs84.courseDegrees(northSpeed, eastSpeed), Math.hypot(northSpeed, eastSpeed) * seconds);
        heightMetres += upSpeed * seconds;
    }

    private void tell(String text) {
        timeline.tell(Level.INFO, "pilot", text);
    }
}
