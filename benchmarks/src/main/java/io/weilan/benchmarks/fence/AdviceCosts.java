package io.weilan.benchmarks.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.core.Position;
import io.weilan.core.Wgs84;
import io.weilan.fence.Action;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceListener;
import io.weilan.fence.FenceMonitor;
import io.weilan.fence.FenceSet;
import io.weilan.fence.MonitorSettings;
import io.weilan.fence.PathPlanner;
import io.weilan.fence.PlannedPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Times single steps of the monitor, the safe velocity and the planner. A sampling benchmark cannot tell a slow step
 * from an interruption. So the same flights are flown many times, and each step counts with its shortest time.
 */
final class AdviceCosts implements Clocks {
    private static final int STEPS = 300;
    private static final long STEP_MILLIS = 100;
    private static final int CITY_FLIGHTS = 300;
    private static final double HOME_METRES = 2000;

    /** With the nearest restriction, the way out and the return check all at work. */
    private static final MonitorSettings SETTINGS = MonitorSettings.builder()
            .horizontalMarginMetres(5)
            .verticalMarginMetres(3)
            .nearestRangeMetres(100)
            .breachAction(Action.RETURN)
            .build();

    private final FenceSet fences;
    private final List<AircraftState> starts;
    private final long[] stepNanos;
    private final long[] guidanceNanos;
    private long nowNanos;

    private AdviceCosts(Workload work) {
        fences = FenceSet.compile(work.fences());
        starts = work.states().stream().limit(CITY_FLIGHTS).toList();
        stepNanos = new long[STEPS * starts.size()];
        guidanceNanos = new long[stepNanos.length];
        Arrays.fill(stepNanos, Long.MAX_VALUE);
        Arrays.fill(guidanceNanos, Long.MAX_VALUE);
    }

    static void print(int repeats) {
        Workload city = Generator.generate("city");
        Map<String, AdviceCosts> scenes = new LinkedHashMap<>(Map.of("city", new AdviceCosts(city)));
        CrowdedScenes.all().forEach((name, work) -> scenes.put(name, new AdviceCosts(work)));
        for (int repeat = 0; repeat < repeats; repeat++) {
            scenes.values().forEach(AdviceCosts::flyAll);
        }
        double cityNanos = mean(scenes.values().iterator().next().stepNanos);
        Tables.head(
                "Step with the way out and the return, µs",
                "Mean",
                "Slowest",
                "Slowest ÷ the city's mean",
                "Safe velocity, mean",
                "Safe velocity ÷ step");
        scenes.forEach((name, costs) -> {
            long slowest = Arrays.stream(costs.stepNanos).max().orElseThrow();
            double step = mean(costs.stepNanos);
            double guidance = mean(costs.guidanceNanos);
            Tables.row(name, step / 1000, slowest / 1000.0, slowest / cityNanos, guidance / 1000, guidance / step);
        });
        Tables.head("Paths through the city, µs", "Trips", "With a path", "Median", "Slowest");
        for (int kilometres : new int[] {2, 10, 40}) {
            plan(city, kilometres, Math.min(repeats, 3));
        }
    }

    @Override
    public long monotonicNanos() {
        return nowNanos;
    }

    @Override
    public long utcMillis() {
        return AircraftState.NO_TIME;
    }

    private void flyAll() {
        for (int flight = 0; flight < starts.size(); flight++) {
            fly(starts.get(flight), flight * STEPS);
        }
    }

    /** The aircraft holds its course whatever it is told, with a return asked for, and always wants 15 m/s. */
    private void fly(AircraftState start, int firstStep) {
        FenceMonitor monitor = new FenceMonitor(SETTINGS, fences, this, FenceListener.NONE);
        Position from = new Position(start.latE7(), start.lonE7());
        Position home = Wgs84.destination(from, 150, HOME_METRES);
        monitor.home(home.latE7(), home.lonE7());
        AircraftState state = new AircraftState().copyFrom(start).accuracy(1, 2);
        double course = Wgs84.courseDegrees(start.northMetresPerSecond(), start.eastMetresPerSecond());
        double north = 15 * Math.cos(Math.toRadians(course));
        double east = 15 * Math.sin(Math.toRadians(course));
        for (int step = 0; step < STEPS; step++) {
            double seconds = step * STEP_MILLIS / 1000.0;
            Position place = Wgs84.destination(from, course, start.groundSpeedMetresPerSecond() * seconds);
            state.time(start.utcMillis() + step * STEP_MILLIS)
                    .positionE7(place.latE7(), place.lonE7())
                    .height(start.heightMetres() + start.upMetresPerSecond() * seconds);
            nowNanos += STEP_MILLIS * 1_000_000;
            long before = System.nanoTime();
            monitor.update(state, Action.RETURN);
            long between = System.nanoTime();
            monitor.safeVelocity(north, east, start.upMetresPerSecond());
            long after = System.nanoTime();
            stepNanos[firstStep + step] = Math.min(stepNanos[firstStep + step], between - before);
            guidanceNanos[firstStep + step] = Math.min(guidanceNanos[firstStep + step], after - between);
        }
    }

    /** Between places that are both free. */
    private static void plan(Workload city, int kilometres, int repeats) {
        FenceSet fences = FenceSet.compile(city.fences());
        FenceChecker checker = new FenceChecker(fences);
        PathPlanner planner = new PathPlanner(fences).margins(5, 3);
        SplittableRandom random = new SplittableRandom(kilometres);
        List<Double> micros = new ArrayList<>();
        int found = 0;
        for (AircraftState from : city.states().subList(0, CITY_FLIGHTS)) {
            Position goal = Wgs84.destination(
                    new Position(from.latE7(), from.lonE7()), random.nextDouble(360), 1000.0 * kilometres);
            AircraftState there = new AircraftState().copyFrom(from).positionE7(goal.latE7(), goal.lonE7());
            if (!checker.isForbidden(from) && !checker.isForbidden(there)) {
                long least = Long.MAX_VALUE;
                for (int repeat = 0; repeat < repeats; repeat++) {
                    long before = System.nanoTime();
                    PlannedPath path = planner.plan(from, goal, from.heightMetres());
                    least = Math.min(least, System.nanoTime() - before);
                    found += repeat == 0 && path.exists() ? 1 : 0;
                }
                micros.add(least / 1e3);
            }
        }
        micros.sort(null);
        Tables.row(
                kilometres + " km", micros.size(), found, micros.get(micros.size() / 2), micros.get(micros.size() - 1));
    }

    private static double mean(long[] nanos) {
        return Arrays.stream(nanos).average().orElseThrow();
    }
}
