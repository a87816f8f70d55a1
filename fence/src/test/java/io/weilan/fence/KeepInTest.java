package io.weilan.fence;

import static io.weilan.fence.Spot.FIELD;
import static io.weilan.fence.Spot.NOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeepInTest {
    private static final AircraftState EASTBOUND = FIELD.state(0, 0).velocity(0, 10, 0);

    private static Fence open(double west, double east, double floor, double ceiling) {
        Volume volume = new Volume(
                FIELD.box(west, -200, east, 200), HeightLimit.aboveTakeOff(floor), HeightLimit.aboveTakeOff(ceiling));
        return Fence.of("open from " + west, FenceKind.OPEN, volume);
    }

    private static Fence open(double west, double east) {
        return open(west, east, -100, 120);
    }

    private static FenceChecker confined(Fence... fences) {
        return new FenceChecker(FenceSet.compile(List.of(fences)).withKeepIn(true));
    }

    @Test
    void openZonesConfineOnlyWithKeepInOn() {
        FenceSet set = FenceSet.compile(List.of(open(100, 200)));
        assertThat(new FenceChecker(set).check(EASTBOUND).status()).isEqualTo(Status.CLEAR);
        Verdict verdict = new FenceChecker(set.withKeepIn(true)).check(EASTBOUND);
        assertThat(verdict.status()).isEqualTo(Status.BREACH);
        assertThat(verdict.fenceId()).isEqualTo(Verdict.KEEP_IN);
        assertThat(confined().check(EASTBOUND).status()).isEqualTo(Status.BREACH);
    }

    @Test
    void aSeamUnderTenCentimetresIsNoExitAndAWiderOneIs() {
        assertThat(confined(open(-100, 200), open(200.08, 450)).check(EASTBOUND).seconds())
                .isCloseTo(45, within(0.01));
        assertThat(confined(open(-100, 200), open(200.14, 450)).check(EASTBOUND).seconds())
                .isCloseTo(20, within(0.01));
    }

    @Test
    void aSeamTakesNoMarginAndIsNotTheNearestBoundary() {
        Verdict verdict = confined(open(-300, 20), open(20, 450))
                .margins(50, 0)
                .nearestRange(1000)
                .check(EASTBOUND);
        assertThat(verdict.seconds()).isCloseTo(40, within(0.02));
        assertThat(verdict.nearestMetres()).isCloseTo(200, within(0.1));
    }

    @Test
    void flyingAlongASeamIsNoExit() {
        assertThat(confined(open(-100, 0), open(0, 100))
                        .check(FIELD.state(0, -150).velocity(10, 0, 0))
                        .seconds())
                .isCloseTo(35, within(0.02));
    }

    @Test
    void hundredsOfSeamsAreCrossed() {
        Fence[] strips =
                IntStream.range(-1, 250).mapToObj(i -> open(2 * i, 2 * i + 2)).toArray(Fence[]::new);
        assertThat(confined(strips).check(EASTBOUND).seconds()).isCloseTo(50, within(0.01));
    }

    @Test
    void aLowerCeilingAheadIsAnExitUnlessTheAircraftIsDownInTime() {
        FenceChecker checker = confined(open(-100, 200), open(200, 900, -100, 30));
        assertThat(checker.check(EASTBOUND).seconds()).isCloseTo(20, within(0.01));
        assertThat(checker.check(FIELD.state(0, 0).velocity(0, 10, -1.1)).status())
                .isEqualTo(Status.CLEAR);
    }

    @Test
    void stackedZonesUniteInHeightMarginsIncluded() {
        FenceChecker checker = confined(open(-100, 100, -100, 60), open(-100, 100, 60, 100));
        assertThat(checker.margins(0, 15)
                        .check(FIELD.state(0, 0).velocity(0, 0, 1))
                        .seconds())
                .isCloseTo(35, within(0.01));
    }

    @Test
    void aClosingWindowIsAnExitUnlessAnotherZoneTakesOver() {
        Fence closing = open(-100, 100).withWindows(List.of(new TimeWindow.Dated(NOW - 1000, NOW + 25_000)));
        Fence next = open(-90, 100).withWindows(List.of(new TimeWindow.Dated(NOW + 25_000, NOW + 50_000)));
        assertThat(confined(closing).check(FIELD.state(0, 0)).seconds()).isCloseTo(25, within(0.01));
        assertThat(confined(closing, next).check(FIELD.state(0, 0)).seconds()).isCloseTo(50, within(0.01));
        assertThat(confined(closing)
                        .check(FIELD.state(0, 0).time(AircraftState.NO_TIME))
                        .status())
                .isEqualTo(Status.BREACH);
    }

    @Test
    void groupsIntersectAndFencesOfOneGroupUniteEvenWhenThatLeavesNowhere() {
        Fence near = Fence.of("near", FenceKind.INCLUSION, Volume.of(FIELD.box(-100, -100, 300, 100)));
        Fence far = Fence.of("far", FenceKind.INCLUSION, Volume.of(FIELD.box(-50, -100, 500, 100)));
        Fence apart = Fence.of("apart", FenceKind.INCLUSION, Volume.of(FIELD.box(5000, 0, 6000, 100)));
        assertThat(seconds(near, far)).isCloseTo(30, within(0.01));
        assertThat(seconds(near.withGroup("g"), far.withGroup("g"))).isCloseTo(50, within(0.01));
        assertThat(seconds(near, apart)).isZero();
        assertThat(confined(open(-100, 200), far).check(EASTBOUND).seconds()).isCloseTo(20, within(0.01));
    }

    private static double seconds(Fence... fences) {
        return new FenceChecker(FenceSet.compile(List.of(fences)))
                .check(EASTBOUND)
                .seconds();
    }

    @Test
    void aHoleIsOutsideAndARestrictionOnAnOpenZoneWins() {
        Polygon holed = new Polygon(
                FIELD.box(-900, -900, 900, 900).shell(),
                List.of(FIELD.box(400, -50, 450, 50).shell()),
                Polygon.Edges.GEODESIC);
        Fence zone = Fence.of("holed", FenceKind.OPEN, Volume.of(holed));
        assertThat(confined(zone).check(EASTBOUND).seconds()).isCloseTo(40, within(0.01));
        assertThat(confined(zone, Fence.noFly("top", FIELD.box(100, -9, 120, 9)))
                        .check(EASTBOUND)
                        .fenceId())
                .isEqualTo("top");
    }

    @Test
    void anAuthorisedZoneCountsAsOpen() {
        Fence onApplication = Fence.of("apply", FenceKind.ON_APPLICATION, Volume.of(FIELD.box(200, -200, 500, 200)));
        FenceSet set = FenceSet.compile(List.of(open(-100, 200), onApplication)).withKeepIn(true);
        assertThat(new FenceChecker(set).check(EASTBOUND).seconds()).isCloseTo(20, within(0.01));
        FenceSet authorised = set.withAuthorisations(Authorisations.of(List.of("apply")));
        assertThat(new FenceChecker(authorised).check(EASTBOUND).seconds()).isCloseTo(50, within(0.01));
    }

    @Test
    void aCircleThatFitsStillWarnsOfItsTangentAndOneThatDoesNotWarnsEarlier() {
        FenceChecker checker = confined(open(-500, 500));
        assertThat(checker.check(FIELD.state(0, 0).velocity(0, 10, 0).turnRate(6))
                        .seconds())
                .isCloseTo(50, within(0.01));
        // At 3 degrees a second the radius is 191 m, and 200 m to the side is reached after 92.7 degrees.
        assertThat(checker.check(FIELD.state(0, 0).velocity(0, 10, 0).turnRate(3))
                        .seconds())
                .isCloseTo(30.9, within(0.02));
    }
}
