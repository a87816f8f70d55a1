package io.weilan.fence.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weilan.core.AircraftState;
import io.weilan.core.Branch;
import io.weilan.core.Route;
import io.weilan.core.Site;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RouteTrackerTest {
    private static final Field FIELD = Field.HANGZHOU;
    private static final double[] RIGHT_TURN = {0, 0, 60, 1000, 0, 60, 1000, 1000, 60};

    private RouteTracker tracker = new RouteTracker(FIELD.area(RIGHT_TURN));

    private boolean holds(double north, double east, double height) {
        return tracker.update(FIELD.state(north, east, height)) > 0;
    }

    @Test
    void theExampleOfAnnexAGivesTwentyMetresByTen() {
        assertThat(Tolerances.EXAMPLE.halfWidthMetres()).isEqualTo(20);
        assertThat(Tolerances.EXAMPLE.halfHeightMetres()).isEqualTo(10);
        assertThat(holds(500, 19.9, 69.9) && holds(500, -19.9, 50.1)).isTrue();
        assertThat(holds(500, 20.1, 60) || holds(500, -20.1, 60)).isFalse();
        assertThat(holds(500, 0, 70.1) || holds(500, 0, 49.9)).isFalse();
    }

    @Test
    void threeTolerancesCombineAsTheRootSumOfSquares() {
        assertThat(Tolerances.combine(2, 3, 6)).isCloseTo(7, within(1e-12));
    }

    @Test
    void onlyTheOutsideOfATurnIsWider() {
        assertThat(holds(1017.5, -17.5, 60) && holds(985, -24.9, 60) && holds(1024.9, 15, 60))
                .isTrue();
        assertThat(holds(1017.8, -17.8, 60) || holds(979.8, 20.2, 60) || holds(950, -20.2, 60))
                .isFalse();
        assertThat(holds(1010, -10, 70.1)).isFalse();
    }

    @Test
    void theSectionFollowsAClimb() {
        tracker = new RouteTracker(FIELD.area(0, 0, 50, 1000, 0, 100));
        assertThat(holds(500, 19.9, 84.9) && holds(500, 0, 65.1)).isTrue();
        assertThat(tracker.verticalErrorMetres()).isCloseTo(-9.9, within(0.01));
        assertThat(holds(500, 0, 85.1) || holds(500, 0, 64.9)).isFalse();
    }

    @Test
    void aVerticalLegIsRoundAndHasNoFloor() {
        assertThat(holds(-14, -14, 25) && holds(1000, 1005, -40)).isTrue();
        assertThat(holds(-14.3, -14.3, 25)).isFalse();
        assertThat(tracker.crossTrackMetres()).isCloseTo(14.3 * Math.sqrt(2), within(0.02));
    }

    @Test
    void measuresErrorsAndProgress() {
        tracker.update(FIELD.state(400, -7, 63).velocity(10, 0, 0));
        assertThat(tracker.crossTrackMetres()).isCloseTo(-7, within(0.02));
        assertThat(tracker.verticalErrorMetres()).isCloseTo(3, within(1e-9));
        assertThat(tracker.progressMetres()).isCloseTo(460, within(0.02));
        assertThat(tracker.progressPercent()).isCloseTo(100 * 460.0 / 2120, within(0.01));
        assertThat(tracker.leg().describe()).isEqualTo("leg 2 (P0 to P1)");
        assertThat(tracker.targetWaypoint()).isEqualTo(1);
        assertThat(tracker.waypointCount()).isEqualTo(3);
        tracker.update(FIELD.state(1000, 1000, 20).velocity(0, 0, -2));
        assertThat(tracker.targetWaypoint()).isEqualTo(2);
    }

    static Stream<double[]> routes() {
        double[] spiral = IntStream.rangeClosed(0, 48)
                .boxed()
                .flatMap(i -> Stream.of(60 * Math.cos(i * Math.PI / 12), 60 * Math.sin(i * Math.PI / 12), 40.0 + i))
                .mapToDouble(Double::doubleValue)
                .toArray();
        return Stream.of(
                RIGHT_TURN,
                spiral,
                new double[] {0, 0, 50, 500, 0, 50, 0, 0, 50},
                new double[] {0, 0, 50, 300, 300, 50, 0, 300, 50, 300, 0, 50, 0, 0, 50},
                new double[] {0, 0, 50, 400, 130, 50, 0, 260, 50, 247, -80, 50, 247, 340, 50, 0, 0, 50},
                new double[] {0, 0, 40, 200, 0, 40, 200, 0, 90, 400, 0, 50, 430, 0, 110, 430, 200, 110});
    }

    @ParameterizedTest
    @MethodSource("routes")
    void followingTheRouteRaisesNoAlertAndProgressNeverLeaps(double[] points) {
        for (double acceptMetres : new double[] {1, 8}) {
            tracker = new RouteTracker(FIELD.area(points));
            double before = 0;
            for (AircraftState state : FIELD.fly(acceptMetres, points)) {
                assertThat(tracker.update(state)).as("at %.0f m", before).isInfinite();
                assertThat(tracker.progressMetres()).isBetween(before - 5, before + 25);
                before = tracker.progressMetres();
            }
            assertThat(tracker.progressPercent()).isGreaterThan(99.9);
        }
    }

    @Test
    void weavingWithinToleranceOrKeepingAnOffsetRaisesNoAlert() {
        for (double t = 10; t < 95; t += 0.1) {
            AircraftState weaving = FIELD.state(10 * t, 3 * Math.sin(t / 2), 60 + Math.sin(t));
            assertThat(tracker.update(weaving.velocity(10, 1.5 * Math.cos(t / 2), Math.cos(t))))
                    .isInfinite();
            assertThat(tracker.update(FIELD.state(10 * t, 15, 60).velocity(10, 0, 0)))
                    .isInfinite();
        }
    }

    @Test
    void driftIsAnnouncedWithItsTrueTime() {
        assertThat(tracker.update(FIELD.state(200, 7.5, 60).velocity(10, 1, 0))).isCloseTo(12.5, within(0.05));
        assertThat(tracker.update(FIELD.state(200, 0, 60).velocity(10, -4, 0))).isCloseTo(5, within(0.05));
        assertThat(tracker.update(FIELD.state(200, 0, 56).velocity(10, 0, -0.5)))
                .isCloseTo(12, within(0.05));
        assertThat(tracker.update(FIELD.state(-6, -6, 10).velocity(-1, -1, 2))).isCloseTo(8.14, within(0.05));
    }

    @Test
    void missingATurnIsAnnouncedBeforeTheEdge() {
        assertThat(tracker.update(FIELD.state(1011, 0, 60).velocity(10, 0, 0))).isCloseTo(1.4, within(0.02));
    }

    @Test
    void aBranchIsInsideAndHoldsTheProgress() {
        Route route = FIELD.route(RIGHT_TURN)
                .withBranches(List.of(new Branch("west", 1, List.of(), Site.of("field", FIELD.at(1000, -500)))));
        tracker = new RouteTracker(ProtectionArea.of(route, Tolerances.EXAMPLE));
        for (AircraftState state : FIELD.fly(5, 0, 0, 60, 1000, 0, 60, 1000, -500, 60)) {
            assertThat(tracker.update(state)).isInfinite();
        }
        assertThat(tracker.leg().branch()).isEqualTo("west");
        assertThat(tracker.progressMetres()).isCloseTo(1060, within(10.0));
    }

    @Test
    void aLongLegIsAGeodesicOverTheAntimeridian() {
        Field field = new Field(70, 179.5);
        tracker = new RouteTracker(field.area(0, 0, 60, 0, 90_000, 60));
        GeodesicData middle = Geodesic.WGS84.Direct(70, 179.5, 90, 44_000);
        GeodesicData beside = Geodesic.WGS84.Direct(middle.lat2, middle.lon2, middle.azi2 + 90, 19);
        tracker.update(
                new AircraftState().positionDegrees(beside.lat2, beside.lon2).height(60));
        assertThat(tracker.crossTrackMetres()).isCloseTo(19, within(0.03));
        assertThat(tracker.progressMetres()).isCloseTo(44_060, within(0.05));
    }

    @Test
    void theFarSideOfTheEarthIsOutside() {
        assertThat(tracker.update(
                        new AircraftState().positionDegrees(-30.58, -59.9).height(60)))
                .isZero();
    }

    @Test
    void aStateThatMakesNoSenseIsUnknown() {
        assertThat(tracker.update(FIELD.state(500, 0, 60).noPosition())).isNaN();
        assertThat(tracker.update(FIELD.state(500, 0, Double.NaN))).isNaN();
        assertThat(tracker.update(FIELD.state(500, 0, 60).velocity(0, Double.POSITIVE_INFINITY, 0)))
                .isNaN();
    }

    @Test
    void aLegWithoutHeightsIsKeptInPlanOnly() {
        tracker = new RouteTracker(FIELD.area(0, 0, Double.NaN, 1000, 0, Double.NaN));
        assertThat(holds(500, 19, 3000)).isTrue();
        assertThat(tracker.verticalErrorMetres()).isNaN();
        assertThat(holds(500, 21, 60)).isFalse();
    }
}
