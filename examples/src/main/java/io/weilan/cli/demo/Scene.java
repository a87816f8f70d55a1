package io.weilan.cli.demo;

import io.weilan.core.AircraftState;
import io.weilan.core.AirportSurface;
import io.weilan.core.Fence;
import io.weilan.core.Flag;
import io.weilan.core.FlightMode;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Wgs84;
import java.util.Collections;
import java.util.List;

/** An invented place and a flight over it, in metres east and north of the take-off point. */
final class Scene {
    static final double SPEED_METRES_PER_SECOND = 20;
    static final Position HOME = Position.ofDegrees(30.5, 114.0);

    /** What the pilot does from the end of the leg before. */
    record Leg(String intent, double eastMetres, double northMetres) {}

    private static final List<Leg> LEGS = List.of(
            new Leg("takes off and flies north, toward the airport", 0, 1400),
            new Leg("turns east, toward the power station, and will ignore the warnings", 2000, 1400),
            new Leg("turns south, toward the stadium", 2000, 500),
            new Leg("turns for home", 0, 0));

    /** Seconds between the take-off and the end of the climb, and between the start of the descent and the landing. */
    private static final double CLIMB_SECONDS = 20;

    private static final double CLIMB_METRES_PER_SECOND = 4;
    private static final double HOME_ALTITUDE_METRES = 25;

    private Scene() {}

    /** One of each shape of MH/T 2008. */
    static List<Fence> fences() {
        return List.of(
                Fence.noFly("AIRPORT", airport(3300)),
                Fence.noFly(
                        "POWER-STATION",
                        Polygon.of(List.of(at(1400, 1200), at(1720, 1150), at(1700, 1620), at(1400, 1600)))),
                Fence.noFly("STADIUM", new Sector(at(2000, -350), 450, 290, 70)));
    }

    static double durationSeconds() {
        double seconds = 0;
        for (int leg = 0; leg < LEGS.size(); leg++) {
            seconds += legSeconds(leg);
        }
        return seconds;
    }

    /** Puts the aircraft where it is at a time of the flight, and returns the leg that it is on. */
    static Leg place(double seconds, AircraftState state) {
        int index = 0;
        double intoLeg = seconds;
        while (index < LEGS.size() - 1 && intoLeg >= legSeconds(index)) {
            intoLeg -= legSeconds(index++);
        }
        Leg from = before(index);
        Leg to = LEGS.get(index);
        double east = (to.eastMetres - from.eastMetres) / legSeconds(index);
        double north = (to.northMetres - from.northMetres) / legSeconds(index);
        double left = durationSeconds() - seconds;
        double height = CLIMB_METRES_PER_SECOND * Math.min(CLIMB_SECONDS, Math.min(seconds, left));
        double up =
                seconds < CLIMB_SECONDS ? CLIMB_METRES_PER_SECOND : left < CLIMB_SECONDS ? -CLIMB_METRES_PER_SECOND : 0;
        Position position = at(from.eastMetres + east * intoLeg, from.northMetres + north * intoLeg);
        state.positionE7(position.latE7(), position.lonE7())
                .height(height)
                .altitude(HOME_ALTITUDE_METRES + height)
                .velocity(north, east, up);
        state.telemetry().mode(FlightMode.MANUAL).armed(Flag.YES).airborne(Flag.YES);
        return to;
    }

    /** The outline of MH/T 2008 figure 2 around an east-west runway, much smaller than a real one. */
    private static AirportSurface airport(double runwayNorthMetres) {
        int[][] corners = {
            {-2400, 450}, {-2400, -450}, {-1290, -200}, {-240, -1500}, {240, -1500}, {1290, -200},
            {2400, -450}, {2400, 450}, {1290, 200}, {240, 1500}, {-240, 1500}, {-1290, 200}
        };
        return new AirportSurface(
                List.of(corners).stream()
                        .map(corner -> at(corner[0], runwayNorthMetres + corner[1]))
                        .toList(),
                Collections.nCopies(AirportSurface.ARC_STARTS.size(), 1100.0));
    }

    private static Leg before(int leg) {
        return LEGS.get(Math.floorMod(leg - 1, LEGS.size()));
    }

    private static double legSeconds(int leg) {
        Leg from = before(leg);
        Leg to = LEGS.get(leg);
        return Math.hypot(to.eastMetres - from.eastMetres, to.northMetres - from.northMetres) / SPEED_METRES_PER_SECOND;
    }

    private static Position at(double eastMetres, double northMetres) {
        return Wgs84.destination(
                HOME, Wgs84.courseDegrees(northMetres, eastMetres), Math.hypot(eastMetres, northMetres));
    }
}
