package io.weilan.fence;

import static io.weilan.fence.Spot.FIELD;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Volume;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FenceMonitorTest {
    private static final Fence A = Fence.noFly("A", FIELD.box(1000, -500, 2000, 500));
    private static final Fence B = Fence.noFly("B", FIELD.box(1800, -500, 2500, 500));

    private final Sortie sortie = new Sortie(MonitorSettings.builder(), A, B);

    @Test
    void eachFenceRaisesItsOwnEventsAlsoFromWithinAnother() {
        sortie.fly(0, 1900, 10);
        assertThat(sortie.events)
                .containsExactly("A CAUTION", "A WARNING", "A BREACH", "B CAUTION", "B WARNING", "B BREACH");
    }

    @Test
    void aZoneThatAppearsAroundTheAircraftRaisesItsEventAndTheOthersKeepTheirState() {
        sortie.hover(1500, 0, 1);
        sortie.monitor.replace(FenceSet.compile(List.of(Fence.noFly("new", FIELD.box(0, -50, 1600, 50)), B, A)));
        sortie.hover(1500, 0, 10);
        assertThat(sortie.events).containsExactly("A BREACH", "new BREACH");
    }

    @Test
    void aBreachOfAFenceThatIsWithdrawnEnds() {
        sortie.hover(1500, 0, 1);
        sortie.monitor.replace(FenceSet.EMPTY);
        assertThat(sortie.hover(1500, 0, 1).fence()).isEqualTo(A);
        assertThat(sortie.hover(1500, 0, 3).status()).isEqualTo(Status.CLEAR);
        assertThat(sortie.events).containsExactly("A BREACH", "A CLEAR");
    }

    @Test
    void aReplacementTurnsKeepInOffOnlyIfItSaysSo() {
        FenceSet open = FenceSet.compile(List.of(Fence.of("open", FenceKind.OPEN, Volume.of(FIELD.box(-9, -9, 9, 9)))));
        sortie.monitor.replace(open.withKeepIn(true));
        sortie.monitor.replace(open.withAuthorisations(Authorisations.NONE));
        assertThat(sortie.hover(500, 0, 1).fenceId()).isEqualTo(Verdict.KEEP_IN);
        sortie.monitor.replace(open.withKeepIn(false));
        assertThat(sortie.hover(500, 0, 4).status()).isEqualTo(Status.CLEAR);
    }

    @Test
    void aZoneFromTheGroundUpReachesBelowTheTakeOffPoint() {
        for (HeightLimit floor : List.of(HeightLimit.aboveGround(0), HeightLimit.aboveTakeOff(0))) {
            Volume volume = new Volume(FIELD.box(-9, -9, 9, 9), floor, HeightLimit.aboveGround(120));
            Sortie fromRoof = new Sortie(MonitorSettings.builder(), Fence.of("low", FenceKind.NO_FLY, volume));
            fromRoof.state.height(-30);
            assertThat(fromRoof.hover(0, 0, 1).inBreach()).isTrue();
        }
    }

    @Test
    void aStatusFallsOnlyAfterTheReleaseTime() {
        sortie.fix(900, 0, 10, 0);
        assertThat(sortie.hover(900, 0, 3).status()).isEqualTo(Status.WARNING);
        assertThat(sortie.hover(900, 0, 0.1).status()).isEqualTo(Status.CLEAR);
    }

    @Test
    void aBreachEndsOnlyWellClearOfTheFence() {
        sortie.hover(1001, 0, 1);
        assertThat(sortie.hover(998, 0, 60).status()).isEqualTo(Status.BREACH);
        assertThat(sortie.hover(996, 0, 3.1).status()).isEqualTo(Status.CLEAR);
    }

    @Test
    void noiseOnABoundaryRaisesOneBreachAndAHoverBesideItNothing() {
        Random noise = new Random(1);
        for (double east : new double[] {992, 1000}) {
            assertThat(sortie.events).isEmpty();
            for (int i = 0; i < 3000; i++) {
                sortie.fix(east + noise.nextGaussian(), 0, 0.2 * noise.nextGaussian(), 0.2 * noise.nextGaussian());
            }
        }
        assertThat(sortie.events).containsExactly("A BREACH");
    }

    @Test
    void aSlowCreepIsStillWarnedOf() {
        sortie.fly(970, 999, 0.3);
        assertThat(sortie.events).containsExactly("A CAUTION", "A WARNING");
    }

    @Test
    void aPositionLeftStandingIsUnknownWithinTheDeadlineAndEndsNoBreach() {
        sortie.hover(1500, 0, 1);
        IntStream.range(0, 19).forEach(i -> sortie.pass());
        assertThat(sortie.pass().status()).isEqualTo(Status.BREACH);
        IntStream.range(0, 600).forEach(i -> assertThat(sortie.pass().status()).isEqualTo(Status.UNKNOWN));
        Verdict verdict = sortie.pass();
        assertThat(verdict.inBreach()).isTrue();
        assertThat(verdict.fenceId()).isEqualTo("A");
        assertThat(verdict.action()).isEqualTo(Action.HOLD);
        assertThat(sortie.hover(0, 0, 1).status()).isEqualTo(Status.BREACH);
        assertThat(sortie.events).containsExactly("A BREACH", "unknown", "known");
    }

    @Test
    void aFixThatArrivesOldIsUnknown() {
        sortie.state.positionAge(2001);
        Verdict verdict = sortie.pass();
        assertThat(verdict.status()).isEqualTo(Status.UNKNOWN);
        assertThat(verdict.action()).isEqualTo(Action.WARN);
        assertThat(sortie.monitor.hasFreshPosition()).isFalse();
        sortie.hover(0, 0, 0.1);
        assertThat(sortie.monitor.hasFreshPosition()).isTrue();
    }

    @Test
    void aJumpOfTheWallClockReleasesNothing() {
        sortie.fix(900, 0, 10, 0);
        sortie.hover(900, 0, 1);
        sortie.clocks.jumpUtcTo(Spot.NOW + 86_400_000);
        assertThat(sortie.hover(900, 0, 1).status()).isEqualTo(Status.WARNING);
    }

    @Test
    void moreConflictsThanItCanHoldStillGiveABreachAndAllEnd() {
        Sortie crowded = new Sortie(
                MonitorSettings.builder(),
                IntStream.range(0, 200)
                        .mapToObj(i -> Fence.noFly("F" + i, FIELD.box(100 * (i / 40), -9, 100 * (i / 40) + 50, 9)))
                        .toArray(Fence[]::new));
        for (int east = 25; east < 500; east += 100) {
            assertThat(crowded.hover(east, 0, 0.5).status()).isEqualTo(Status.BREACH);
        }
        assertThat(crowded.hover(900, 0, 4).status()).isEqualTo(Status.CLEAR);
        assertThat(crowded.events.stream().filter(event -> event.endsWith("BREACH")))
                .hasSameSizeAs(crowded.events.stream()
                        .filter(event -> event.endsWith("CLEAR"))
                        .toList());
    }

    @Test
    void setsReplacedFromAnotherThreadAreSeenWhole() throws InterruptedException {
        FenceSet one = FenceSet.compile(List.of(A, B));
        FenceSet other = FenceSet.compile(List.of(B, Fence.noFly("far", FIELD.box(0, 9000, 9, 9009)), A));
        AtomicBoolean done = new AtomicBoolean();
        Thread loader = new Thread(() -> {
            for (int i = 0; !done.get(); i++) {
                sortie.monitor.replace(i % 2 == 0 ? one : other);
            }
        });
        loader.start();
        try {
            for (int i = 0; i < 5000; i++) {
                assertThat(sortie.fix(1500, 0, 0, 0).fenceId()).isEqualTo("A");
            }
        } finally {
            done.set(true);
            loader.join();
        }
        assertThat(sortie.events).containsExactly("A BREACH");
    }

    @Test
    void eachStatusHasItsSignalAndLevelOneOnlyTheFirst() {
        assertThat(sortie.fix(0, 0, 10, 0).signal()).isEqualTo(Signal.NONE);
        assertThat(sortie.fix(500, 0, 10, 0).signal()).isEqualTo(Signal.THREE_BEEPS);
        assertThat(sortie.pass().isSoundOn()).isTrue();
        assertThat(sortie.pass().isSoundOn()).isFalse();
        assertThat(sortie.fix(800, 0, 10, 0).signal()).isEqualTo(Signal.RAPID_BEEPS);
        assertThat(sortie.fix(1100, 0, 10, 0).signal()).isEqualTo(Signal.STEADY_TONE);
        Verdict basic = new Sortie(MonitorSettings.builder().safetyLevel(1), A).fix(1100, 0, 10, 0);
        assertThat(basic.status()).isEqualTo(Status.BREACH);
        assertThat(basic.signal()).isEqualTo(Signal.THREE_BEEPS);
    }

    @Test
    void thePatternsHaveThePeriodsOfTableEight() {
        assertThat(LongStream.range(0, 14_000)
                        .filter(t ->
                                Signal.THREE_BEEPS.isSoundOn(t) && (t == 0 || !Signal.THREE_BEEPS.isSoundOn(t - 1))))
                .containsExactly(0L, 400L, 800L, 7000L, 7400L, 7800L);
        assertThat(LongStream.range(0, 5000))
                .allMatch(t -> Signal.RAPID_BEEPS.isLightOn(t) == Signal.RAPID_BEEPS.isLightOn(t + 5000))
                .allMatch(t -> Signal.RAPID_BEEPS.isSoundOn(t) != Signal.RAPID_BEEPS.isSoundOn(t + 100))
                .allMatch(Signal.STEADY_TONE::isSoundOn)
                .anyMatch(Signal.STEADY_TONE::isLightOn)
                .noneMatch(t -> Signal.NONE.isLightOn(t) || Signal.NONE.isSoundOn(t));
    }
}
