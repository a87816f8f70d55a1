package io.weilan.fence;

import static io.weilan.fence.Spot.FIELD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.Flag;
import io.weilan.core.HeightLimit;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** States that are wrong, and what the monitor makes of them. */
class DoubtTest {
    private static final Fence ZONE = Fence.noFly("zone", FIELD.box(1000, -500, 2000, 500));
    private static final Fence LATER =
            ZONE.withWindows(List.of(new TimeWindow.Dated(Spot.NOW + 7_200_000, TimeWindow.FOR_EVER)));
    private static final Fence CEILING = Fence.of(
            "ceiling",
            FenceKind.INCLUSION,
            new Volume(FIELD.box(-9000, -9000, 9000, 9000), HeightLimit.NO_FLOOR, HeightLimit.aboveTakeOff(120)));

    private static Sortie landing(Fence... fences) {
        return new Sortie(MonitorSettings.builder().breachAction(Action.LAND), fences);
    }

    @Test
    void withTheFixLostItHoldsBeforeTheLastCourseCouldReachTheFenceAndTheHoldStays() {
        Sortie sortie = landing(ZONE);
        sortie.fly(800, 850, 10);
        sortie.state.noPosition();

        assertThat(sortie.coast(2).action()).isEqualTo(Action.WARN);
        assertThat(sortie.coast(8).action()).isEqualTo(Action.HOLD);
        Verdict later = sortie.coast(600);
        assertThat(later.action()).isEqualTo(Action.HOLD);
        assertThat(later.adviceFenceId()).isEqualTo("zone");
        assertThat(sortie.monitor.safeVelocity(5, 0, 0).northMetresPerSecond()).isZero();
        assertThat(sortie.doubts).containsExactly("FIX_LOST began");
        assertThat(sortie.hover(920, 0, 5).action()).isEqualTo(Action.NONE);
    }

    @Test
    void withTheFixLostInAHoverTheErrorGrowsUntilItCouldMeetAFenceButNotOnTheGround() {
        Sortie aloft = landing(ZONE);
        aloft.hover(800, 0, 1);
        assertThat(aloft.coast(20).action()).isEqualTo(Action.WARN);
        assertThat(aloft.coast(5).action()).isEqualTo(Action.HOLD);

        Sortie parked = landing(ZONE);
        parked.state.telemetry().airborne(Flag.NO);
        parked.hover(800, 0, 1);
        assertThat(parked.coast(60).action()).isEqualTo(Action.WARN);
    }

    @ParameterizedTest
    @CsvSource({"1500, 50", "1001, 50", "996, 300"})
    void oneWildSampleHoldsAndNeverLands(double east, double height) {
        Sortie sortie = landing(ZONE, CEILING);
        sortie.hover(996, 0, 5);
        sortie.state.height(height);
        assertThat(sortie.fix(east, 0, 0, 0).inBreach()).isTrue();
        sortie.state.height(50);
        sortie.hover(996, 0, 10);

        assertThat(sortie.actions).containsExactly(Action.HOLD, Action.NONE);
    }

    static Stream<Consumer<AircraftState>> wildValues() {
        return Stream.of(
                state -> state.height(300),
                state -> state.altitude(900),
                state -> state.altitude(Double.NaN),
                state -> state.aboveGround(300),
                state -> state.time(Spot.NOW + 7_300_000),
                state -> state.time(Spot.NOW + 7_190_000));
    }

    @ParameterizedTest
    @MethodSource("wildValues")
    void aWildHeightOrTimeBetweenTwoFixesNeitherLandsNorSendsTheAircraftAway(Consumer<AircraftState> spoil) {
        Shape around = FIELD.box(1000, -500, 2000, 500);
        Sortie sortie = landing(
                        LATER,
                        CEILING,
                        Fence.of(
                                "sea",
                                FenceKind.NO_FLY,
                                new Volume(around, HeightLimit.aboveSeaLevel(700), HeightLimit.NO_CEILING)),
                        Fence.of(
                                "ground",
                                FenceKind.NO_FLY,
                                new Volume(around, HeightLimit.aboveGround(150), HeightLimit.NO_CEILING)))
                .home(0, 0);
        sortie.state.altitude(550).aboveGround(50);
        sortie.hover(1500, 0, 5);
        for (int pass = 0; pass < 5; pass++) {
            sortie.clocks.advanceMillis(100);
            spoil.accept(sortie.state.time(sortie.clocks.utcMillis()));
            assertThat(sortie.monitor.update(sortie.state).status()).isNotEqualTo(Status.CLEAR);
        }
        sortie.state.height(50).altitude(550).aboveGround(50);

        assertThat(sortie.hover(1500, 0, 10).action()).isEqualTo(Action.NONE);
        assertThat(sortie.actions).doesNotContain(Action.RETURN, Action.LAND);
    }

    @Test
    void aPositionThatJumpsAndStaysIsBelievedAfterASecond() {
        Sortie sortie = landing(ZONE);
        sortie.hover(900, 0, 5);

        assertThat(sortie.hover(1500, 0, 0.5).doubts(Doubt.POSITION_JUMPED)).isTrue();
        assertThat(sortie.hover(1500, 0, 1).action()).isEqualTo(Action.LAND);
        assertThat(sortie.doubts).containsExactly("POSITION_JUMPED began", "POSITION_JUMPED ended");
    }

    @Test
    void aWideErrorAloneLandsNothing() {
        Sortie sortie = landing(ZONE);
        sortie.state.accuracy(80, 5);

        assertThat(sortie.hover(950, 0, 5).inBreach()).isTrue();
        assertThat(sortie.actions).containsExactly(Action.HOLD);
    }

    static Stream<LongUnaryOperator> wrongClocks() {
        return Stream.of(
                utc -> utc - Spot.NOW + 5000,
                utc -> utc / 1000,
                utc -> utc * 1000,
                utc -> -utc,
                utc -> Spot.NOW,
                utc -> Spot.NOW + (utc - Spot.NOW) / 10);
    }

    @ParameterizedTest
    @MethodSource("wrongClocks")
    void aWrongClockCountsAsNoneAndLandsNothing(LongUnaryOperator reading) {
        Sortie sortie = landing(LATER);
        Verdict verdict = null;
        for (int pass = 0; pass < 900; pass++) {
            sortie.clocks.advanceMillis(100);
            verdict = sortie.monitor.update(
                    FIELD.place(sortie.state, 1500, 0).time(reading.applyAsLong(sortie.clocks.utcMillis())));
        }

        assertThat(verdict.assumedTime()).isTrue();
        assertThat(verdict.inBreach()).isTrue();
        assertThat(verdict.action()).isEqualTo(Action.HOLD);
        assertThat(sortie.doubts).containsExactly("CLOCK began");
    }

    @Test
    void aClockThatTicksOnceInFiveSecondsIsNotDoubted() {
        Sortie sortie = landing(LATER);
        for (int pass = 0; pass < 900; pass++) {
            sortie.clocks.advanceMillis(100);
            FIELD.place(sortie.state, pass, 0).velocity(0, 10, 0);
            sortie.monitor.update(sortie.state.time(sortie.clocks.utcMillis() / 5000 * 5000));
        }
        assertThat(sortie.doubts).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "NaN, NaN", "-3, 0", "0, 10", "1000, 0"})
    void aVelocityThatThePositionsContradictIsReplacedByTheirs(double eastSpeed, double northSpeed) {
        Sortie sortie = landing(ZONE);
        for (int east = 700; east < 900; east++) {
            sortie.fix(east, 0, eastSpeed, northSpeed);
        }

        Verdict verdict = sortie.fix(900, 0, eastSpeed, northSpeed);
        assertThat(verdict.seconds()).isCloseTo(10, within(0.2));
        assertThat(sortie.doubts).containsExactly("VELOCITY began");
        sortie.fly(901, 950, 10);
        assertThat(sortie.doubts).endsWith("VELOCITY ended");
    }

    @Test
    void aFixThatIsSetAgainOnEachPassDoesNotSpoilTheVelocity() {
        Sortie sortie = landing(ZONE);
        for (int pass = 0; pass <= 200; pass++) {
            sortie.fix(600 + 15 * (pass / 10), 0, 15, 0);
        }
        assertThat(sortie.doubts).isEmpty();
        assertThat(sortie.pass().seconds()).isCloseTo(100 / 15.0, within(0.1));
    }

    @Test
    void aLogThatIsPlayedFasterThanItWasFlownIsNotDoubted() {
        Sortie sortie = landing(ZONE);
        for (int second = 0; second < 30; second++) {
            sortie.clocks.advanceMillis(1);
            FIELD.place(sortie.state, 30 * second, 0).velocity(0, 30, 0).time(Spot.NOW + 1000L * second);
            sortie.monitor.update(sortie.state);
        }
        assertThat(sortie.doubts).doesNotContain("VELOCITY began");
        assertThat(sortie.monitor.update(sortie.state).doubts(Doubt.POSITION_JUMPED))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"30, 114", "0, 0", "-33, -70"})
    void degreesPassedAsE7AreNoPosition(int lat, int lon) {
        Sortie sortie = landing(ZONE);
        sortie.state.positionE7(lat, lon);

        assertThat(sortie.pass().status()).isEqualTo(Status.UNKNOWN);
        assertThat(sortie.monitor.hasFreshPosition()).isFalse();
        assertThat(sortie.monitor.checkTakeOff(sortie.state, new TakeOffConditions()))
                .contains(TakeOffReason.NO_POSITION);
        assertThat(sortie.doubts).containsExactly("POSITION_UNIT began");
    }
}
