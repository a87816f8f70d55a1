package io.weilan.fence.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import io.weilan.core.Waypoint;
import io.weilan.fence.Coverage;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;

class RouteCheckTest {
    private static final Field FIELD = Field.HANGZHOU;
    private static final long START = 1_803_859_200_000L;

    /** 20 s up, 200 s north, 100 s east, 20 s down. */
    private static final Route CORNER = FIELD.route(0, 0, 60, 2000, 0, 60, 2000, 1000, 60);

    @Test
    void aStripOneMetreWideBetweenWaypointsIsFoundWithLegPlaceAndTime() {
        List<RouteConflict> found = check(CORNER.withStart(START), Fence.noFly("strip", box(1000, -500, 1001, 500)));

        assertThat(found).singleElement().satisfies(conflict -> {
            assertThat(conflict.fenceId()).isEqualTo("strip");
            assertThat(conflict.leg().number()).isEqualTo(2);
            assertThat(conflict.position().metresTo(FIELD.at(980, 0))).isLessThan(0.1);
            assertThat(conflict.seconds()).isCloseTo(118, within(0.01));
            assertThat(conflict.utcMillis()).isCloseTo(START + 118_000, within(10L));
            assertThat(conflict.describe()).startsWith("strip on leg 2 (P0 to P1) at 30.2088");
        });
    }

    @Test
    void theWayHomeIsCheckedToo() {
        Fence inside = Fence.noFly("inside", box(1000, 400, 1001, 600));

        assertThat(check(CORNER, inside)).isEmpty();
        assertThat(check(CORNER.withWaysHome(), inside))
                .singleElement()
                .satisfies(conflict -> assertThat(conflict.leg().branch()).isEqualTo("way home from P2"));
    }

    @Test
    void aFenceJustOutsideTheCorridorIsNoConflictAndOneJustInsideIs() {
        assertEdge(metres -> Fence.noFly("beside", box(500, 20 + metres, 600, 90)));
        assertEdge(metres -> Fence.noFly("behind", box(-90, -50, -20 - metres, 50)));
        assertEdge(metres -> Fence.noFly("outside the turn", box(1985, -90, 1995, -25 - metres)));
        assertEdge(metres -> Fence.noFly("inside the turn", box(1900, 20 + metres, 1980 - metres, 90)));
        assertEdge(metres -> layer(box(500, -90, 600, 90), -100, 50 - metres));
        assertEdge(metres -> layer(box(500, -90, 600, 90), 70 + metres, 500));
        assertEdge(metres -> layer(box(-90, -90, 90, 90), 70 + metres, 500));
    }

    @Test
    void aLongLegFollowsItsGeodesicOverTheAntimeridian() {
        Position from = Position.ofDegrees(75, 178);
        GeodesicData middle = Geodesic.WGS84.InverseLine(75, 178, 75, -178).Position(61_234);
        Route route = Route.of(List.of(Waypoint.of("a", from, 60), Waypoint.of("b", Position.ofDegrees(75, -178), 60)));
        for (double side : new double[] {-90, 90}) {
            GeodesicData centre = Geodesic.WGS84.Direct(middle.lat2, middle.lon2, middle.azi2 + side, 30);
            Position at = Position.ofDegrees(centre.lat2, centre.lon2);

            assertThat(check(route, Fence.noFly("f", Sector.circle(at, 9.9)))).isEmpty();
            assertThat(check(route, Fence.noFly("f", Sector.circle(at, 10.1)))).hasSize(1);
        }
    }

    @Test
    void aTimedFenceCountsOnlyIfItIsInForceWhenTheAircraftPasses() {
        Shape across = box(1000, -500, 1100, 500);
        Route route = CORNER.withStart(START);

        assertThat(check(route, during(across, 0, 117))).isEmpty();
        assertThat(check(route, during(across, 133, 999))).isEmpty();
        assertThat(check(route, during(across, 125, 126)))
                .singleElement()
                .satisfies(conflict -> assertThat(conflict.seconds()).isCloseTo(125, within(0.01)));
        assertThat(check(CORNER, during(across, 0, 117))).as("with no start").hasSize(1);
    }

    @Test
    void aHoldOfHoursIsCheckedThroughout() {
        Route route = Route.of(List.of(new Waypoint("wait", FIELD.at(0, 0), 60, 10, 10_000)))
                .withStart(START);

        assertThat(check(route, during(box(-5, -5, 5, 5), 9000, 9001))).hasSize(1);
        assertThat(check(route, during(box(-5, -5, 5, 5), 10_041, 11_000))).isEmpty();
    }

    @Test
    void theWholeCorridorMustStayInAKeepInThatStandsOnTheGround() {
        assertEdge(metres -> keepIn(box(-50, -25 - metres, 2100, 1100), 120));
        assertEdge(metres -> keepIn(box(-50, -50, 2100, 1100), 70 + metres));
        assertThat(check(CORNER, keepIn(box(-50, -50, 2100, 500), 120)))
                .extracting(RouteConflict::fenceId)
                .containsOnly(Verdict.KEEP_IN);
    }

    @Test
    void aSeaLevelLimitUsesTheTakeOffAltitude() {
        Volume low = new Volume(box(500, -90, 600, 90), HeightLimit.NO_FLOOR, HeightLimit.aboveSeaLevel(500));
        Fence fence = Fence.of("low", FenceKind.NO_FLY, low);

        assertThat(check(CORNER.withTakeOffAltitude(451), fence)).isEmpty();
        assertThat(check(CORNER.withTakeOffAltitude(449), fence)).hasSize(1);
        assertThat(check(CORNER, fence)).hasSize(1);
    }

    @Test
    void aLegOfUnknownHeightMeetsAFenceAtAnyHeight() {
        Route route = FIELD.route(0, 0, Double.NaN, 2000, 0, Double.NaN);

        assertThat(check(route, layer(box(500, -90, 600, 90), 4000, 4001))).hasSize(1);
    }

    @Test
    void everyFenceOfManyIsNamed() {
        Fence[] strips = IntStream.range(0, 100)
                .mapToObj(i -> Fence.noFly("s" + i, box(100 + i, -5, 100.5 + i, 5)))
                .toArray(Fence[]::new);

        assertThat(check(CORNER, strips)).hasSize(100);
    }

    @Test
    void aRouteBeyondTheFenceDataIsNotClear() {
        FenceSet near = FenceSet.EMPTY.withCoverage(Coverage.NONE.with(FIELD.at(0, 0), 1500));

        assertThat(RouteCheck.conflicts(ProtectionArea.of(CORNER, Tolerances.EXAMPLE), near, Pace.DEFAULT))
                .extracting(RouteConflict::fenceId)
                .containsOnly(RouteConflict.NO_FENCE_DATA);
    }

    @Test
    void whateverTheTrackerLetsTheAircraftReachIsChecked() {
        Random random = new Random(4054);
        int inside = 0;
        for (int round = 0; round < 10; round++) {
            double[] points = new double[12];
            for (int i = 0; i < points.length; i++) {
                points[i] = i % 3 == 2 ? 30 + 60 * random.nextDouble() : 200 * random.nextDouble();
            }
            ProtectionArea area = FIELD.area(points);
            RouteTracker tracker = new RouteTracker(area);
            List<Fence> specks = new ArrayList<>();
            for (int i = 0; i < 300; i++) {
                double north = 260 * random.nextDouble() - 30;
                double east = 260 * random.nextDouble() - 30;
                AircraftState state = FIELD.state(north, east, 1 + 100 * random.nextDouble());
                if (tracker.update(state) > 0) {
                    Volume speck = layer(
                                    box(north - 0.1, east - 0.1, north + 0.1, east + 0.1),
                                    state.heightMetres() - 0.1,
                                    state.heightMetres() + 0.1)
                            .volumes()
                            .get(0);
                    specks.add(Fence.of("speck " + i, FenceKind.NO_FLY, speck));
                }
            }
            inside += specks.size();

            assertThat(RouteCheck.conflicts(area, FenceSet.compile(specks), Pace.DEFAULT))
                    .extracting(RouteConflict::fenceId)
                    .containsAll(specks.stream().map(Fence::id).toList());
        }
        assertThat(inside).isGreaterThan(100);
    }

    private static void assertEdge(DoubleFunction<Fence> fenceAtGap) {
        assertThat(check(CORNER, fenceAtGap.apply(0.1))).as("0.1 m clear").isEmpty();
        assertThat(check(CORNER, fenceAtGap.apply(-0.1))).as("0.1 m in").isNotEmpty();
    }

    private static List<RouteConflict> check(Route route, Fence... fences) {
        ProtectionArea area = ProtectionArea.of(route, Tolerances.EXAMPLE);
        return RouteCheck.conflicts(area, FenceSet.compile(List.of(fences)), Pace.DEFAULT);
    }

    private static Fence during(Shape shape, long fromSeconds, long toSeconds) {
        return Fence.noFly("timed", shape)
                .withWindows(List.of(new TimeWindow.Dated(START + 1000 * fromSeconds, START + 1000 * toSeconds)));
    }

    private static Fence layer(Shape shape, double floor, double ceiling) {
        return Fence.of("layer", FenceKind.NO_FLY, between(shape, floor, ceiling));
    }

    private static Fence keepIn(Shape shape, double ceiling) {
        return Fence.of("field", FenceKind.INCLUSION, between(shape, 0, ceiling));
    }

    private static Volume between(Shape shape, double floor, double ceiling) {
        return new Volume(shape, HeightLimit.aboveTakeOff(floor), HeightLimit.aboveTakeOff(ceiling));
    }

    private static Shape box(double south, double west, double north, double east) {
        return Polygon.of(
                List.of(FIELD.at(south, west), FIELD.at(south, east), FIELD.at(north, east), FIELD.at(north, west)));
    }
}
