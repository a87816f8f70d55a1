package io.weilan.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.testkit.FakeClocks;
import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/** A place in unrounded degrees, and scenery laid out from it in metres east and north. */
record Spot(double lat, double lon) {
    static final Spot FIELD = new Spot(30.5, 114.3);
    static final long NOW = FakeClocks.START_UTC_MILLIS;

    static Spot of(Position position) {
        return new Spot(position.latDegrees(), position.lonDegrees());
    }

    static Spot of(AircraftState state) {
        return new Spot(state.latDegrees(), state.lonDegrees());
    }

    Position position() {
        return Position.ofDegrees(lat, Math.IEEEremainder(lon, 360));
    }

    Spot moved(double bearingDegrees, double metres) {
        GeodesicData end = Geodesic.WGS84.Direct(lat, lon, bearingDegrees, metres);
        return new Spot(end.lat2, end.lon2);
    }

    GeodesicData to(Spot other) {
        return Geodesic.WGS84.Inverse(lat, lon, other.lat, other.lon);
    }

    Position at(double east, double north) {
        return moved(Math.toDegrees(Math.atan2(east, north)), Math.hypot(east, north))
                .position();
    }

    /** Takes east and north of each vertex in turn. */
    Polygon polygon(double... eastNorth) {
        List<Position> vertices = new ArrayList<>();
        for (int i = 0; i < eastNorth.length; i += 2) {
            vertices.add(at(eastNorth[i], eastNorth[i + 1]));
        }
        return Polygon.of(vertices);
    }

    Polygon box(double west, double south, double east, double north) {
        return polygon(west, south, east, south, east, north, west, north);
    }

    /** Hovering at 50 m. */
    AircraftState state(double east, double north) {
        return place(new AircraftState().time(NOW).height(50), east, north);
    }

    AircraftState place(AircraftState state, double east, double north) {
        Position position = at(east, north);
        return state.positionE7(position.latE7(), position.lonE7());
    }
}
