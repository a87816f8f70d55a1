package io.weilan.fence;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds keep-in containment against the slow twin, and then the time to leave against stepping with containment. */
class KeepInPropertyTest {
    private int exits;

    @Test
    void theAircraftMustBeInEveryGroupAndInAnyFenceOfEach() {
        Scene.seeds(30).forEach(seed -> {
            Scene scene = new Scene(6_000_000 + seed, FenceKind.INCLUSION, 5);
            List<Fence> grouped = IntStream.range(0, 5)
                    .mapToObj(i -> scene.fences.get(i).withGroup(i < 3 ? "a" : "b"))
                    .toList();
            FenceChecker checker = new FenceChecker(FenceSet.compile(grouped));
            for (int i = 0; i < 30; i++) {
                AircraftState state = scene.hovering(scene.spot());
                double metres = Math.max(metresOutside(scene, 0, 3, state), metresOutside(scene, 3, 5, state));
                if (metres < 0.04 || metres > 0.07) {
                    exits += metres < 0.04 ? 1 : 0;
                    assertThat(checker.isForbidden(state)).as("seed %d", seed).isEqualTo(metres > 0.07);
                }
            }
        });
        assertThat(exits).isGreaterThan(20);
    }

    @Test
    void theAircraftIsInsideUntilTheTimeToLeaveAndOutsideJustAfter() {
        Scene.seeds(60).forEach(seed -> fly(7_000_000 + seed, 0));
        assertThat(exits).isGreaterThan(50);
    }

    @Test
    void theMarginIsInsideUntilTheTimeToLeaveAndTouchesTheOutsideThen() {
        Scene.seeds(30).forEach(seed -> fly(8_000_000 + seed, 5));
        assertThat(exits).isGreaterThan(20);
    }

    private static double metresOutside(Scene scene, int from, int to, AircraftState state) {
        SlowFlight flight = new SlowFlight(state, 0);
        return IntStream.range(from, to)
                .filter(i -> flight.applies(
                        scene.fences.get(i), scene.fences.get(i).volumes().get(0), 0, 0))
                .mapToDouble(i -> scene.twins.get(i).signedMetres(Spot.of(state)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private void fly(long seed, double margin) {
        Scene scene = new Scene(seed, FenceKind.OPEN, 7);
        FenceSet set = FenceSet.compile(scene.fences).withKeepIn(true);
        FenceChecker checker = new FenceChecker(set).margins(margin, margin / 2);
        FenceChecker points = new FenceChecker(set).nearestRange(50);
        for (int i = 0; i < 12; i++) {
            AircraftState state = scene.flying();
            double seconds = checker.check(state).seconds();
            SlowFlight flight = new SlowFlight(state, 0);
            String place = "seed " + seed + ", flight " + i + ", " + seconds + " s";
            for (double before = Math.min(60, seconds - 0.02); before >= 0; before -= margin > 0 ? 0.5 : 0.05) {
                for (AircraftState probe : around(flight.stateAt(before), margin - 0.2, margin / 2 - 0.01)) {
                    assertThat(points.isForbidden(probe) && isDeepOutside(points, probe))
                            .as("%s, at %.2f s", place, before)
                            .isFalse();
                }
            }
            if (seconds <= 60) {
                exits += seconds > 0 ? 1 : 0;
                assertThat(touchesOutside(points, flight, seconds, margin)
                                || touchesOutside(points, flight, seconds + secondsToPassTheTolerance(state), margin))
                        .as(place)
                        .isTrue();
            }
        }
    }

    /** Rounding a place to 1e-7 degree may put it over a boundary that the path only grazes. */
    private static boolean isDeepOutside(FenceChecker points, AircraftState probe) {
        return around(probe, 0.03, 0).stream().allMatch(points::isForbidden);
    }

    /** An exit is timed at the true edge, and containment reaches a few centimetres past that. */
    private static double secondsToPassTheTolerance(AircraftState state) {
        return 0.1 / Math.max(1, state.groundSpeedMetresPerSecond());
    }

    private static boolean touchesOutside(FenceChecker points, SlowFlight flight, double seconds, double margin) {
        AircraftState then = flight.stateAt(seconds + 0.003);
        return IntStream.rangeClosed(-10, 10)
                .mapToObj(step -> climbed(then, step * (margin / 2 + 0.01) / 10))
                .anyMatch(probe -> points.check(probe).nearestMetres() <= margin + 0.3);
    }

    /** The state, and if there is a margin, others on the rims of its cylinder. */
    private static List<AircraftState> around(AircraftState state, double metres, double verticalMetres) {
        List<AircraftState> probes = new ArrayList<>(List.of(state));
        for (int bearing = 0; metres > 0 && bearing < 360; bearing += 45) {
            double climb = bearing % 90 == 0 ? verticalMetres : -verticalMetres;
            Spot spot = Spot.of(state).moved(bearing, metres);
            probes.add(climbed(state, climb).positionDegrees(spot.lat(), spot.lon()));
        }
        return probes;
    }

    private static AircraftState climbed(AircraftState state, double metres) {
        return new AircraftState()
                .copyFrom(state)
                .height(state.heightMetres() + metres)
                .aboveGround(state.aboveGroundMetres() + metres)
                .altitude(state.altitudeMetres() + metres);
    }
}
