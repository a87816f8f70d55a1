package io.weilan.benchmarks.fence;

import io.weilan.core.AircraftState;
import io.weilan.core.AirportSurface;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import io.weilan.core.Wgs84;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes the same workloads on every run. Half the states lie near a boundary, where the work is. */
final class Generator {
    static final List<String> NAMES =
            List.of("airports", "city", "city-10k", "city-100k", "continents", "dense", "border");

    private static final int STATES = 3000;
    private static final long START_UTC_MILLIS =
            Instant.parse("2027-03-01T00:00:00Z").toEpochMilli();
    private static final int DAY_MILLIS = 86_400_000;
    private static final Position CENTRE = Position.ofDegrees(30, 110);

    /** The side of the square that holds 1,500 fences. */
    private static final double CITY_METRES = 90_000;

    /** Along and across the runway, from A1 to C3; the other six corners lie opposite. */
    private static final double[][] RUNWAY_CORNERS_METRES = {
        {21_600, -3250}, {21_600, 3250}, {7900, 1200}, {1700, 7070}, {-1700, 7070}, {-7900, 1200}
    };

    private final SplittableRandom random = new SplittableRandom(2008);
    private final List<Fence> fences = new ArrayList<>();
    private final List<Position> boundary = new ArrayList<>();

    private Generator() {}

    static Workload generate(String name) {
        Generator generator = new Generator();
        return switch (name) {
            case "airports" -> generator.airports();
            case "city" -> generator.city(1500, CITY_METRES);
            case "city-10k" -> generator.city(10_000, CITY_METRES * Math.sqrt(10_000 / 1500.0));
            case "city-100k" -> generator.city(100_000, CITY_METRES * Math.sqrt(100_000 / 1500.0));
            case "continents" -> generator.continents();
            case "dense" -> generator.city(300, 4000);
            case "border" -> generator.border();
            default -> throw new BadInputException("there is no workload " + name + "; there are " + NAMES);
        };
    }

    private Workload airports() {
        List<Position> runways = Stream.generate(
                        () -> Position.ofDegrees(random.nextDouble(19, 50), random.nextDouble(78, 132)))
                .limit(192)
                .toList();
        for (Position runway : runways) {
            double bearing = random.nextDouble(180);
            List<Position> corners = new ArrayList<>();
            for (int i = 0; i < 12; i++) {
                double[] corner = RUNWAY_CORNERS_METRES[i % 6];
                double angle = bearing + (i < 6 ? 0 : 180) + Math.toDegrees(Math.atan2(corner[1], corner[0]));
                corners.add(Wgs84.destination(runway, angle, Math.hypot(corner[0], corner[1])));
            }
            boundary.addAll(corners);
            fences.add(Fence.noFly("A" + fences.size(), new AirportSurface(corners, Collections.nCopies(4, 7070.0))));
        }
        return workload(() -> near(runways.get(random.nextInt(runways.size())), 15_000));
    }

    private Workload city(int count, double sideMetres) {
        for (int i = 0; i < count; i++) {
            HeightLimit ceiling =
                    random.nextBoolean() ? HeightLimit.NO_CEILING : HeightLimit.aboveTakeOff(random.nextInt(30, 300));
            Volume volume = new Volume(cityShape(inSquare(sideMetres)), HeightLimit.NO_FLOOR, ceiling);
            fences.add(Fence.of("F" + i, FenceKind.NO_FLY, volume).withWindows(windows()));
        }
        return workload(() -> inSquare(sideMetres));
    }

    /** The large city under twenty zones of 4,000 to 8,000 km, which begin high above it. */
    private Workload continents() {
        for (int i = 0; i < 20; i++) {
            Shape disc = Sector.circle(near(CENTRE, 1_000_000), random.nextDouble(2e6, 4e6));
            Volume high = new Volume(disc, HeightLimit.aboveTakeOff(3000), HeightLimit.NO_CEILING);
            fences.add(Fence.of("C" + i, FenceKind.NO_FLY, high));
        }
        return city(100_000, CITY_METRES * Math.sqrt(100_000 / 1500.0));
    }

    /** One ragged ring of 20,000 vertices some 25 m apart, with every state within 300 m of it. */
    private Workload border() {
        double radiusMetres = 60_000;
        for (int i = 0; i < 20_000; i++) {
            radiusMetres += random.nextDouble(-30, 30) + (60_000 - radiusMetres) / 200;
            boundary.add(Wgs84.destination(CENTRE, i * 360.0 / 20_000, radiusMetres));
        }
        fences.add(Fence.noFly("border", Polygon.of(boundary)));
        return workload(() -> near(boundary.get(random.nextInt(boundary.size())), 300));
    }

    private Shape cityShape(Position middle) {
        double radiusMetres = 60 * Math.pow(25, random.nextDouble());
        double bearing = random.nextDouble(360);
        int kind = random.nextInt(10);
        boundary.add(Wgs84.destination(middle, bearing, radiusMetres));
        if (kind < 2) {
            return Sector.circle(middle, radiusMetres);
        } else if (kind < 4) {
            return new Sector(middle, radiusMetres, bearing, (bearing + random.nextDouble(20, 300)) % 360);
        } else if (kind < 5) {
            Position end = Wgs84.destination(middle, bearing, radiusMetres);
            return Polygon.of(List.of(
                    middle, end, Wgs84.destination(end, bearing + 90, 1), Wgs84.destination(middle, bearing + 90, 1)));
        }
        List<Position> vertices = new ArrayList<>();
        int count = random.nextInt(4, 44);
        for (int i = 0; i < count; i++) {
            vertices.add(
                    Wgs84.destination(middle, bearing + i * 360.0 / count, radiusMetres * random.nextDouble(0.6, 1)));
        }
        return Polygon.of(vertices);
    }

    private List<TimeWindow> windows() {
        long begin = START_UTC_MILLIS + random.nextInt(DAY_MILLIS);
        return switch (random.nextInt(8)) {
            case 0 -> List.of(new TimeWindow.Dated(begin, begin + random.nextInt(DAY_MILLIS)));
            case 1 -> List.of(TimeWindow.Daily.utc(random.nextInt(86_400), random.nextInt(86_400)));
            default -> List.of();
        };
    }

    private Workload workload(Supplier<Position> anywhere) {
        List<AircraftState> states = new ArrayList<>();
        for (int i = 0; i < STATES; i++) {
            Position position =
                    random.nextBoolean() ? anywhere.get() : near(boundary.get(random.nextInt(boundary.size())), 1000);
            double speed = random.nextInt(10) == 0 ? 0 : random.nextDouble(2, 33);
            double course = random.nextDouble(2 * Math.PI);
            states.add(new AircraftState()
                    .time(START_UTC_MILLIS + random.nextInt(2 * DAY_MILLIS))
                    .positionE7(position.latE7(), position.lonE7())
                    .height(random.nextDouble(300))
                    .velocity(
                            speed * Math.cos(course),
                            speed * Math.sin(course),
                            random.nextBoolean() ? 0 : random.nextDouble(-4, 4)));
        }
        return new Workload(fences, states);
    }

    private Position inSquare(double sideMetres) {
        Position north = Wgs84.destination(CENTRE, 0, sideMetres * random.nextDouble(-0.5, 0.5));
        return Wgs84.destination(north, 90, sideMetres * random.nextDouble(-0.5, 0.5));
    }

    private Position near(Position position, double metres) {
        return Wgs84.destination(position, random.nextDouble(360), random.nextDouble(metres));
    }
}
