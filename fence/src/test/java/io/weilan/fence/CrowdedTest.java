package io.weilan.fence;

import static io.weilan.fence.Spot.FIELD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Volume;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Scenes that are too crowded for one pass. The answers may come later, but they must be right. */
class CrowdedTest {
    /** Of 100 m, scattered within 95 m of the field. */
    static Fence[] circles(int count, FenceKind kind) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    Position centre = FIELD.moved(360 * random.nextDouble(), 95 * Math.sqrt(random.nextDouble()))
                            .position();
                    Fence fence = Fence.of("C" + i, kind, Volume.of(Sector.circle(centre, 100)));
                    return kind == FenceKind.INCLUSION ? fence.withGroup("all") : fence;
                })
                .toArray(Fence[]::new);
    }

    /** A keep-in from 100 m south to 500 m north, whose halves meet at the field in a seam with a vertex every 2 m. */
    static Fence[] finelyJoinedHalves() {
        return IntStream.of(-1, 1)
                .mapToObj(side -> {
                    List<Position> ring =
                            new ArrayList<>(List.of(FIELD.at(300 * side, 500), FIELD.at(300 * side, -100)));
                    IntStream.rangeClosed(-50, 250).forEach(i -> ring.add(FIELD.at(0.5 * (i & 1), 2 * i)));
                    return Fence.of("half " + side, FenceKind.INCLUSION, Volume.of(Polygon.of(ring)))
                            .withGroup("all");
                })
                .toArray(Fence[]::new);
    }

    /** The least distance from the field at which a disc of this radius is outside all the circles, by trying bearings. */
    private static double wayOutMetres(Fence[] circles, double radiusMetres) {
        double least = Double.POSITIVE_INFINITY;
        for (int bearing = 0; bearing < 720; bearing++) {
            double farthest = 0;
            for (Fence circle : circles) {
                var toCentre =
                        FIELD.to(Spot.of(((Sector) circle.volumes().get(0).shape()).origin()));
                double angle = Math.toRadians(toCentre.azi1 - bearing / 2.0);
                double half = Math.sqrt(Math.pow(100 + radiusMetres, 2) - Math.pow(toCentre.s12 * Math.sin(angle), 2));
                farthest = Math.max(farthest, toCentre.s12 * Math.cos(angle) + half);
            }
            least = Math.min(least, farthest);
        }
        return least;
    }

    @Test
    void amongHundredsOfCirclesAWayOutComesWithinTwoSecondsAndTheNearestSoonAfter() {
        Fence[] circles = circles(300, FenceKind.NO_FLY);
        Sortie sortie = new Sortie(MonitorSettings.builder().breachAction(Action.RETURN), circles).home(900, 0);
        double nearest = wayOutMetres(circles, 4);

        assertThat(sortie.hover(0, 0, 2).exit().metres()).isBetween(nearest - 0.1, 1.7 * nearest);
        assertThat(sortie.hover(0, 0, 20).exit().metres()).isBetween(nearest - 0.1, 1.05 * nearest);
        assertThat(sortie.actions).containsOnly(Action.HOLD);
        Verdict alone =
                new FenceChecker(sortie.monitor.fences()).nearestRange(1).check(sortie.state);
        assertThat(alone.wayOutMetres()).isCloseTo(wayOutMetres(circles, 0), within(0.05 * nearest));
    }

    @Test
    void eachOfManyFencesThatAreNeverLeftRaisesAtMostOneBreach() {
        Sortie sortie = new Sortie(MonitorSettings.builder(), circles(1000, FenceKind.NO_FLY));
        for (int pass = 0; pass < 600; pass++) {
            sortie.fix(
                    4 * Math.cos(pass / 20.0),
                    4 * Math.sin(pass / 20.0),
                    -2 * Math.sin(pass / 20.0),
                    2 * Math.cos(pass / 20.0));
        }
        assertThat(sortie.events)
                .hasSizeGreaterThanOrEqualTo(32)
                .doesNotHaveDuplicates()
                .allMatch(event -> event.endsWith("BREACH"));
    }

    @Test
    void insideHundredsOfAllowedCirclesAHoverIsClear() {
        Sortie sortie =
                new Sortie(MonitorSettings.builder().horizontalMarginMetres(5), circles(500, FenceKind.INCLUSION));

        assertThat(sortie.hover(0, 0, 1).status()).isEqualTo(Status.CLEAR);
        assertThat(sortie.actions).isEmpty();
    }

    @Test
    void inARaggedBayTheWayOutIsToTheNearestShore() {
        List<Position> ring = new ArrayList<>();
        IntStream.rangeClosed(0, 20_000)
                .forEach(i -> ring.add(
                        FIELD.moved(90 + 0.009 * i, 3000 + 20 * (i % 2)).position()));
        ring.addAll(List.of(FIELD.at(-4000, 0), FIELD.at(-4000, -4000), FIELD.at(4000, -4000), FIELD.at(4000, 0)));
        Sortie sortie = new Sortie(
                MonitorSettings.builder(), Fence.of("land", FenceKind.INCLUSION, Volume.of(Polygon.of(ring))));

        assertThat(sortie.hover(0, -500, 3).exit()).isNotNull();
        Exit exit = sortie.hover(0, -500, 30).exit();
        assertThat(exit.metres()).isBetween(2520.0, 2520 * 1.05);
        AircraftState there =
                new AircraftState().positionE7(exit.latE7(), exit.lonE7()).height(50);
        assertThat(new FenceChecker(sortie.monitor.fences())
                        .margins(3, 0)
                        .check(there)
                        .status())
                .isEqualTo(Status.CLEAR);
    }

    @Test
    void alongAFineSeamTheCourseIsSearchedInSlicesAndTheAircraftIsStoppedOnlyAtItsEnd() {
        Sortie sortie = new Sortie(MonitorSettings.builder().horizontalMarginMetres(2), finelyJoinedHalves());
        int north = 0;
        for (; north <= 250; north++) {
            assertThat(sortie.fix(0, north, 0, 10).action())
                    .as("at %d m", north)
                    .isIn(Action.NONE, Action.WARN);
        }
        Verdict verdict = sortie.fix(0, north, 0, 10);
        assertThat(verdict.status()).isEqualTo(Status.WARNING);
        assertThat(verdict.seconds()).isCloseTo(24.7, within(0.3));
        assertThat(sortie.monitor.safeVelocity(10, 0, 0).isLimited()).isFalse();
        while (sortie.fix(0, ++north, 0, 10).action() != Action.HOLD) {
            assertThat(north).as("where it must begin to stop").isLessThan(500 - 2 - 35);
        }
        assertThat(north).isGreaterThan(450);
        assertThat(sortie.events).containsExactly("keep-in CAUTION", "keep-in WARNING");
        assertThat(sortie.doubts).containsOnlyOnce("SEARCH_CUT_SHORT began");
    }
}
