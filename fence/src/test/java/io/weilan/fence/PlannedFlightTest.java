package io.weilan.fence;

import static io.weilan.fence.Spot.FIELD;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.Fence;
import io.weilan.core.Intent;
import io.weilan.core.Position;
import io.weilan.core.Route;
import io.weilan.core.Waypoint;
import io.weilan.fence.route.Detour;
import io.weilan.fence.route.Pace;
import io.weilan.fence.route.ProtectionArea;
import io.weilan.fence.route.RouteCheck;
import io.weilan.fence.route.RouteTracker;
import io.weilan.fence.route.Tolerances;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Advice for an aircraft that follows a mission's waypoints or a route's corridor. */
class PlannedFlightTest {
    private static final Fence ZONE = Fence.noFly("zone", FIELD.box(1000, -500, 2000, 500));

    private static Intent towards(Position... places) {
        Intent intent = new Intent();
        Stream.of(places).forEach(place -> intent.add(place.latE7(), place.lonE7(), 50));
        return intent;
    }

    private static ProtectionArea corridor(Position... places) {
        return ProtectionArea.of(
                Route.of(Stream.of(places)
                        .map(place -> Waypoint.of("", place, 50))
                        .toList()),
                Tolerances.EXAMPLE);
    }

    /** East to the field, and on at this bearing. */
    private static Sortie onRoute(MonitorSettings.Builder settings, double bearing) {
        Sortie sortie = new Sortie(settings);
        sortie.monitor.follow(new RouteTracker(corridor(
                FIELD.at(-500, 0), FIELD.position(), FIELD.moved(bearing, 500).position())));
        return sortie;
    }

    /** Flies east, and brakes at 2.5 m/s² to stop at the given place. */
    private static void brakeTo(Sortie sortie, double stopEast, double speed) {
        for (double east = stopEast - 150; east < stopEast - 0.05; ) {
            double now = Math.min(speed, Math.sqrt(5 * (stopEast - east)));
            sortie.fix(east, 0, now, 0);
            east += now / 10 - (now < speed ? 0.0125 : 0);
        }
    }

    @Test
    void aMissionThatTurnsShortOfAFenceIsHeldOnlyIfItIsNotKnown() {
        Sortie known = new Sortie(MonitorSettings.builder(), ZONE);
        known.monitor.expect(towards(FIELD.at(995, 0), FIELD.at(995, 300)));
        brakeTo(known, 995, 10);
        assertThat(known.actions).containsOnly(Action.WARN);

        Sortie unknown = new Sortie(MonitorSettings.builder(), ZONE);
        brakeTo(unknown, 995, 10);
        assertThat(unknown.actions).contains(Action.HOLD);
    }

    @Test
    void anAircraftThatDoesNotSlowForItsWaypointOrLeavesItsLegIsHeld() {
        Sortie fast = new Sortie(MonitorSettings.builder(), ZONE);
        fast.monitor.expect(towards(FIELD.at(995, 0), FIELD.at(995, 300)));
        assertThat(fast.fly(900, 981, 10).action()).isEqualTo(Action.HOLD);

        Sortie astray = new Sortie(MonitorSettings.builder(), ZONE);
        astray.monitor.expect(towards(FIELD.at(900, 400)));
        assertThat(astray.fly(900, 963, 10).action()).isEqualTo(Action.HOLD);
    }

    @Test
    void aMissionThatLeadsIntoAFenceIsHeldEvenInAHover() {
        Sortie sortie = new Sortie(MonitorSettings.builder(), ZONE);
        assertThat(sortie.hover(995, 0, 1).action()).isEqualTo(Action.NONE);
        sortie.monitor.expect(towards(FIELD.at(1500, 0)));

        Verdict verdict = sortie.hover(995, 0, 10);
        assertThat(verdict.action()).isEqualTo(Action.HOLD);
        assertThat(verdict.mustStop()).isTrue();
        assertThat(verdict.status()).isEqualTo(Status.CLEAR);
    }

    @Test
    void marginsNarrowACorridorButNeverToLessThanItsTolerance() {
        assertThat(onRoute(MonitorSettings.builder().horizontalMarginMetres(5), 0)
                        .hover(-300, 16, 1)
                        .inBreach())
                .isTrue();
        assertThat(onRoute(MonitorSettings.builder().horizontalMarginMetres(5), 0)
                        .hover(-300, 14, 1)
                        .inBreach())
                .isFalse();
        assertThat(onRoute(MonitorSettings.builder().horizontalMarginMetres(50), 0)
                        .hover(-300, 9, 1)
                        .inBreach())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {4, 7, 12, 18})
    void anAircraftThatMissesACornerIsHeldInTimeToStopInTheCorridor(double speed) {
        Sortie sortie = onRoute(MonitorSettings.builder(), 0);
        double east = -200;
        while (sortie.fix(east, 0, speed, 0).action() != Action.HOLD && east < 100) {
            east += speed / 10;
        }
        assertThat(east + 1.4 * speed + speed * speed / 5).isBetween(12.0, 25.0);
    }

    @ParameterizedTest
    @CsvSource({"5, 45", "5, 280", "10, 0", "12, 300"})
    void anAircraftThatSlowsForACornerIsNotHeld(double speed, double bearing) {
        Sortie sortie = onRoute(MonitorSettings.builder(), bearing);
        brakeTo(sortie, 0, speed);
        assertThat(sortie.actions).doesNotContain(Action.HOLD);
    }

    @Test
    void aCorridorDoesNotHoldUpAReturn() {
        Sortie sortie = onRoute(MonitorSettings.builder(), 0).home(500, 0);
        sortie.atLeast = Action.RETURN;
        sortie.fly(-100, 100, 10);
        assertThat(sortie.actions).containsOnly(Action.RETURN);
    }

    @Test
    void aDetourKeepsTheWaypointsAndItsCorridorIsClear() {
        FenceSet fences = FenceSet.compile(List.of(ZONE));
        Position far = FIELD.at(3000, 100);
        PlannedPath detour = Detour.of(corridor(FIELD.position(), far, FIELD.position(), far), fences, Pace.DEFAULT);

        assertThat(detour.waypoints())
                .filteredOn(point -> point.position().equals(far))
                .hasSize(3);
        Route flown = Route.of(detour.waypoints().subList(1, detour.waypoints().size() - 1));
        assertThat(RouteCheck.conflicts(ProtectionArea.of(flown, Tolerances.EXAMPLE), fences, Pace.DEFAULT))
                .isEmpty();
        assertThat(detour.lengthMetres())
                .isLessThan(100 + 3 * 1.02 * (Math.hypot(1000, 500) + 1000 + Math.hypot(1000, 400)));
        assertThat(Detour.of(corridor(FIELD.position(), FIELD.at(1500, 0)), fences, Pace.DEFAULT)
                        .whyNone())
                .contains("the goal is in zone");
    }
}
