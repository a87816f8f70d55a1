package io.weilan.benchmarks.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import io.weilan.core.Wgs84;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Legal sets that are made to be as costly as possible for one step of the monitor, each with a few flights. */
final class CrowdedScenes {
    private static final Position CENTRE = Position.ofDegrees(30, 110);
    private static final long UTC_MILLIS = 1_803_859_200_000L;

    private CrowdedScenes() {}

    static Map<String, Workload> all() {
        Map<String, Workload> scenes = new LinkedHashMap<>();
        scenes.put("500 overlapping circles", circles(500, 100, UnaryOperator.identity()));
        scenes.put("1,000 fences breached at once", circles(1000, 600, UnaryOperator.identity()));
        scenes.put(
                "500 circles about to close",
                circles(
                        500,
                        100,
                        fence -> fence.withWindows(
                                List.of(new TimeWindow.Dated(UTC_MILLIS + 100_000, TimeWindow.FOR_EVER)))));
        scenes.put("500 overlapping allowed circles", circles(500, 100, CrowdedScenes::allowed));
        scenes.put("A bay of 50,000 vertices", bay());
        scenes.put("A seam with a vertex every metre", seam());
        return scenes;
    }

    private static Workload circles(int count, double radiusMetres, UnaryOperator<Fence> change) {
        SplittableRandom random = new SplittableRandom(1);
        List<Fence> fences = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Position centre = Wgs84.destination(CENTRE, random.nextDouble(360), 95 * Math.sqrt(random.nextDouble()));
            fences.add(change.apply(Fence.noFly("C" + i, Sector.circle(centre, radiusMetres))));
        }
        return new Workload(fences, List.of(state(0, 0, 0), state(0, 0, 10), state(0, -radiusMetres - 200, 10)));
    }

    /** The keep-in has a ragged, half-round bay of 3 km. One flight is in the bay, and one flies into it. */
    private static Workload bay() {
        List<Position> ring = new ArrayList<>();
        IntStream.range(0, 49_996)
                .forEach(i -> ring.add(Wgs84.destination(CENTRE, 90 + 180.0 * i / 49_995, 3000 + 20 * (i % 2))));
        ring.addAll(List.of(at(-4000, 0), at(-4000, -4000), at(4000, -4000), at(4000, 0)));
        return new Workload(
                List.of(allowed(Fence.noFly("land", Polygon.of(ring)))),
                List.of(state(0, -500, 0), state(0, -3150, 10)));
    }

    /** Two allowed areas meet along the flight. */
    private static Workload seam() {
        List<Fence> halves = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            List<Position> ring = new ArrayList<>(List.of(at(500 * side, 2000), at(500 * side, -500)));
            IntStream.rangeClosed(-500, 2000).forEach(north -> ring.add(at(0.3 * (north & 1), north)));
            halves.add(allowed(Fence.noFly("half " + side, Polygon.of(ring))));
        }
        return new Workload(halves, List.of(state(0, 0, 0), state(0, 0, 10)));
    }

    private static Fence allowed(Fence fence) {
        Volume volume = new Volume(fence.volumes().get(0).shape(), HeightLimit.NO_FLOOR, HeightLimit.aboveTakeOff(150));
        return Fence.of(fence.id(), FenceKind.INCLUSION, volume).withGroup("allowed");
    }

    private static AircraftState state(double eastMetres, double northMetres, double northMetresPerSecond) {
        Position place = at(eastMetres, northMetres);
        return new AircraftState()
                .time(UTC_MILLIS)
                .positionE7(place.latE7(), place.lonE7())
                .height(50)
                .velocity(northMetresPerSecond, 0, 0);
    }

    private static Position at(double eastMetres, double northMetres) {
        return Wgs84.destination(
                CENTRE, Wgs84.courseDegrees(northMetres, eastMetres), Math.hypot(eastMetres, northMetres));
    }
}
