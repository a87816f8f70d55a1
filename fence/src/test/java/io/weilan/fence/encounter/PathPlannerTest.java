package io.weilan.fence.encounter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weilan.core.AircraftState;
import io.weilan.core.Position;
import io.weilan.core.Waypoint;
import io.weilan.fence.PathPlanner;
import io.weilan.fence.PlannedPath;
import io.weilan.fence.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Judges planned paths by the true geometry, by a search on a grid, and by flying them. */
class PathPlannerTest {
    private static final Frame FRAME = new Frame(47, 179.999);
    private static final Vec START = new Vec(0, 0, 50);
    private static final Vec GOAL = new Vec(0, 1000, 50);
    private static final Zone ACROSS = Zone.noFly(new Zone.Disc(new Vec(0, 500, 0), 300));

    @Test
    void aPathAmongFencesKeepsItsClearanceAndIsWithinFivePerCentOfTheShortest() {
        int detours = 0;
        for (int seed = 0; seed < 25 * EncounterTest.SCALE; seed++) {
            Scenes scenes = new Scenes(new SplittableRandom(1000 * EncounterTest.SEED + seed));
            Zones zones = scenes.field();
            double side = scenes.any(0, 330);
            Vec from = scenes.at(side, -scenes.any(150, 400), 50);
            Vec to = scenes.at(side * scenes.any(-1, 1), scenes.any(150, 400), 50);
            if (Math.min(zones.clearance(from, 0), zones.clearance(to, 0)) > 8) {
                PlannedPath path = plan(planner(zones).standOff(6, 0), from, to);
                double onGrid = metresOnGrid(zones, from, to, 7);
                assertThat(path.lengthMetres()).as("seed %d", seed).isLessThanOrEqualTo(1.03 * onGrid);
                assertThat(leastClearance(zones, path, 0)).as("seed %d", seed).isGreaterThan(5.9);
                detours += path.waypoints().size() > 2 ? 1 : 0;
            }
        }
        assertThat(detours).isGreaterThan(5);
    }

    @Test
    void theWayRoundACircleIsItsTangentsAndItsArc() {
        PlannedPath path = plan(planner(Zones.of(ACROSS)).margins(14, 0), START, GOAL);

        double shortest = 2 * Math.sqrt(500 * 500 - 320 * 320) + 2 * 320 * Math.asin(320 / 500.0);
        assertThat(path.lengthMetres()).isBetween(shortest, 1.02 * shortest);
    }

    @Test
    void itFindsTheInnerCornerWhereTwoAllowedAreasAbut() {
        Zones elbow = Zones.of(Zone.keepIn(box(-50, -50, 50, 1000)), Zone.keepIn(box(50, 600, 800, 700)));
        PlannedPath path = plan(planner(elbow), START, new Vec(700, 650, 50));

        assertThat(path.lengthMetres()).isCloseTo(Math.hypot(50, 600) + Math.hypot(650, 50), within(15.0));
    }

    @Test
    void itGoesOverALowZoneOnlyWithinTheHeightsThatItIsGiven() {
        PathPlanner planner = planner(Zones.of(ACROSS.below(70)));

        assertThat(plan(planner, START, GOAL).lengthMetres()).isGreaterThan(1180);
        assertThat(plan(planner.heights(30, 72), START, GOAL).lengthMetres()).isGreaterThan(1180);
        PlannedPath over = plan(planner.heights(30, 120), START, GOAL);
        assertThat(over.lengthMetres()).isCloseTo(1000 + 2 * 23.1, within(0.1));
        assertThat(over.waypoints()).extracting(Waypoint::heightMetres).containsExactly(50.0, 73.1, 73.1, 50.0);
    }

    @Test
    void itCrossesAZoneOnlyIfItWillBeThroughBeforeThatCloses() {
        Zones closing = Zones.of(ACROSS.from(100));

        assertThat(plan(planner(closing).speed(25), START, GOAL).waypoints()).hasSize(2);
        assertThat(plan(planner(closing).speed(8), START, GOAL).lengthMetres()).isGreaterThan(1180);
    }

    @Test
    void aPathHomeFromWithinTheStandOffLeavesTheFenceAndEndsOnTheGround() {
        Zones zones = Zones.of(
                ACROSS, Zone.keepIn(new Zone.Disc(Vec.ZERO, 2000)).above(0).below(51));
        PlannedPath path = plan(planner(zones), new Vec(0, 802, 50), Vec.ZERO);

        List<Waypoint> points = path.waypoints();
        assertThat(points.get(points.size() - 1).heightMetres()).isZero();
        assertThat(points.subList(0, points.size() - 1)).allMatch(point -> point.heightMetres() == 50);
        assertThat(leastClearance(Zones.of(ACROSS), path, 10)).isGreaterThan(5.9);
    }

    @Test
    void itSaysWhyThereIsNoPath() {
        PathPlanner planner = planner(Zones.of(ACROSS, Zone.keepIn(box(-200, -100, 200, 1100))));

        assertThat(plan(planner, START, GOAL).whyNone()).startsWith("the fences leave no path");
        assertThat(plan(planner, START, new Vec(0, 500, 50)).whyNone()).startsWith("the goal is in z0");
        assertThat(plan(planner, new Vec(300, 0, 50), START).whyNone()).startsWith("the start is outside the allowed");
        assertThat(planner.plan(new AircraftState(), FRAME.place(GOAL), 50).exists())
                .isFalse();
    }

    @Test
    void anAircraftThatFliesThePathThroughTheSafeVelocityArrivesWithNoBreach() {
        int arrived = 0;
        for (int seed = 0; seed < 10 * EncounterTest.SCALE; seed++) {
            Scenes scenes = new Scenes(new SplittableRandom(5000 * EncounterTest.SEED + seed));
            Zones zones = scenes.field();
            Vec from = scenes.at(scenes.any(-200, 200), -420, 50);
            Vec to = scenes.at(scenes.any(-200, 200), 420, 50);
            if (Math.min(zones.clearance(from, 0), zones.clearance(to, 0)) > 12) {
                fly(new Encounter(scenes.aircraft, zones, from, 300, t -> Vec.ZERO), to);
                arrived++;
            }
        }
        assertThat(arrived).isGreaterThan(2);
    }

    private static void fly(Encounter encounter, Vec goal) {
        Aircraft aircraft = encounter.aircraft;
        Watch watch = new Watch(encounter, 1);
        Deque<Vec> targets = new ArrayDeque<>();
        Flight flight = Flight.fly(encounter, now -> {
            Verdict verdict = watch.update(now);
            assertThat(verdict.inBreach()).isFalse();
            if (targets.isEmpty()) {
                new PathPlanner(watch.monitor.fences())
                        .margins(aircraft.margin(), aircraft.margin())
                        .plan(watch.state, watch.frame.place(goal), goal.up())
                        .waypoints()
                        .forEach(point -> targets.add(watch.frame.point(point.position(), point.heightMetres())));
            }
            while (targets.size() > 1 && targets.element().minus(now.position).length() < 6) {
                targets.remove();
            }
            Vec wanted = targets.element().minus(now.position).times(0.25).atMost(aircraft.cruise());
            return Pilot.Advice.toFly(watch.safeVelocity(wanted));
        });
        assertThat(flight.position.minus(goal).length()).isLessThan(2);
    }

    private static PathPlanner planner(Zones zones) {
        return new PathPlanner(zones.compile(FRAME));
    }

    private static PlannedPath plan(PathPlanner planner, Vec from, Vec to) {
        Position start = FRAME.place(from);
        AircraftState state = new AircraftState()
                .time(Watch.START_UTC_MILLIS)
                .positionE7(start.latE7(), start.lonE7())
                .height(from.up());
        return planner.plan(state, FRAME.place(to), to.up());
    }

    private static Zone.Plan box(double west, double south, double east, double north) {
        return new Zone.Outline(List.of(
                new Vec(west, south, 0), new Vec(east, south, 0), new Vec(east, north, 0), new Vec(west, north, 0)));
    }

    private static double leastClearance(Zones zones, PlannedPath path, double afterMetres) {
        List<Vec> points = path.waypoints().stream()
                .map(point -> FRAME.point(point.position(), point.heightMetres()))
                .toList();
        double least = Zone.UNBOUNDED;
        for (int i = 1; i < points.size(); i++) {
            for (int step = 0; step <= 500; step++) {
                Vec point = points.get(i - 1)
                        .plus(points.get(i).minus(points.get(i - 1)).times(step / 500.0));
                if (point.minus(points.get(0)).length() >= afterMetres) {
                    double metres = levelClearance(zones, point);
                    // At an inner corner of a union, the aircraft has more room than either zone alone gives it.
                    boolean roomy = metres < 6
                            && IntStream.range(0, 360)
                                    .allMatch(degrees -> levelClearance(
                                                    zones,
                                                    point.plus(
                                                            Vec.bearing(degrees).times(6)))
                                            > 0);
                    least = Math.min(least, roomy && metres > 5 ? 6 : metres);
                }
            }
        }
        return least;
    }

    /** Sideways, from what is forbidden at exactly this height. */
    private static double levelClearance(Zones zones, Vec point) {
        List<Zone> level = new ArrayList<>();
        for (Zone zone : zones.all()) {
            if (point.up() >= zone.floor() && point.up() <= zone.ceiling()) {
                level.add(zone.above(-Zone.UNBOUNDED).below(Zone.UNBOUNDED));
            }
        }
        return new Zones(level).clearance(point, 0);
    }

    /** Dijkstra on a grid of 4 m with 16 directions, which is at most 2.7 % longer than the shortest path. */
    private static double metresOnGrid(Zones zones, Vec from, Vec to, double clearance) {
        int size = 600;
        double[] metres = new double[size * size];
        Arrays.fill(metres, Zone.UNBOUNDED);
        PriorityQueue<double[]> queue = new PriorityQueue<>((a, b) -> Double.compare(a[0], b[0]));
        queue.add(new double[] {0, size / 2.0, size / 2.0, 0});
        while (!queue.isEmpty()) {
            double[] cell = queue.remove();
            Vec point = from.plus(new Vec(4 * (cell[1] - size / 2.0), 4 * (cell[2] - size / 2.0), 0));
            int index = (int) (cell[1] * size + cell[2]);
            if (metres[index] == Zone.UNBOUNDED) {
                metres[index] = cell[3];
                if (point.minus(to).length() < 4) {
                    return cell[3] + point.minus(to).length();
                }
                for (int step = 0; step < 25 && (step > 0 || levelClearance(zones, point) >= clearance); step++) {
                    int east = step / 5 - 2;
                    int north = step % 5 - 2;
                    double flown = cell[3] + 4 * Math.hypot(east, north);
                    double left = point.plus(new Vec(4 * east, 4 * north, 0))
                            .minus(to)
                            .length();
                    queue.add(new double[] {flown + left, cell[1] + east, cell[2] + north, flown});
                }
            }
        }
        return Zone.UNBOUNDED;
    }
}
