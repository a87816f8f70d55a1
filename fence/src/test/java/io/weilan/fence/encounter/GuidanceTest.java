package io.weilan.fence.encounter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weilan.fence.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Flies on the safe velocity alone, with the aircraft's delay, noisy sensors and an operator who never lets go. */
class GuidanceTest {
    private static final Vec START = Vec.vertical(50);

    /** A guided flight, and what was seen on it. */
    private static final class Guided {
        final List<Vec> velocities = new ArrayList<>();
        final Flight flight;
        int limited;
        boolean breached;

        Guided(Scenes scenes, Zones zones, Vec start, double seconds, DoubleFunction<Vec> wish) {
            Encounter encounter = new Encounter(scenes.aircraft, zones, start, seconds, t -> Vec.ZERO);
            Watch watch = new Watch(encounter, Double.hashCode(scenes.any(0, 1)));
            flight = Flight.fly(encounter, now -> {
                Verdict verdict = watch.update(now);
                breached |= verdict.inBreach();
                Vec wanted = wish.apply(now.seconds);
                Vec safe = watch.safeVelocity(wanted);
                limited += safe.equals(wanted) ? 0 : 1;
                velocities.add(now.velocity);
                return Pilot.Advice.toFly(safe);
            });
        }

        List<Vec> last(double seconds) {
            int count = (int) (seconds / flight.encounter.aircraft.pass());
            return velocities.subList(velocities.size() - count, velocities.size());
        }
    }

    private static List<Scenes> scenes(int count) {
        return IntStream.range(0, (int) Math.ceil(count * EncounterTest.SCALE))
                .mapToObj(i -> new Scenes(new SplittableRandom(1000 * EncounterTest.SEED + i)))
                .toList();
    }

    private static Zones wall(Scenes scenes) {
        return Zones.of(Zone.noFly(new Zone.Outline(List.of(
                scenes.at(100, -2000, 0),
                scenes.at(900, -2000, 0),
                scenes.at(900, 2000, 0),
                scenes.at(100, 2000, 0)))));
    }

    @Test
    void anOperatorWhoFliesAtRandomAmongFencesNeverBreachesOne() {
        int limited = 0;
        for (Scenes scenes : scenes(30)) {
            Zones zones = scenes.field();
            Vec[] wishes = IntStream.range(0, 8)
                    .mapToObj(i -> scenes.course(scenes.any(0, 360))
                            .times(scenes.any(5, 18))
                            .plus(Vec.vertical(scenes.any(-1, 3))))
                    .toArray(Vec[]::new);
            if (zones.clearance(START, 0) > 10) {
                Guided guided = new Guided(scenes, zones, START, 120, t -> wishes[(int) (t / 15.1)]);
                assertThat(guided.flight.leastClearance)
                        .as("%s", scenes.aircraft)
                        .isPositive();
                assertThat(guided.breached)
                        .as("%s %s", scenes.aircraft, guided.flight.leastClearance)
                        .isFalse();
                limited += guided.limited;
            }
        }
        assertThat(limited).isGreaterThan(1000);
    }

    @Test
    void itSlidesAlongAnEdgeAtTheWantedSpeed() {
        for (Scenes scenes : scenes(10)) {
            Guided guided = new Guided(scenes, wall(scenes), START, 70, t -> scenes.at(7, 7, 0));
            for (Vec velocity : guided.last(10)) {
                assertThat(velocity.dot(scenes.course(90))).isCloseTo(7, within(0.5));
                assertThat(velocity.dot(scenes.course(0))).isCloseTo(0, within(0.6));
            }
            assertThat(guided.flight.clearance() - scenes.aircraft.margin()).isBetween(3.0, 8.0);
        }
    }

    @Test
    void itSlidesAlongACeilingAndRoundTheInsideOfACircle() {
        for (Scenes scenes : scenes(10)) {
            Zones zones = Zones.of(Zone.keepIn(new Zone.Disc(Vec.ZERO, 600)).below(80));
            Guided low = new Guided(scenes, zones, START, 45, t -> scenes.at(10, 0, 2));
            assertThat(low.flight.velocity.dot(scenes.course(0))).isCloseTo(10, within(0.1));
            assertThat(low.flight.clearance() - scenes.aircraft.margin()).isBetween(2.0, 5.5);

            Guided round = new Guided(scenes, zones, scenes.at(-300, 450, 50), 40, t -> scenes.at(3, 10, 0));
            assertThat(round.last(30).stream().mapToDouble(Vec::length).min().orElseThrow())
                    .isGreaterThan(3);
            assertThat(round.breached).isFalse();
        }
    }

    @Test
    void inACornerItComesToRestAndLetsTheAircraftOutAgain() {
        for (Scenes scenes : scenes(20)) {
            Zones zones = scenes.corner(scenes.any(20, 60));
            Vec start = scenes.at(-200, 0, 50);
            Vec inward = scenes.course(scenes.any(-15, 15)).times(12);
            Guided resting = new Guided(scenes, zones, start, 120, t -> inward);
            assertThat(resting.last(20).stream().mapToDouble(Vec::length).max().orElseThrow())
                    .isLessThan(0.8);
            assertThat(resting.flight.clearance()).isLessThan(13);
            assertThat(resting.breached).isFalse();

            Guided leaving = new Guided(scenes, zones, start, 110, t -> t < 90 ? inward : scenes.at(-8, 0, 0));
            assertThat(leaving.flight.velocity.length()).isCloseTo(8, within(0.01));
        }
    }

    @Test
    void inFreeAirAndPastACornerTheWantedVelocityIsUnchanged() {
        for (Scenes scenes : scenes(10)) {
            Zones tip = Zones.of(Zone.noFly(
                    new Zone.Outline(List.of(scenes.at(200, 13, 0), scenes.at(300, 200, 0), scenes.at(100, 200, 0)))));
            assertThat(new Guided(scenes, tip, START, 30, t -> scenes.at(20, 0, 0.5)).limited)
                    .isZero();
        }
    }

    @Test
    void insideAZoneItLetsTheAircraftOutAndNoDeeper() {
        for (Scenes scenes : scenes(5)) {
            Vec inside = scenes.at(140, 0, 50);
            assertThat(new Guided(scenes, wall(scenes), inside, 20, t -> scenes.at(10, 0, 0)).flight.leastClearance)
                    .isGreaterThan(-41);
            Guided out = new Guided(scenes, wall(scenes), inside, 30, t -> scenes.at(-3, 8, 0));
            assertThat(out.limited).isZero();
            assertThat(out.flight.clearance()).isGreaterThan(20);
        }
    }

    @Test
    void itKeepsOutOfAZoneThatIsAboutToClose() {
        for (Scenes scenes : scenes(5)) {
            Zones closing = Zones.of(wall(scenes).all().get(0).from(40));
            assertThat(new Guided(scenes, closing, START, 60, t -> scenes.at(10, 0, 0)).flight.leastClearance)
                    .isGreaterThan(scenes.aircraft.margin());
        }
    }

    /** The twin tries a grid of velocities against the true geometry, by the rule that the manual states. */
    @Test
    void noVelocityThatStopsInTimeIsMuchNearerToTheWantedOne() {
        for (Scenes scenes : scenes(20)) {
            Aircraft aircraft = scenes.aircraft;
            Zones zones = scenes.corner(scenes.any(30, 80));
            Vec place = scenes.at(-scenes.any(40, 70), scenes.any(-5, 5), 50);
            Encounter encounter = new Encounter(aircraft, zones, place, 0.01, t -> Vec.ZERO);
            Watch watch = new Watch(encounter, 1);
            Flight.fly(encounter, now -> Pilot.Advice.of(watch.update(now)));
            Vec wanted = scenes.course(scenes.any(-70, 70)).times(15);
            double keptMetres = aircraft.margin() + aircraft.accuracy() + 5;
            double nearest = wanted.length();
            for (int east = -60; east <= 60; east++) {
                for (int north = -60; north <= 60; north++) {
                    Vec velocity = new Vec(east / 4.0, north / 4.0, 0);
                    if (zones.clearance(stop(aircraft, place, velocity), 0) >= keptMetres && velocity.length() < 15) {
                        nearest = Math.min(nearest, velocity.minus(wanted).length());
                    }
                }
            }
            Vec safe = watch.safeVelocity(wanted);
            assertThat(zones.clearance(stop(aircraft, place, safe), 0)).isGreaterThan(keptMetres - 0.5);
            assertThat(safe.minus(wanted).length()).isLessThan(nearest + 0.7);
        }
    }

    private static Vec stop(Aircraft aircraft, Vec place, Vec velocity) {
        return place.plus(velocity.times(2.5 * aircraft.reaction() + velocity.length() / (2 * aircraft.braking())));
    }
}
