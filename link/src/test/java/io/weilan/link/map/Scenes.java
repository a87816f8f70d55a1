package io.weilan.link.map;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Volume;
import io.weilan.core.Wgs84;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/** The pages that the tests look at. */
final class Scenes {
    static final String MARKUP = "</script><img src=x onerror=\"window.injected=1\"><!-- {{script}} $1 &amp; 围栏";

    private static final long START = Instant.parse("2027-03-01T00:00:00Z").toEpochMilli();

    private Scenes() {}

    /** East at 10 m/s through a circle, with one of every other symbol to either side. */
    static MapPage flight(Position origin) {
        Volume circle = new Volume(
                Sector.circle(at(origin, 2000, 0), 500), HeightLimit.NO_FLOOR, HeightLimit.aboveTakeOff(120));
        Polygon ring = new Polygon(
                square(origin, 2800, 700, 230).shell(),
                List.of(square(origin, 2800, 700, 100).shell()),
                Polygon.Edges.GEODESIC);
        FenceData fences = FenceData.of(
                List.of(
                        Fence.of("circle", FenceKind.NO_FLY, circle).withName(MARKUP),
                        Fence.of("port", FenceKind.ON_APPLICATION, Volume.of(square(origin, 500, 700, 200))),
                        Fence.of("park", FenceKind.OPEN, Volume.of(square(origin, 1200, 700, 200))),
                        Fence.noFly("ring", ring)),
                List.of(MARKUP));
        MapPage page = new MapPage(MARKUP)
                .fact("Aircraft", MARKUP)
                .fences(fences)
                .fencesFrom(START + 200_000, List.of(Fence.noFly("late", square(origin, 2800, -400, 120))))
                .event(START + 150_000, MapPage.Level.ALARM, MARKUP, "circle")
                .event(START, MapPage.Level.INFO, "Take-off", "")
                .outage(START + 40_000, START + 70_000)
                .backfill(START + 70_000, START + 76_000, 30)
                .route("Main", List.of(at(origin, 0, -700), at(origin, 3000, -700)))
                .protectionArea(List.of(square(origin, 950, -700, 130), square(origin, 1080, -700, 130)))
                .site("Depot", at(origin, 0, -700), true)
                .site("Roof", at(origin, 3000, -700), false)
                .conflict(at(origin, 2300, -700), MARKUP, "circle");
        FenceChecker checker = new FenceChecker(FenceSet.compile(fences));
        AircraftState state = new AircraftState().velocity(0, 10, 0);
        for (int second = 0; second <= 300; second++) {
            Position position = at(origin, 10.0 * second, 0);
            state.time(START + 1000L * second)
                    .positionE7(position.latE7(), position.lonE7())
                    .height(second >= 280 && second < 290 ? Double.NaN : Math.min(second / 2.0, 100));
            state.turnRate(second == 60 ? -6 : 0);
            page.sample(state.utcMillis(), state, checker.check(state));
        }
        return page;
    }

    static MapPage manyFences() {
        return new MapPage("Many fences")
                .fences(FenceData.of(IntStream.range(0, 1500)
                        .mapToObj(i -> {
                            int row = i / 50;
                            Position centre =
                                    Position.ofDegrees(-18 + 0.1 * row, Wgs84.wrapDegrees(177.5 + i % 50 * 0.1));
                            return Fence.noFly("F" + i, Sector.circle(centre, 2000))
                                    .withName("zone " + i);
                        })
                        .toList()));
    }

    static MapPage longFlight() {
        MapPage page = new MapPage("An hour");
        FenceChecker checker = new FenceChecker(FenceSet.compile(FenceData.EMPTY));
        AircraftState state = new AircraftState().height(80);
        for (int tenth = 0; tenth <= 36_000; tenth++) {
            if (tenth >= 600) {
                state.positionDegrees(40 + 0.01 * Math.sin(tenth / 1000.0), 116 + tenth * 3e-6);
            }
            page.sample(100L * tenth, state, checker.check(state));
        }
        return page;
    }

    private static Position at(Position origin, double eastMetres, double northMetres) {
        double lat = origin.latDegrees();
        return Position.ofDegrees(
                lat + northMetres / Wgs84.metresPerDegreeOfLatitude(lat),
                Wgs84.wrapDegrees(origin.lonDegrees() + eastMetres / Wgs84.metresPerDegreeOfLongitude(lat)));
    }

    private static Polygon square(Position origin, double east, double north, double half) {
        return Polygon.of(List.of(
                at(origin, east - half, north - half),
                at(origin, east + half, north - half),
                at(origin, east + half, north + half),
                at(origin, east - half, north + half)));
    }
}
