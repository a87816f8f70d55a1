package io.weilan.cli.demo;

import io.weilan.core.AirportSurface;
import io.weilan.core.Fence;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Wgs84;
import java.util.Collections;
import java.util.List;

/** An invented place, in metres east and north of the take-off point. */
final class Scene {
    static final Position HOME = Position.ofDegrees(30.5, 114.0);
    static final double HOME_ALTITUDE_METRES = 25;
    static final Position ACROSS_THE_AIRPORT = at(2000, 5500);
    static final Position END_OF_THE_SLIDE = at(1100, 2200);
    static final Position PAST_THE_POWER_STATION = at(1750, 1000);

    private Scene() {}

    /** One of each shape of MH/T 2008. */
    static List<Fence> fences() {
        return List.of(
                Fence.noFly("AIRPORT", airport(3300)),
                Fence.noFly(
                        "POWER-STATION",
                        Polygon.of(List.of(at(1400, 1200), at(1720, 1150), at(1700, 1620), at(1400, 1600)))),
                Fence.noFly("STADIUM", new Sector(at(875, 350), 450, 290, 70)));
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

    private static Position at(double eastMetres, double northMetres) {
        return Wgs84.destination(
                HOME, Wgs84.courseDegrees(northMetres, eastMetres), Math.hypot(eastMetres, northMetres));
    }
}
