package io.weilan.fence.copy;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.Volume;
import io.weilan.core.Wgs84;
import io.weilan.fence.Authorisations;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each plan is sampled against the engine itself. */
class CopyPlannerTest {
    private static final Room ARDUPILOT = new Room(70, 556);
    private static final double GROWTH_METRES = 3;

    private Position home = Position.ofDegrees(30.1, 120.1);

    @ParameterizedTest
    @CsvSource({"1, 30.1, 120.1", "2, -60.12, 179.9995", "3, 0.01, -0.001", "4, 70.1, 20"})
    void nearTheAircraftItForbidsAllThatIsForbiddenAndLittleElse(long seed, double lat, double lon) {
        home = Position.ofDegrees(lat, lon);
        Random random = new Random(seed);
        List<Fence> fences = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            fences.add(Fence.noFly("star " + i, star(at(120 * i, 400), 100, 200, 300, random)));
        }
        fences.add(Fence.noFly("slice", new Sector(at(60, 250), 150, 20, 110)));
        fences.add(Fence.noFly("circle", Sector.circle(at(180, 200), 60)));
        FenceSet set = FenceSet.compile(fences);
        CopyPlanner.Plan plan = plan(set, true);
        assertThat(plan.zonesLeftOut()).isZero();
        assertThat(ARDUPILOT.holds(plan.shapes())).isTrue();
        FenceChecker exact =
                new FenceChecker(set).margins(GROWTH_METRES - 0.5, 0).horizon(0);
        FenceChecker loose = new FenceChecker(set).margins(100, 0).horizon(0);
        for (int i = 0; i < 5000; i++) {
            Position place = at(360 * random.nextDouble(), 700 * random.nextDouble());
            assertThat(
                            forbids(plan, place)
                                    ? loose.check(state(place)).inBreach()
                                    : !exact.check(state(place)).inBreach())
                    .as("%s", place)
                    .isTrue();
        }
    }

    @Test
    void aShapeThatIsTooLargeIsCutToTheSurroundingsAndRenewedOnTheWay() {
        Fence lake = Fence.noFly("lake", Sector.circle(at(0, 100_300), 100_000));
        FenceSet set = FenceSet.compile(List.of(lake));
        CopyPlanner planner = new CopyPlanner(GROWTH_METRES);
        CopyPlanner.Plan plan = planner.plan(set, state(home), store(true, List.of()));
        assertThat(forbids(plan, at(0, 301))).isTrue();
        assertThat(forbids(plan, at(0, 250))).isFalse();
        assertThat(planner.isDue(set, state(at(90, 100)))).isFalse();
        assertThat(planner.isDue(set, state(at(90, 2600)))).isTrue();
    }

    @Test
    void aZoneWithAFloorOrACeilingIsLeftOutAndAnAuthorisedOneIsNoZone() {
        Shape circle = Sector.circle(at(0, 300), 50);
        FenceSet set = FenceSet.compile(List.of(
                Fence.of(
                        "floor",
                        FenceKind.NO_FLY,
                        new Volume(circle, HeightLimit.aboveGround(30), HeightLimit.NO_CEILING)),
                Fence.of(
                        "roof",
                        FenceKind.NO_FLY,
                        new Volume(circle, HeightLimit.NO_FLOOR, HeightLimit.aboveGround(90))),
                Fence.of("permit", FenceKind.ON_APPLICATION, Volume.of(circle))));
        assertThat(plan(set, true).shapes()).hasSize(1);
        assertThat(plan(set.withAuthorisations(Authorisations.of(List.of("permit"))), true))
                .isEqualTo(new CopyPlanner.Plan(List.of(), 2, false));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAllowedAreaOrAHoleBecomesOneInclusionWithinIt(boolean hole) {
        Random random = new Random(5);
        Polygon field = star(home, 400, 420, 200, random);
        FenceSet set = hole
                ? FenceSet.compile(List.of(Fence.noFly(
                        "mask",
                        new Polygon(
                                star(home, 3000, 3001, 8, random).shell(),
                                List.of(field.shell()),
                                Polygon.Edges.GEODESIC))))
                : FenceSet.compile(List.of(
                                Fence.of("field", FenceKind.OPEN, Volume.of(field)),
                                Fence.of("annex", FenceKind.OPEN, Volume.of(Sector.circle(at(0, 500), 200)))))
                        .withKeepIn(true);
        CopyPlanner.Plan plan = plan(set, true);
        assertThat(plan.shapes()).singleElement().matches(FlatShape::inclusion);
        assertThat(forbids(plan, at(180, 350))).isFalse();
        assertThat(forbids(plan, at(0, 600))).isEqualTo(hole);
        FenceChecker checker = new FenceChecker(set);
        for (int i = 0; i < 3000; i++) {
            Position place = at(360 * random.nextDouble(), 800 * random.nextDouble());
            assertThat(forbids(plan, place) || !checker.isForbidden(state(place)))
                    .isTrue();
        }
        CopyPlanner.Store operatorConfines = new CopyPlanner.Store(ARDUPILOT, true, false, List.of());
        assertThat(new CopyPlanner(0).plan(set, state(home), operatorConfines).shapes())
                .isEmpty();
    }

    @Test
    void anAircraftInTheStandOffIsNotCoveredAndOneThatComesAtAStoredShapeKeepsIt() {
        FenceSet set = FenceSet.compile(List.of(Fence.noFly("near", Sector.circle(at(0, 52), 50))));
        CopyPlanner.Plan plan = plan(set, false);
        assertThat(plan.shapes())
                .singleElement()
                .extracting(FlatShape::radiusMetres)
                .isEqualTo(50.0);
        AircraftState coming = state(home).velocity(10, 0, 0);
        assertThat(new CopyPlanner(3).plan(set, coming, store(true, List.of())))
                .isEqualTo(new CopyPlanner.Plan(List.of(), 1, false));
        assertThat(new CopyPlanner(3)
                        .plan(set, coming, store(true, plan.shapes()))
                        .postponed())
                .isTrue();
    }

    private CopyPlanner.Plan plan(FenceSet fences, boolean flying) {
        return new CopyPlanner(GROWTH_METRES).plan(fences, state(home), store(flying, List.of()));
    }

    private static CopyPlanner.Store store(boolean flying, List<FlatShape> present) {
        return new CopyPlanner.Store(ARDUPILOT, flying, true, present);
    }

    private static boolean forbids(CopyPlanner.Plan plan, Position place) {
        return plan.shapes().stream().anyMatch(shape -> shape.forbids(place.latE7(), place.lonE7()));
    }

    private static AircraftState state(Position place) {
        return new AircraftState().positionE7(place.latE7(), place.lonE7()).height(20);
    }

    private Position at(double bearingDegrees, double metres) {
        return Wgs84.destination(home, bearingDegrees, metres);
    }

    /** A ragged ring whose radius wanders between two lengths. */
    private static Polygon star(Position centre, double least, double most, int vertices, Random random) {
        double phase = 6 * random.nextDouble();
        return Polygon.of(IntStream.range(0, vertices)
                .mapToObj(i -> {
                    double share =
                            0.45 + 0.45 * Math.sin(phase + 4 * Math.PI * i / vertices) + 0.1 * random.nextDouble();
                    return Wgs84.destination(centre, 360.0 * i / vertices, least + (most - least) * share);
                })
                .toList());
    }
}
