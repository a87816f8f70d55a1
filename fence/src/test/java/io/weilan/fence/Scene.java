package io.weilan.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.AirportSurface;
import io.weilan.core.BufferedLine;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import io.weilan.fence.plane.Mercator;
import java.time.DayOfWeek;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;

/** Random fences of every shape, from 30 m to 300 km across, anywhere on earth, and states that are hard for them. */
final class Scene {
    final SplittableRandom random;
    final Spot centre;
    final double sizeMetres;
    final List<Fence> fences = new ArrayList<>();
    final List<SlowShape> twins = new ArrayList<>();

    Scene(long seed, FenceKind kind, int count) {
        random = new SplittableRandom(seed);
        sizeMetres = 30 * Math.pow(10, random.nextDouble(random.nextInt(4) == 0 ? 4 : 2));
        double farthestLat = 79.5 - 3 * sizeMetres / 111_000;
        double[] lats = {0, farthestLat, -farthestLat, random.nextDouble(-70, 70), random.nextDouble(-70, 70)};
        double[] lons = {0, 180, random.nextDouble(-180, 180), random.nextDouble(-180, 180)};
        centre = new Spot(lats[random.nextInt(lats.length)], lons[random.nextInt(lons.length)]);
        for (int i = 0; i < count; i++) {
            Shape shape = shape(centre.moved(random.nextDouble(360), random.nextDouble(sizeMetres)));
            Fence fence = Fence.of("F" + i, kind, new Volume(shape, floor(), ceiling()));
            fences.add(fence.withWindows(windows()));
            twins.add(new SlowShape(shape));
        }
    }

    /** The property {@code weilan.scale} multiplies the number of scenes, for a long run. */
    static LongStream seeds(int count) {
        return LongStream.range(
                0, (long) Math.ceil(count * Double.parseDouble(System.getProperty("weilan.scale", "1"))));
    }

    /** The corners are those of a runway that points at the bearing, with the given radius for each arc. */
    static AirportSurface airport(Spot middle, double bearing, double radius, boolean reversed) {
        double[][] quarter = {{2.83, 0.46}, {1.2, 0.22}, {0.3, 1}};
        int[][] order = {{0, 1, -1}, {0, 1, 1}, {1, 1, 1}, {2, 1, 1}, {2, -1, 1}, {1, -1, 1}};
        List<Position> corners = new ArrayList<>();
        for (int half = 0; half < 2; half++) {
            for (int[] corner : order) {
                double along = radius * quarter[corner[0]][0] * corner[1];
                double across = radius * quarter[corner[0]][1] * corner[2] * (reversed ? -1 : 1);
                double angle = bearing + 180 * half + Math.toDegrees(Math.atan2(across, along));
                corners.add(middle.moved(angle, Math.hypot(along, across)).position());
            }
        }
        return new AirportSurface(corners, Collections.nCopies(4, radius));
    }

    /** Anywhere about, on a vertex, on or just beside an edge, or on a border between cells of the index. */
    Spot spot() {
        return switch (random.nextInt(5)) {
            case 0 -> curve().apply(0);
            case 1 -> curve().apply(random.nextDouble());
            case 2 -> curve().apply(random.nextDouble()).moved(random.nextDouble(360), random.nextDouble(1));
            case 3 -> onCellBorder(curve().apply(random.nextDouble()));
            default -> centre.moved(random.nextDouble(360), random.nextDouble(2 * sizeMetres));
        };
    }

    AircraftState hovering(Spot spot) {
        double height = random.nextDouble(200);
        Position position = spot.position();
        return new AircraftState()
                .time(Spot.NOW + random.nextInt(-20_000, 20_000))
                .positionE7(position.latE7(), position.lonE7())
                .height(height)
                .aboveGround(height + 20)
                .altitude(height + 500);
    }

    /** Flying at a vertex or another hard spot, along an edge, or not at all. */
    AircraftState flying() {
        DoubleFunction<Spot> curve = curve();
        Spot target = random.nextBoolean() ? spot() : curve.apply(0);
        double bearing =
                random.nextInt(3) == 0 ? curve.apply(0).to(curve.apply(1e-3)).azi1 + 180 : random.nextDouble(360);
        if (random.nextInt(6) == 0) {
            bearing = 90 * random.nextInt(4);
        }
        double speed = random.nextInt(8) == 0 ? 0 : random.nextDouble(1, 45);
        Spot start = target.moved(bearing, (speed + 0.1) * random.nextDouble(65));
        double course = Math.toRadians(bearing + 180);
        double up = random.nextBoolean() ? 0 : random.nextDouble(-4, 4);
        return hovering(start).velocity(speed * Math.cos(course), speed * Math.sin(course), up);
    }

    private DoubleFunction<Spot> curve() {
        List<DoubleFunction<Spot>> curves = twins.get(random.nextInt(twins.size())).curves;
        return curves.get(random.nextInt(curves.size()));
    }

    private Spot onCellBorder(Spot near) {
        double cell = 1 << random.nextInt(8, 19);
        double lon = Math.rint(near.lon() * 1e7 / cell) * cell / 1e7;
        double lat = Mercator.latDegrees(Math.rint(Mercator.exactY(near.lat()) / cell) * cell);
        return new Spot(random.nextInt(3) > 0 ? lat : near.lat(), random.nextInt(3) > 0 ? lon : near.lon());
    }

    private Shape shape(Spot middle) {
        double size = sizeMetres * random.nextDouble(0.3, 1);
        return switch (random.nextInt(7)) {
            case 0 -> Sector.circle(middle.position(), size);
            case 1 -> new Sector(middle.position(), size, random.nextInt(3600) / 10.0, random.nextInt(3600) / 10.0);
            case 2 -> airport(middle, random.nextDouble(360), size / 2, random.nextBoolean());
            case 3 -> new BufferedLine(star(middle, size, 3).vertices(), List.of(size / 10, size / 30));
            case 4 -> upright(middle, size);
            case 5 -> new Polygon(star(middle, size, 7), List.of(star(middle, size / 5, 4)), Polygon.Edges.GEODESIC);
            default -> Polygon.of(star(middle, size, random.nextInt(3, 25)).vertices());
        };
    }

    /** Its edges run along meridians and parallels, as rays and cell borders do. */
    private Polygon upright(Spot middle, double size) {
        double half = size / 111_000;
        double west = Math.max(-180, middle.lon() - half);
        double east = Math.min(180, middle.lon() + half);
        Ring ring = Ring.of(List.of(
                Position.ofDegrees(middle.lat() - half, west),
                Position.ofDegrees(middle.lat() - half, east),
                Position.ofDegrees(middle.lat() + half, east),
                Position.ofDegrees(middle.lat() + half, west)));
        return new Polygon(ring, List.of(), random.nextBoolean() ? Polygon.Edges.LON_LAT : Polygon.Edges.GEODESIC);
    }

    private Ring star(Spot middle, double size, int vertices) {
        List<Position> positions = new ArrayList<>();
        double first = random.nextDouble(360);
        double step = (random.nextBoolean() ? 360.0 : -360.0) / vertices;
        for (int i = 0; i < vertices; i++) {
            positions.add(middle.moved(first + step * (i + random.nextDouble(0.4)), size * random.nextDouble(0.4, 1))
                    .position());
        }
        return Ring.of(positions);
    }

    private HeightLimit floor() {
        return random.nextInt(3) > 0 ? HeightLimit.NO_FLOOR : limit(random.nextDouble(70));
    }

    private HeightLimit ceiling() {
        return random.nextBoolean() ? HeightLimit.NO_CEILING : limit(random.nextDouble(80, 180));
    }

    private HeightLimit limit(double height) {
        return switch (random.nextInt(3)) {
            case 0 -> HeightLimit.aboveTakeOff(height);
            case 1 -> HeightLimit.aboveGround(height + 20);
            default -> HeightLimit.aboveSeaLevel(height + 500);
        };
    }

    /** The scene's time is about midnight UTC, from Sunday into Monday. */
    private List<TimeWindow> windows() {
        List<TimeWindow> windows = new ArrayList<>();
        while (random.nextInt(3) == 0) {
            int begin = random.nextInt(-40, 60);
            int end = begin + random.nextInt(2, 60);
            int offset = 3600 * random.nextInt(-8, 9);
            windows.add(
                    random.nextBoolean()
                            ? new TimeWindow.Dated(Spot.NOW + 1000L * begin, Spot.NOW + 1000L * end)
                            : new TimeWindow.Daily(
                                    Math.floorMod(begin + offset, 86_400),
                                    Math.floorMod(end + offset, 86_400),
                                    EnumSet.of(
                                            DayOfWeek.FRIDAY,
                                            random.nextBoolean() ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY),
                                    ZoneOffset.ofTotalSeconds(offset),
                                    TimeWindow.Dated.ALWAYS));
        }
        return windows;
    }
}
