package io.weilan.fence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.Polygon;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.Volume;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the engine against the slow twin, on restrictions. */
class RestrictionPropertyTest {
    /** Half of what is promised. */
    private static final double PLAN_METRES = 0.05;

    /** A turn is drawn at the scale of its starting latitude, which costs most near the poles. */
    private static final double TURN_METRES = 4;

    /** So is a margin, which is this much off after a minute toward a pole. */
    private static final double MARGIN_SHARE = 0.003;

    private int hits;
    private int misses;

    @Test
    void containmentAgreesBeyondFiveCentimetresAndTheBoundaryIsInside() {
        Scene.seeds(40).forEach(seed -> {
            Scene scene = new Scene(seed, FenceKind.NO_FLY, 4);
            List<Fence> plain = scene.fences.stream()
                    .map(fence -> Fence.noFly(fence.id(), fence.volumes().get(0).shape()))
                    .toList();
            FenceChecker checker = new FenceChecker(FenceSet.compile(plain));
            for (int i = 0; i < 40; i++) {
                AircraftState state = scene.hovering(scene.spot());
                double metres = scene.twins.stream()
                        .mapToDouble(twin -> twin.signedMetres(Spot.of(state)))
                        .min()
                        .orElseThrow();
                if (metres <= 0.004 || metres > PLAN_METRES) {
                    boolean inside = count(metres <= 0.004);
                    assertThat(checker.isForbidden(state))
                            .as("seed %d, point %d, %.4f m", seed, i, metres)
                            .isEqualTo(inside);
                    assertThat(checker.check(state).status()).isEqualTo(inside ? Status.BREACH : Status.CLEAR);
                }
            }
        });
        assertBothOutcomesWereCommon();
    }

    @Test
    void straightFlightMeetsEachFenceWhenTheTwinDoes() {
        Scene.seeds(30).forEach(seed -> fly(1_000_000 + seed, false, false));
        assertBothOutcomesWereCommon();
    }

    @Test
    void marginsGrowEachFenceByTheirWidth() {
        Scene.seeds(20).forEach(seed -> fly(2_000_000 + seed, true, false));
        assertBothOutcomesWereCommon();
    }

    @Test
    void aTurnGivesTheEarlierOfArcAndTangent() {
        Scene.seeds(20).forEach(seed -> fly(3_000_000 + seed, seed % 2 == 0, true));
        assertBothOutcomesWereCommon();
    }

    /** The leaves of a crowd are split, and hold more runs than one pass of the sieve takes. */
    @Test
    void aCrowdOfFencesGivesWhatEachGivesAlone() {
        Scene.seeds(8).forEach(seed -> {
            Scene scene = new Scene(9_000_000 + seed, FenceKind.NO_FLY, 150);
            double margin = seed % 2 == 0 ? 0 : 5;
            FenceChecker crowd = new FenceChecker(FenceSet.compile(scene.fences)).margins(margin, 0);
            List<FenceChecker> alone = scene.fences.stream()
                    .map(fence -> new FenceChecker(FenceSet.compile(List.of(fence))).margins(margin, 0))
                    .toList();
            ConflictList conflicts = new ConflictList(alone.size());
            for (int i = 0; i < 20; i++) {
                AircraftState state = scene.flying().turnRate(i % 2 * scene.random.nextDouble(-10, 10));
                crowd.conflicts(state, conflicts);
                for (int f = 0; f < alone.size(); f++) {
                    double seconds = alone.get(f).check(state).seconds();
                    count(seconds <= 60);
                    assertThat(Math.min(61, secondsTo(scene.fences.get(f), conflicts)))
                            .as("seed %d, flight %d, fence %d", seed, i, f)
                            .isCloseTo(Math.min(61, seconds), within(1e-6));
                }
            }
        });
        assertThat(Math.min(hits, misses)).isGreaterThan(100);
    }

    @Test
    void theNearestRestrictionAndTheWayOutAreWhereTheTwinFindsThem() {
        Scene.seeds(60).forEach(seed -> {
            Scene scene = new Scene(4_000_000 + seed, FenceKind.NO_FLY, 1);
            SlowShape twin = scene.twins.get(0);
            Fence fence = Fence.noFly("F", scene.fences.get(0).volumes().get(0).shape());
            FenceChecker checker = new FenceChecker(FenceSet.compile(List.of(fence))).nearestRange(5000);
            for (int i = 0; i < 8; i++) {
                AircraftState state = scene.hovering(scene.spot()
                        .moved(
                                scene.random.nextDouble(360),
                                scene.random.nextDouble(Math.min(6000, scene.sizeMetres))));
                double metres = twin.signedMetres(Spot.of(state));
                Verdict verdict = checker.check(state);
                String place = "seed " + seed + ", point " + i;
                if (metres > 5000.5) {
                    assertThat(verdict.nearestMetres()).as(place).isInfinite();
                } else if (metres > 0.1 && metres < 4999.5 && count(true)) {
                    assertThat(verdict.nearestMetres()).as(place).isCloseTo(metres, within(0.1));
                    Spot there = Spot.of(state).moved(verdict.nearestBearingDegrees(), verdict.nearestMetres());
                    assertThat(twin.signedMetres(there)).as(place).isCloseTo(0, within(0.1));
                } else if (metres < -0.1 && metres > -5000 && !count(false)) {
                    Spot there = Spot.of(state).moved(verdict.wayOutBearingDegrees(), verdict.wayOutMetres());
                    assertThat(verdict.wayOutMetres()).as(place).isGreaterThan(-metres - 0.1);
                    assertThat(twin.signedMetres(there)).as(place).isCloseTo(0.05, within(0.15));
                    if (twin.curves.size() != 2
                            && !hasASlit(fence.volumes().get(0).shape())) {
                        assertThat(verdict.wayOutMetres()).as(place).isLessThan(-metres + 1);
                    }
                }
            }
        });
        assertBothOutcomesWereCommon();
    }

    @Test
    void outlinesStayWithinTheirToleranceOfTheShape() {
        Scene.seeds(40).forEach(seed -> {
            Scene scene = new Scene(5_000_000 + seed, FenceKind.NO_FLY, 1);
            double tolerance = scene.sizeMetres / 200;
            List<Polygon> outlines =
                    Outlines.of(scene.fences.get(0).volumes().get(0).shape(), tolerance);
            FenceChecker drawn = new FenceChecker(FenceSet.compile(
                    outlines.stream().map(outline -> Fence.noFly("F", outline)).toList()));
            for (int i = 0; i < 20; i++) {
                AircraftState state = scene.hovering(scene.spot().moved(scene.random.nextDouble(360), 3 * tolerance));
                double metres = scene.twins.get(0).signedMetres(Spot.of(state));
                if (Math.abs(metres) > tolerance + 0.03) {
                    assertThat(drawn.isForbidden(state)).as("seed %d", seed).isEqualTo(count(metres < 0));
                }
            }
        });
        assertBothOutcomesWereCommon();
    }

    private void fly(long seed, boolean withMargins, boolean turning) {
        Scene scene = new Scene(seed, FenceKind.NO_FLY, 3);
        double margin = withMargins ? scene.random.nextDouble(40) : 0;
        double verticalMargin = withMargins ? scene.random.nextDouble(10) : 0;
        FenceChecker checker = new FenceChecker(FenceSet.compile(scene.fences)).margins(margin, verticalMargin);
        ConflictList conflicts = new ConflictList(3);
        for (int i = 0; i < 4; i++) {
            double turn = turning ? scene.random.nextDouble(-1, 1) * (i % 2 == 0 ? 25 : 3) : 0;
            AircraftState state = scene.flying().turnRate(turn);
            double first = checker.check(state).seconds();
            checker.conflicts(state, conflicts);
            assertThat(first)
                    .as("seed %d, flight %d", seed, i)
                    .isEqualTo(conflicts.size() == 0 ? Double.POSITIVE_INFINITY : conflicts.seconds(0));
            List<Twin> paths = Stream.of(0.0, turn)
                    .distinct()
                    .map(rate -> new Twin(
                            new SlowFlight(state, rate),
                            state.groundSpeedMetresPerSecond(),
                            margin,
                            verticalMargin,
                            margin * MARGIN_SHARE
                                    + (rate == 0 ? PLAN_METRES : Math.abs(state.latDegrees()) > 70 ? TURN_METRES : 1)))
                    .toList();
            for (int f = 0; f < scene.fences.size(); f++) {
                Fence fence = scene.fences.get(f);
                SlowShape shape = scene.twins.get(f);
                double seconds = secondsTo(fence, conflicts);
                String place = "seed " + seed + ", flight " + i + ", fence " + f + ", " + seconds + " s";
                if (count(seconds <= 60)) {
                    assertThat(paths).as(place).anyMatch(path -> path.touches(fence, shape, seconds));
                }
                for (Twin path : paths) {
                    assertThat(path.firstSureConflict(fence, shape, Math.min(60, seconds - 0.01)))
                            .as(place)
                            .isInfinite();
                }
            }
        }
    }

    /** Near its centre, the gap of such a sector is too narrow to be a way out. */
    private static boolean hasASlit(Shape shape) {
        return shape instanceof Sector sector && sector.sweepDegrees() > 350;
    }

    private static double secondsTo(Fence fence, ConflictList conflicts) {
        for (int i = 0; i < conflicts.size(); i++) {
            if (fence.id().equals(conflicts.fenceId(i))) {
                return conflicts.seconds(i);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private boolean count(boolean hit) {
        hits += hit ? 1 : 0;
        misses += hit ? 0 : 1;
        return hit;
    }

    private void assertBothOutcomesWereCommon() {
        assertThat(Math.min(hits, misses)).isGreaterThan((hits + misses) / 10);
    }

    private record Twin(SlowFlight flight, double speed, double margin, double verticalMargin, double tolerance) {
        boolean touches(Fence fence, SlowShape shape, double seconds) {
            Volume volume = fence.volumes().get(0);
            return shape.signedMetres(flight.at(seconds)) <= margin + tolerance
                    && (flight.applies(fence, volume, seconds, verticalMargin + 0.01)
                            || flight.applies(fence, volume, seconds + 0.001, verticalMargin + 0.01));
        }

        /** Steps as far as the distance to the fence allows, but at least 3 m or half a second. */
        double firstSureConflict(Fence fence, SlowShape shape, double untilSeconds) {
            for (double seconds = 0; seconds <= untilSeconds; ) {
                double step = 0.02;
                if (flight.applies(fence, fence.volumes().get(0), seconds, verticalMargin - 0.01)) {
                    double clearance = shape.signedMetres(flight.at(seconds)) - margin + tolerance;
                    if (clearance < 0) {
                        return seconds;
                    }
                    step = Math.max(clearance / speed, Math.min(0.5, 3 / speed));
                }
                seconds = seconds < untilSeconds ? Math.min(untilSeconds, seconds + step) : Double.POSITIVE_INFINITY;
            }
            return Double.POSITIVE_INFINITY;
        }
    }
}
