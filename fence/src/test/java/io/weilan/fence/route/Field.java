package io.weilan.fence.route;

import io.weilan.core.AircraftState;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Waypoint;
import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/** Metres north and east of an origin, laid out by GeographicLib. */
record Field(double latDegrees, double lonDegrees) {
    static final Field HANGZHOU = new Field(30.2, 120.1);

    Position at(double north, double east) {
        GeodesicData end = Geodesic.WGS84.Direct(
                latDegrees, lonDegrees, Math.toDegrees(Math.atan2(east, north)), Math.hypot(north, east));
        return Position.ofDegrees(end.lat2, end.lon2);
    }

    /** North, east and height of each cruise point. */
    Route route(double... points) {
        List<Waypoint> cruise = new ArrayList<>();
        for (int i = 0; i < points.length; i += 3) {
            cruise.add(new Waypoint("P" + i / 3, at(points[i], points[i + 1]), points[i + 2], 10, 0));
        }
        return Route.of(cruise);
    }

    ProtectionArea area(double... points) {
        return ProtectionArea.of(route(points), Tolerances.EXAMPLE);
    }

    AircraftState state(double north, double east, double height) {
        Position position = at(north, east);
        return new AircraftState()
                .positionE7(position.latE7(), position.lonE7())
                .height(height);
    }

    /**
     * Ten states a second of a multirotor that flies from the ground through the points and lands, steering for the
     * next one when it is within {@code acceptMetres}, with 4 m/s² to turn with.
     */
    List<AircraftState> fly(double acceptMetres, double... points) {
        List<double[]> targets = new ArrayList<>();
        for (int i = 0; i < points.length; i += 3) {
            targets.add(new double[] {points[i], points[i + 1], points[i + 2]});
        }
        targets.add(new double[] {points[points.length - 3], points[points.length - 2], 0});
        double[] at = {points[0], points[1], 0};
        double[] from = at.clone();
        double[] velocity = new double[3];
        List<AircraftState> states = new ArrayList<>();
        for (double[] to : targets) {
            double length = distance(from, to);
            boolean vertical = from[0] == to[0] && from[1] == to[1];
            double accept = to[2] == 0 ? 0.2 : acceptMetres;
            while (distance(at, to) > accept) {
                double share = Math.min(1, Math.max(0, 1 - (distance(at, to) - 12) / length));
                double[] carrot = new double[3];
                for (int k = 0; k < 3; k++) {
                    carrot[k] = from[k] + share * (to[k] - from[k]);
                }
                double speed = Math.min(vertical ? 3 : 10, Math.sqrt(4 * distance(at, to)));
                double[] wanted = new double[3];
                for (int k = 0; k < 3; k++) {
                    wanted[k] = (carrot[k] - at[k]) / distance(at, carrot) * speed;
                }
                double gain = Math.min(1, 0.4 / distance(wanted, velocity));
                for (int k = 0; k < 3; k++) {
                    velocity[k] += gain * (wanted[k] - velocity[k]);
                    at[k] += velocity[k] / 10;
                }
                states.add(state(at[0], at[1], at[2])
                        .velocity(velocity[0], velocity[1], velocity[2])
                        .time(1_800_000_000_000L + 100L * states.size()));
            }
            from = to;
        }
        return states;
    }

    private static double distance(double[] a, double[] b) {
        return Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
    }
}
