package io.weilan.fence;

import static io.weilan.fence.Spot.FIELD;
import static io.weilan.fence.Spot.NOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Sector;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FenceCheckerTest {
    private static final Polygon BLOCK = FIELD.box(1000, -500, 2000, 500);

    private static FenceChecker checker(Fence... fences) {
        return new FenceChecker(FenceSet.compile(List.of(fences)));
    }

    private static Fence between(HeightLimit floor, HeightLimit ceiling) {
        return Fence.of("Z", FenceKind.NO_FLY, new Volume(BLOCK, floor, ceiling));
    }

    @ParameterizedTest
    @CsvSource({"-220,CLEAR", "-190,CAUTION", "390,CAUTION", "410,WARNING", "999,WARNING", "1001,BREACH", "2001,CLEAR"})
    void statusChangesAt60And30SecondsAndInside(double east, Status status) {
        AircraftState state = FIELD.state(east, 0).velocity(0, 20, 0);
        assertThat(checker(Fence.noFly("Z", BLOCK)).check(state).status()).isEqualTo(status);
    }

    @Test
    void aStripOneMetreWideIsFoundAtFullSpeed() {
        Verdict verdict = checker(Fence.noFly("strip", FIELD.box(9000, -900, 9001, 900)))
                .check(FIELD.state(0, 0).velocity(0, 300, 0));
        assertThat(verdict.fenceId()).isEqualTo("strip");
        assertThat(verdict.seconds()).isCloseTo(30, within(0.01));
    }

    @Test
    void descendingOntoAFenceCountsAndPassingOverDoesNot() {
        FenceChecker checker = checker(between(HeightLimit.NO_FLOOR, HeightLimit.aboveTakeOff(30)));
        assertThat(checker.check(FIELD.state(900, 0).velocity(0, 20, 0)).status())
                .isEqualTo(Status.CLEAR);
        assertThat(checker.check(FIELD.state(900, 0).velocity(0, 20, -1)).seconds())
                .isCloseTo(20, within(0.01));
    }

    @Test
    void hoveringWhereAFenceIsAboutToOpenCounts() {
        Fence timed = Fence.noFly("Z", BLOCK).withWindows(List.of(new TimeWindow.Dated(NOW + 42_000, NOW + 99_000)));
        FenceChecker checker = checker(timed);
        assertThat(checker.check(FIELD.state(1500, 0)).seconds()).isEqualTo(42);
        assertThat(checker.check(FIELD.state(1500, 0).time(NOW + 99_000)).status())
                .isEqualTo(Status.BREACH);
        assertThat(checker.check(FIELD.state(1500, 0).time(NOW + 99_001)).status())
                .isEqualTo(Status.CLEAR);
    }

    @Test
    void withoutUtcATimedRestrictionIsInForceAndSaysSo() {
        Fence timed = Fence.noFly("Z", BLOCK).withWindows(List.of(new TimeWindow.Dated(5000, 6000)));
        Verdict verdict = checker(timed).check(FIELD.state(1500, 0).time(AircraftState.NO_TIME));
        assertThat(verdict.status()).isEqualTo(Status.BREACH);
        assertThat(verdict.assumedTime()).isTrue();
    }

    @Test
    void levelFlightOverFallingGroundBreaksAnAboveGroundCeiling() {
        Volume low = new Volume(BLOCK, HeightLimit.NO_FLOOR, HeightLimit.aboveGround(120));
        FenceChecker checker = checker(Fence.of("low", FenceKind.INCLUSION, low));
        assertThat(checker.check(FIELD.state(1200, 0).aboveGround(110)).status())
                .isEqualTo(Status.CLEAR);
        Verdict verdict = checker.check(FIELD.state(1800, 0).aboveGround(130));
        assertThat(verdict.status()).isEqualTo(Status.BREACH);
        assertThat(verdict.assumed()).isFalse();
    }

    @Test
    void withoutAHeightAboveGroundThatAboveTakeOffStandsInAndIsFlagged() {
        FenceChecker checker = checker(between(HeightLimit.aboveGround(60), HeightLimit.NO_CEILING));
        Verdict under = checker.check(FIELD.state(1500, 0));
        assertThat(under.status()).isEqualTo(Status.CLEAR);
        assertThat(under.assumedGround()).isTrue();
        assertThat(checker.check(FIELD.state(1500, 0).height(61)).status()).isEqualTo(Status.BREACH);
        assertThat(checker.check(FIELD.state(0, 0)).assumed()).isFalse();
    }

    @Test
    void withoutAnAltitudeLimitsAboveSeaLevelRestrictAndDoNotAllow() {
        Volume high = new Volume(BLOCK, HeightLimit.aboveSeaLevel(3000), HeightLimit.aboveSeaLevel(4000));
        FenceChecker restricted = checker(Fence.of("Z", FenceKind.NO_FLY, high));
        assertThat(restricted.check(FIELD.state(1500, 0).altitude(100)).status())
                .isEqualTo(Status.CLEAR);
        assertThat(restricted.check(FIELD.state(1500, 0)).status()).isEqualTo(Status.BREACH);
        assertThat(restricted.check(FIELD.state(1500, 0)).assumedSeaLevel()).isTrue();
        assertThat(restricted.check(FIELD.state(900, 0).velocity(0, 10, 1)).seconds())
                .isCloseTo(10, within(0.01));
        FenceChecker confined = checker(Fence.of("Z", FenceKind.INCLUSION, high));
        assertThat(confined.check(FIELD.state(1500, 0).altitude(3500)).status()).isEqualTo(Status.CLEAR);
        assertThat(confined.check(FIELD.state(1500, 0)).status()).isEqualTo(Status.BREACH);
    }

    @Test
    void anAuthorisationOpensAZoneUntilItExpiresButNeverANoFlyZone() {
        FenceSet set = FenceSet.compile(List.of(
                Fence.of("apply", FenceKind.ON_APPLICATION, Volume.of(BLOCK)),
                Fence.noFly("never", FIELD.box(-2000, -500, -1000, 500))));
        AircraftState inside = FIELD.state(1500, 0);
        assertThat(new FenceChecker(set).check(inside).status()).isEqualTo(Status.BREACH);

        FenceChecker checker = new FenceChecker(
                set.withAuthorisations(Authorisations.of(List.of("never")).with("apply", NOW + 45_000)));
        assertThat(checker.check(inside).seconds()).isCloseTo(45, within(0.01));
        assertThat(checker.check(inside.time(AircraftState.NO_TIME)).status()).isEqualTo(Status.BREACH);
        assertThat(checker.check(FIELD.state(-1500, 0)).status()).isEqualTo(Status.BREACH);
    }

    @Test
    void aStateThatMakesNoSenseIsUnknownNeverClear() {
        FenceChecker checker = checker(Fence.noFly("Z", BLOCK));
        for (AircraftState state : List.of(
                new AircraftState(),
                FIELD.state(0, 0).noPosition(),
                FIELD.state(0, 0).positionDegrees(Double.NaN, 0),
                FIELD.state(0, 0).positionDegrees(80.1, 0),
                FIELD.state(0, 0).height(Double.NaN),
                FIELD.state(0, 0).velocity(Double.NaN, 0, 0),
                FIELD.state(0, 0).velocity(0, 0, Double.NEGATIVE_INFINITY),
                FIELD.state(0, 0).velocity(501, 0, 0),
                FIELD.state(0, 0).accuracy(Double.POSITIVE_INFINITY, 1))) {
            assertThat(checker.check(state).status()).isEqualTo(Status.UNKNOWN);
            assertThat(checker.check(state).seconds()).isNaN();
        }
        assertThat(checker.isForbidden(new AircraftState())).isTrue();
        assertThat(checker.check(FIELD.state(1500, 0).velocity(Double.NaN, 0, 0))
                        .status())
                .isEqualTo(Status.BREACH);
    }

    @Test
    void aHorizonBeyondThirtyKilometresIsUnknownWhenNothingIsFound() {
        FenceChecker checker = checker(Fence.noFly("Z", BLOCK)).horizon(3600);
        assertThat(checker.check(FIELD.state(0, 0).velocity(0, 1, 0)).seconds()).isCloseTo(1000, within(0.1));
        assertThat(checker.check(FIELD.state(0, 0).velocity(8, 0, 0)).status()).isEqualTo(Status.CLEAR);
        assertThat(checker.check(FIELD.state(0, 0).velocity(9, 0, 0)).status()).isEqualTo(Status.UNKNOWN);
    }

    @Test
    void theStatesOwnAccuracyAddsToTheMargins() {
        FenceChecker checker = checker(between(HeightLimit.NO_FLOOR, HeightLimit.aboveTakeOff(40)))
                .margins(30, 6);
        assertThat(checker.check(FIELD.state(0, 0).velocity(0, 20, 0).accuracy(10, 3))
                        .status())
                .isEqualTo(Status.CLEAR);
        assertThat(checker.check(FIELD.state(0, 0).velocity(0, 20, 0).accuracy(10, 5))
                        .seconds())
                .isCloseTo(48, within(0.01));
    }

    @Test
    void conflictsComeInOrderOfTimeAndOverflowKeepsTheEarliest() {
        FenceChecker checker = checker(IntStream.of(5, 1, 4, 2, 3)
                .mapToObj(i -> Fence.noFly("F" + i, FIELD.box(100 * i, -10, 100 * i + 500, 10)))
                .toArray(Fence[]::new));
        ConflictList list = new ConflictList(3);
        checker.conflicts(FIELD.state(0, 0).velocity(0, 10, 0), list);
        assertThat(IntStream.range(0, list.size()).mapToObj(list::fenceId)).containsExactly("F1", "F2", "F3");
        assertThat(list.seconds(2)).isCloseTo(30, within(0.01));
        assertThat(list.overflowed()).isTrue();
        checker.conflicts(FIELD.state(0, 0).velocity(0, 5.5, 0), list);
        assertThat(list.size()).isEqualTo(3);
        assertThat(list.overflowed()).isFalse();
    }

    @Test
    void aCirclingAircraftIsWarnedOfWhatLiesBesideItsTangent() {
        // 25 m/s at 6 degrees a second is a circle of 238.7 m; half of it takes 30 s.
        FenceChecker checker = checker(Fence.noFly("Z", FIELD.box(470, -100, 600, 0)));
        AircraftState northbound = FIELD.state(0, 0).velocity(25, 0, 0);
        assertThat(checker.check(northbound).status()).isEqualTo(Status.CLEAR);
        assertThat(checker.check(northbound.turnRate(-6)).status()).isEqualTo(Status.CLEAR);
        assertThat(checker.check(northbound.turnRate(6)).seconds()).isCloseTo(30, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 5, 30})
    void theSafeSpeedStopsJustAtTheFenceWhateverThePresentSpeed(double speed) {
        // From 20 m/s: 40 m while reacting and 50 m while braking.
        FenceChecker checker = checker(Fence.noFly("Z", BLOCK)).braking(4, 2);
        assertThat(checker.check(FIELD.state(910, 0).velocity(0, speed, 0)).safeSpeedMetresPerSecond())
                .isCloseTo(20, within(0.01));
        assertThat(checker.check(FIELD.state(910, 0).velocity(0, -speed, 0)).safeSpeedMetresPerSecond())
                .isGreaterThan(49.99);
    }

    @Test
    void theWayOutCrossesOverlappingFencesAndMayBeUpward() {
        Volume low = new Volume(FIELD.box(1900, -400, 2300, 400), HeightLimit.NO_FLOOR, HeightLimit.aboveTakeOff(80));
        FenceChecker checker = checker(
                        between(HeightLimit.NO_FLOOR, HeightLimit.aboveTakeOff(60)),
                        Fence.of("Y", FenceKind.NO_FLY, low))
                .nearestRange(100);
        Verdict verdict = checker.check(FIELD.state(1950, 0));
        assertThat(verdict.nearestMetres()).isZero();
        assertThat(verdict.wayOutMetres()).isCloseTo(350, within(0.2));
        assertThat(verdict.wayOutBearingDegrees()).isCloseTo(90, within(0.1));
        assertThat(verdict.wayOutClimbMetres()).isCloseTo(30, within(0.1));
    }

    @Test
    void withinTheMarginTheWayOutLeadsStraightAway() {
        Verdict verdict =
                checker(Fence.noFly("Z", BLOCK)).margins(30, 0).nearestRange(10).check(FIELD.state(980, 0));
        assertThat(verdict.nearestFenceId()).isEqualTo("Z");
        assertThat(verdict.wayOutMetres()).isCloseTo(10, within(0.1));
        assertThat(verdict.wayOutBearingDegrees()).isCloseTo(270, within(0.1));
    }

    @Test
    void aLongEdgeFollowsTheGeodesicOrTheParallelAsItsPolygonSays() {
        Ring ring = Ring.of(List.of(
                Position.ofDegrees(40, 100),
                Position.ofDegrees(40, 110),
                Position.ofDegrees(35, 110),
                Position.ofDegrees(35, 100)));
        AircraftState northOfTheParallel = FIELD.state(0, 0).positionDegrees(40.1, 105);
        assertThat(checker(Fence.noFly("Z", new Polygon(ring, List.of(), Polygon.Edges.GEODESIC)))
                        .isForbidden(northOfTheParallel))
                .isTrue();
        assertThat(checker(Fence.noFly("Z", new Polygon(ring, List.of(), Polygon.Edges.LON_LAT)))
                        .isForbidden(northOfTheParallel))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-180, -179.995, -0.004, 0, 90, 179.99, 179.996, 180})
    void shiftingEverythingInLongitudeChangesNoAnswer(double lon) {
        assertThat(secondsAcross(new Spot(-41, lon))).isCloseTo(secondsAcross(new Spot(-41, 20)), within(0.001));
    }

    private static double secondsAcross(Spot spot) {
        return checker(Fence.noFly("Z", new Sector(spot.at(900, 0), 500, 200, 100)))
                .check(spot.state(-100, 0).velocity(2, 20, 0))
                .seconds();
    }

    @Test
    void aVerdictOutsideTheCoverageIsFlagged() {
        Coverage coverage = Coverage.NONE.with(FIELD.position(), 5000).with(FIELD.at(9000, 0), 1000);
        FenceChecker checker = new FenceChecker(FenceSet.EMPTY.withCoverage(coverage));
        for (int east = 5; east < 11_000; east += 10) {
            assertThat(checker.check(FIELD.state(east, 0)).outsideCoverage())
                    .isEqualTo((east > 5000 && east < 8000) || east > 10_000);
        }
        assertThat(coverage.covers(FIELD.at(1000, 0), 3999)).isTrue();
        assertThat(coverage.covers(FIELD.at(1000, 0), 4001)).isFalse();
    }

    @Test
    void aSettingOutOfRangeIsRefusedByName() {
        assertThatThrownBy(() -> checker().margins(Double.NaN, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessage("the horizontal margin in metres must be from 0 to 10000, not NaN");
        assertThatThrownBy(() -> MonitorSettings.builder().safetyLevel(5).build())
                .hasMessage("the safety level must be from 1 to 4, not 5");
    }
}
