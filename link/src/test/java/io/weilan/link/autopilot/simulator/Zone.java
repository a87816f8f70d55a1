package io.weilan.link.autopilot.simulator;

import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Volume;
import io.weilan.core.Wgs84;
import java.util.Arrays;
import java.util.List;

/** A no-fly box in metres from home, with arithmetic of its own for how deep an aircraft is in it. */
record Zone(String id, double south, double north, double west, double east, double floor) {
    /** Its southern edge is 150 m north of home. */
    static final Zone AHEAD = of("ahead", 150, 500, -150, 150);

    static Zone of(String id, double south, double north, double west, double east) {
        return new Zone(id, south, north, west, east, Double.NEGATIVE_INFINITY);
    }

    static Position at(double northMetres, double eastMetres) {
        return Position.ofDegrees(
                30 + northMetres / Wgs84.metresPerDegreeOfLatitude(30),
                120 + eastMetres / Wgs84.metresPerDegreeOfLongitude(30));
    }

    Zone above(double floorMetres) {
        return new Zone(id, south, north, west, east, floorMetres);
    }

    List<Position> corners() {
        return List.of(at(south, west), at(south, east), at(north, east), at(north, west));
    }

    Fence fence() {
        Volume volume = new Volume(Polygon.of(corners()), HeightLimit.aboveTakeOff(floor), HeightLimit.NO_CEILING);
        return Fence.of(id, FenceKind.NO_FLY, volume);
    }

    /** Negative outside. */
    double depthMetres(double atNorth, double atEast, double height) {
        double[] outside = {
            Math.max(south - atNorth, atNorth - north), Math.max(west - atEast, atEast - east), floor - height
        };
        double distance = Math.sqrt(
                Arrays.stream(outside).map(gap -> gap > 0 ? gap * gap : 0).sum());
        return distance > 0 ? -distance : -Arrays.stream(outside).max().orElseThrow();
    }
}
