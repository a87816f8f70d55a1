package io.weilan.fence;

import static io.weilan.fence.Spot.FIELD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AdviceTest {
    private static final Fence ZONE = Fence.noFly("zone", FIELD.box(1000, -500, 2000, 500));
    private static final Fence STRIP = Fence.noFly("strip", FIELD.box(300, -500, 301, 500));

    private static MonitorSettings.Builder on(Action breachAction) {
        return MonitorSettings.builder()
                .breachAction(breachAction)
                .brakingMetresPerSecondSquared(4)
                .reactionSeconds(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"HOLD", "RETURN", "LAND"})
    void aPredictionOnlyWarnsOrHoldsAndHoldsAtTheStoppingDistance(Action breachAction) {
        // From 20 m/s: 20 m while reacting, 50 m while braking, and the stand-off of 3 m.
        Sortie sortie = new Sortie(on(breachAction), ZONE).home(0, 0);
        assertThat(sortie.fly(-500, 926, 20).action()).isEqualTo(Action.WARN);
        assertThat(sortie.fix(928, 0, 20, 0).action()).isEqualTo(Action.HOLD);
        assertThat(sortie.fly(930, 999, 20).action()).isEqualTo(Action.HOLD);
        assertThat(sortie.actions).containsOnly(Action.WARN, Action.HOLD);
        assertThat(sortie.fix(1001, 0, 20, 0).action()).isEqualTo(breachAction);
    }

    @Test
    void aHoldLastsThroughBrakingAndThenEnds() {
        Sortie sortie = new Sortie(on(Action.HOLD), ZONE);
        double east = 931;
        for (double speed = 20; speed > 0; speed -= 0.6) {
            assertThat(sortie.fix(east, 0, speed, 0).action()).isEqualTo(Action.HOLD);
            east += speed / 10;
            if (east > 955) {
                break;
            }
        }
        assertThat(sortie.hover(east, 0, 10).action()).isEqualTo(Action.NONE);
        assertThat(sortie.actions).containsOnlyOnce(Action.HOLD);
    }

    @Test
    void aSecondHoldWithinTheStandOffStandsUntilTheAircraftHasBackedAway() {
        Sortie sortie = new Sortie(on(Action.HOLD), ZONE);
        sortie.fly(990, 997.2, 1);
        assertThat(sortie.hover(997.2, 0, 10).action()).isEqualTo(Action.NONE);
        sortie.fly(997.2, 998, 1);

        Verdict held = sortie.hover(998, 0, 60);
        assertThat(held.action()).isEqualTo(Action.HOLD);
        assertThat(held.wayOutBearingDegrees()).isCloseTo(270, within(0.1));
        sortie.fly(998, 996, 0.5);
        assertThat(sortie.hover(996, 0, 4).action()).isEqualTo(Action.NONE);
    }

    @Test
    void setToWarnItNeverHolds() {
        Sortie sortie = new Sortie(on(Action.WARN), ZONE);
        sortie.fly(500, 1500, 20);
        assertThat(sortie.actions).containsExactly(Action.WARN);
    }

    @Test
    void anActionFiresOnceABreachSoThatThePilotMayFlyOut() {
        Sortie sortie = new Sortie(on(Action.LAND), ZONE);
        sortie.hover(1100, 0, 5);
        sortie.fly(1100, 900, 10);
        assertThat(sortie.actions).containsExactly(Action.LAND, Action.NONE);
    }

    @Test
    void aLandingIsNotReplacedByAHoldForTheNextFence() {
        Sortie sortie = new Sortie(on(Action.LAND), ZONE, Fence.noFly("next", FIELD.box(1500, -9, 1600, 9)));
        sortie.fly(1100, 1510, 20);
        assertThat(sortie.actions).containsOnly(Action.LAND).hasSizeGreaterThan(1);
    }

    @Test
    void noHoldIsAdvisedWhereAZoneIsAboutToOpen() {
        Fence opening = ZONE.withWindows(List.of(new TimeWindow.Dated(Spot.NOW + 5000, TimeWindow.FOR_EVER)));
        Sortie sortie = new Sortie(on(Action.RETURN), opening);
        assertThat(sortie.fly(1200, 1110, 20).status()).isEqualTo(Status.WARNING);
        assertThat(sortie.actions).containsExactly(Action.WARN);
    }

    @Test
    void aReturnGivesWayWhenTheWayHomeCrossesAnotherRestriction() {
        assertThat(new Sortie(on(Action.RETURN), ZONE, STRIP)
                        .home(400, 0)
                        .hover(1020, 0, 1)
                        .action())
                .isEqualTo(Action.RETURN);
        assertThat(new Sortie(on(Action.RETURN), ZONE, STRIP)
                        .home(0, 0)
                        .hover(1020, 0, 1)
                        .action())
                .isEqualTo(Action.HOLD);
        assertThat(new Sortie(on(Action.RETURN).blockedReturnAction(Action.LAND), ZONE, STRIP)
                        .home(-25_000, 0)
                        .hover(1020, 0, 1)
                        .action())
                .isEqualTo(Action.LAND);
    }

    @Test
    void aReturnGivesWayWhenHomeLiesThroughTheBreachedZoneOrInIt() {
        assertThat(new Sortie(on(Action.RETURN), ZONE)
                        .home(0, 0)
                        .hover(1980, 0, 1)
                        .action())
                .isEqualTo(Action.HOLD);
        assertThat(new Sortie(on(Action.RETURN), ZONE)
                        .home(1010, 0)
                        .hover(1020, 0, 1)
                        .action())
                .isEqualTo(Action.HOLD);
    }

    @Test
    void aReturnGivesWayWithoutAHomeAndAtLevelOne() {
        assertThat(new Sortie(on(Action.RETURN), ZONE).hover(1020, 0, 1).action())
                .isEqualTo(Action.HOLD);
        assertThat(new Sortie(on(Action.RETURN).safetyLevel(1), ZONE)
                        .home(0, 0)
                        .hover(1020, 0, 1)
                        .action())
                .isEqualTo(Action.HOLD);
    }

    @Test
    void aHoldForWantOfAHomeBecomesAReturnWhenHomeIsKnown() {
        Sortie sortie = new Sortie(on(Action.RETURN), ZONE);
        sortie.hover(1020, 0, 1);
        sortie.home(0, 0).hover(1020, 0, 1);
        assertThat(sortie.actions).containsExactly(Action.HOLD, Action.RETURN);
    }

    @Test
    void anAircraftBesideItsAllowedAreaMayReturnAndOneAboveItMustDescend() {
        Volume field = new Volume(FIELD.box(-900, -900, 900, 900), HeightLimit.NO_FLOOR, HeightLimit.aboveTakeOff(120));
        Fence allowed = Fence.of("field", FenceKind.INCLUSION, field);
        assertThat(new Sortie(on(Action.RETURN), allowed)
                        .home(0, 0)
                        .hover(930, 400, 1)
                        .action())
                .isEqualTo(Action.RETURN);
        Sortie high = new Sortie(on(Action.RETURN), allowed).home(0, 0);
        high.state.height(125);
        Verdict above = high.hover(700, 0, 1);
        assertThat(above.action()).isEqualTo(Action.HOLD);
        assertThat(above.wayOutClimbMetres()).isCloseTo(-5, within(0.1));
        assertThat(above.exit().heightMetres()).isCloseTo(116, within(0.1));
    }

    @Test
    void aReturnForAnotherCauseIsCheckedTooAndGivesWayToANewFence() {
        Sortie sortie = new Sortie(on(Action.HOLD), ZONE).home(0, 0);
        sortie.atLeast = Action.RETURN;
        assertThat(sortie.hover(800, 0, 1).action()).isEqualTo(Action.RETURN);
        sortie.monitor.replace(FenceSet.compile(List.of(STRIP)));
        assertThat(sortie.hover(800, 0, 0.1).action()).isEqualTo(Action.HOLD);
    }
}
