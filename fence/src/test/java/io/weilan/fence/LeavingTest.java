package io.weilan.fence;

import static io.weilan.fence.Spot.FIELD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Performance;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The way out, a zone that closes, and the return. The aircraft is 50 m up. */
class LeavingTest {
    private static final Fence ZONE = Fence.noFly("zone", FIELD.box(1000, -500, 2000, 500));

    private static Fence from(Fence fence, int seconds) {
        return fence.withWindows(List.of(new TimeWindow.Dated(Spot.NOW + 1000L * seconds, TimeWindow.FOR_EVER)));
    }

    private static Fence layer(Shape shape, double floor, double ceiling) {
        return Fence.of(
                "layer",
                FenceKind.NO_FLY,
                new Volume(shape, HeightLimit.aboveTakeOff(floor), HeightLimit.aboveTakeOff(ceiling)));
    }

    private static Action returning(MonitorSettings.Builder settings, Fence fence) {
        Sortie sortie = new Sortie(settings, fence).home(0, 0);
        sortie.atLeast = Action.RETURN;
        return sortie.hover(900, 0, 1).action();
    }

    @Test
    void theExitIsTheNearestPlaceThatIsFreeByTheStandOff() {
        Verdict verdict = new Sortie(MonitorSettings.builder().horizontalMarginMetres(2), ZONE).fix(1100, 0, 0, 0);

        assertThat(verdict.mustLeave()).isTrue();
        assertThat(verdict.exit().metres()).isCloseTo(100 + 2 + 3 + 1, within(0.2));
        assertThat(verdict.exit().bearingDegrees()).isCloseTo(270, within(0.1));
        assertThat(verdict.wayOutMetres()).isCloseTo(102, within(0.2));
    }

    @Test
    void theExitIsNotInAZoneThatClosesSoonNorBehindOneThatIsClosed() {
        Fence soon = from(Fence.noFly("soon", FIELD.box(0, -900, 1000, 900)), 400);
        assertThat(new Sortie(MonitorSettings.builder(), ZONE, soon)
                        .hover(1100, 100, 3)
                        .exit()
                        .metres())
                .isCloseTo(404, within(1.0));

        Fence wall = Fence.noFly("wall", FIELD.box(1050, -900, 1051, 900));
        assertThat(new Sortie(MonitorSettings.builder(), from(ZONE, 900), wall)
                        .hover(1100, 100, 20)
                        .exit()
                        .metres())
                .isCloseTo(404, within(4.0));
    }

    @Test
    void theExitIsDownWhenThatIsNearer() {
        Exit exit = new Sortie(MonitorSettings.builder(), layer(FIELD.box(1000, -500, 2000, 500), 45, 500))
                .fix(1100, 0, 0, 0)
                .exit();

        assertThat(exit.metres()).isZero();
        assertThat(exit.climbMetres()).isCloseTo(-9, within(0.1));
    }

    @Test
    void flyingDeeperDrawsTheActionAgainAndFlyingOutNeverDoes() {
        Sortie sortie = new Sortie(MonitorSettings.builder(), ZONE);
        sortie.hover(1020, 0, 5);
        assertThat(sortie.fly(1020, 1070, 5).mustStop()).isTrue();
        assertThat(sortie.pass().safeSpeedMetresPerSecond()).isZero();
        assertThat(sortie.actions).containsOnly(Action.HOLD).hasSizeBetween(5, 7);

        sortie.actions.clear();
        for (int pass = 0; pass < 200; pass++) {
            // Out at a shallow angle.
            Verdict verdict = sortie.fix(1070 - 0.3 * pass, 1.5 * pass, -3, 15);
            assertThat(verdict.mustStop()).isFalse();
            assertThat(verdict.safeSpeedMetresPerSecond()).isGreaterThan(16);
        }
        assertThat(sortie.actions).isEmpty();
    }

    @Test
    void anAircraftIsSentHomeInTimeOnlyIfItsCourseDoesNotLeaveTheClosingZone() {
        Sortie hovering = new Sortie(MonitorSettings.builder(), from(ZONE, 300)).home(0, 0);
        assertThat(hovering.hover(1100, 0, 150).action()).isEqualTo(Action.NONE);
        Verdict due = hovering.hover(1100, 0, 20);
        assertThat(due.action()).isEqualTo(Action.RETURN);
        assertThat(due.adviceFenceId()).isEqualTo("zone");

        Sortie crossing = new Sortie(MonitorSettings.builder(), from(ZONE, 120)).home(0, 0);
        crossing.fly(1100, 2100, 10);
        assertThat(crossing.actions).doesNotContain(Action.HOLD, Action.RETURN);
    }

    @Test
    void withoutAHomeItIsSentToTheExitInTimeForItsSpeed() {
        Sortie slow = new Sortie(MonitorSettings.builder(), from(ZONE, 400));
        assertThat(slow.hover(1400, 0, 130).wayOutBearingDegrees()).isNaN();
        assertThat(slow.hover(1400, 0, 10).wayOutBearingDegrees()).isCloseTo(270, within(0.1));
        assertThat(slow.actions).containsExactly(Action.HOLD);

        Sortie fast = new Sortie(MonitorSettings.builder().cruiseMetresPerSecond(10), from(ZONE, 400));
        assertThat(fast.hover(1400, 0, 290).mustLeave()).isFalse();
        assertThat(fast.hover(1400, 0, 10).mustLeave()).isTrue();
    }

    @Test
    void whereEverythingClosesItIsSentHomeToLandOrLandsIfSoSet() {
        Fence field = Fence.of("field", FenceKind.INCLUSION, Volume.of(FIELD.box(-900, -900, 900, 900)))
                .withWindows(List.of(new TimeWindow.Dated(0, Spot.NOW + 1_000_000)));
        Sortie sortie = new Sortie(MonitorSettings.builder(), field).home(0, 0);
        assertThat(sortie.hover(500, 0, 600).action()).isEqualTo(Action.NONE);
        assertThat(sortie.hover(500, 0, 30).action()).isEqualTo(Action.RETURN);

        Sortie homeless = new Sortie(MonitorSettings.builder().blockedReturnAction(Action.LAND), field);
        assertThat(homeless.hover(500, 0, 930).action()).isEqualTo(Action.NONE);
        assertThat(homeless.hover(500, 0, 20).action()).isEqualTo(Action.LAND);
    }

    @Test
    void aReturnIsCheckedThroughItsClimbItsLegAndItsDescent() {
        Fence overhead = layer(FIELD.box(850, -50, 950, 50), 100, 110);
        Fence onTheWay = layer(FIELD.box(400, -50, 401, 50), 100, 110);
        Fence overHome = layer(FIELD.box(-50, -50, 50, 50), 20, 30);
        for (Fence fence : List.of(overhead, onTheWay, overHome)) {
            assertThat(returning(MonitorSettings.builder(), fence)).isEqualTo(Action.HOLD);
        }
        assertThat(returning(MonitorSettings.builder().returnHeightMetres(80), overhead))
                .isEqualTo(Action.RETURN);
        assertThat(returning(MonitorSettings.builder().returnHeightMetres(105), onTheWay))
                .isEqualTo(Action.HOLD);
        assertThat(returning(MonitorSettings.builder().returnHeightMetres(115), onTheWay))
                .isEqualTo(Action.RETURN);
        assertThat(returning(MonitorSettings.builder().returnHeightMetres(80), overHome))
                .isEqualTo(Action.HOLD);
    }

    @Test
    void aReturnIsCheckedAgainstWhatWillBeInForceOnTheWay() {
        Fence strip = Fence.noFly("strip", FIELD.box(100, -50, 101, 50));

        assertThat(returning(MonitorSettings.builder(), from(strip, 90))).isEqualTo(Action.HOLD);
        assertThat(returning(MonitorSettings.builder(), from(strip, 900))).isEqualTo(Action.RETURN);
    }

    @Test
    void aReturnThatClimbsHigherThanWasThoughtIsStoppedForGood() {
        Sortie sortie = new Sortie(MonitorSettings.builder(), layer(FIELD.box(0, -50, 950, 50), 150, 500)).home(0, 0);
        sortie.atLeast = Action.RETURN;
        for (double height = 50; sortie.actions.size() < 2; height += 0.3) {
            assertThat(height).isLessThan(143);
            FIELD.place(sortie.state, 900, 0).height(height).velocity(0, 0, 3);
            sortie.pass();
        }
        sortie.hover(900, 0, 10);
        assertThat(sortie.actions).containsExactly(Action.RETURN, Action.HOLD);
    }

    @Test
    void aHoldOutranksAReturnWhichBeginsOnceTheAircraftHasStopped() {
        Sortie sortie = new Sortie(MonitorSettings.builder(), ZONE).home(0, 0);
        sortie.atLeast = Action.RETURN;

        assertThat(sortie.fly(900, 965, 10).action()).isEqualTo(Action.HOLD);
        assertThat(sortie.hover(966, 0, 4).action()).isEqualTo(Action.RETURN);
    }

    @Test
    void whatTheAutopilotReportsReplacesADefaultAndAStricterSettingWins() {
        Performance reported = new Performance().braking(5).reaction(0.5);
        Sortie byDefault = new Sortie(MonitorSettings.builder(), ZONE);
        Sortie stricter = new Sortie(MonitorSettings.builder().brakingMetresPerSecondSquared(2), ZONE);
        byDefault.monitor.performance(reported);
        stricter.monitor.performance(reported);

        assertThat(byDefault.fly(900, 981, 10).action()).isEqualTo(Action.WARN);
        assertThat(byDefault.fly(982, 983, 10).action()).isEqualTo(Action.HOLD);
        assertThat(stricter.fly(900, 966, 10).action()).isEqualTo(Action.WARN);
        assertThat(stricter.fly(967, 968, 10).action()).isEqualTo(Action.HOLD);
    }
}
