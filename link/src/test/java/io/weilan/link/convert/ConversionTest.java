package io.weilan.link.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.codec.FenceFiles;
import io.weilan.codec.FenceFormat;
import io.weilan.codec.ReadOptions;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.BufferedLine;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import io.weilan.core.Wgs84;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Outlines;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds what is written, read again, against the original by the verdicts on both. */
class ConversionTest {
    private static final long MONDAY = Instant.parse("2027-03-01T00:00:00Z").toEpochMilli();
    private static final long DAY_MILLIS = 86_400_000;
    private static final Position CENTRE = Position.ofDegrees(60, 20);
    private static final Position DATE_LINE = Position.ofDegrees(-40, 179.999);
    private static final List<FenceFormat> TARGETS =
            List.of(FenceFormat.MHT_2008, FenceFormat.MHT_2011_FENCES, FenceFormat.GEOJSON);
    private static final Shape CIRCLE = Sector.circle(CENTRE, 700);

    /** {@code held} says whether MH/T 2008, MH/T 2011 and GeoJSON hold it without widening. */
    private record Case(String name, Position centre, Volume volume, List<TimeWindow> windows, String held) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Case> cases() {
        TimeWindow.Dated fortnight = new TimeWindow.Dated(MONDAY + 3_600_000, MONDAY + 14 * DAY_MILLIS);
        Set<DayOfWeek> weekend = Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
        ZoneOffset beijing = ZoneOffset.ofHours(8);
        List<Ring> holes = List.of(ring(CENTRE, 200), ring(Wgs84.destination(CENTRE, 10, 450), 60));
        return Stream.of(
                shape("geodesics", CENTRE, Polygon.of(ring(CENTRE, 50_000).vertices()), "yyy"),
                shape("parallels", CENTRE, new Polygon(ring(CENTRE, 50_000), List.of(), Polygon.Edges.LON_LAT), "yyy"),
                shape("antimeridian", DATE_LINE, Polygon.of(ring(DATE_LINE, 900).vertices()), "yyy"),
                shape("holes", CENTRE, new Polygon(ring(CENTRE, 900), holes, Polygon.Edges.GEODESIC), "nny"),
                shape("sector", DATE_LINE, new Sector(DATE_LINE, 700.004, 300.04, 100.06), "nnn"),
                shape(
                        "loop",
                        CENTRE,
                        new BufferedLine(
                                Collections.nCopies(2, ring(CENTRE, 600).vertices()).stream()
                                        .flatMap(List::stream)
                                        .limit(6)
                                        .toList(),
                                Collections.nCopies(5, 80.0)),
                        "nnn"),
                new Case(
                        "band",
                        CENTRE,
                        new Volume(CIRCLE, HeightLimit.aboveTakeOff(40), HeightLimit.aboveGround(120)),
                        List.of(),
                        "nny"),
                timed(
                        "local hours",
                        new TimeWindow.Daily(
                                3600, 36_000, EnumSet.allOf(DayOfWeek.class), beijing, TimeWindow.Dated.ALWAYS),
                        "yny"),
                timed("two weekends", new TimeWindow.Daily(72_000, 36_000, weekend, beijing, fortnight), "yyy"),
                timed(
                        "all weekends",
                        new TimeWindow.Daily(72_000, 36_000, weekend, beijing, TimeWindow.Dated.ALWAYS),
                        "nny"),
                timed("second 9999", TimeWindow.Daily.utc(50_000, 9999), "nny"),
                timed(
                        "milliseconds",
                        new TimeWindow.Dated(
                                MONDAY + DAY_MILLIS + 1,
                                Instant.parse("2999-01-01T00:00:00Z").toEpochMilli()),
                        "nyy"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aRestrictionOnlyGrowsAnOpenZoneOnlyShrinksAndNothingChangesUnasked(Case sample) {
        for (FenceFormat target : TARGETS) {
            for (FenceKind kind : List.of(FenceKind.NO_FLY, FenceKind.OPEN)) {
                Fence fence = Fence.of("F1", kind, sample.volume()).withWindows(sample.windows());
                // A far-off fence, so that the file is never empty.
                FenceData data =
                        FenceData.of(List.of(fence, Fence.noFly("far", Sector.circle(Position.ofDegrees(0, 0), 1))));
                boolean held = sample.held().charAt(TARGETS.indexOf(target)) == 'y';
                if (!held) {
                    assertThatThrownBy(() -> Conversion.of(data, target, false))
                            .hasMessageContainingAll("fence F1", "--widen");
                }
                Conversion conversion = Conversion.of(data, target, !held);
                FenceData written = FenceFiles.read(conversion.content(), ReadOptions.DEFAULT);

                assertThat(conversion.warnings().isEmpty())
                        .as("%s %s", target, kind)
                        .isEqualTo(held);
                compare(sample, data, written, held, target + " " + kind);
            }
        }
    }

    @Test
    void aLongOrChineseIdNeedsWideningAndStaysDistinct() {
        FenceData data = FenceData.of(List.of(Fence.noFly("东郊", CIRCLE), Fence.noFly("西郊", CIRCLE)));

        assertThatThrownBy(
                        () -> Conversion.of(data, FenceFormat.MHT_2008, false).content())
                .hasMessageContaining("fence 东郊");
        assertThat(FenceFiles.read(
                                Conversion.of(data, FenceFormat.MHT_2008, true).content(), ReadOptions.DEFAULT)
                        .fences())
                .extracting(Fence::id)
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void anInclusionFenceNeverBecomesAZoneThatIsNotEnforced() {
        FenceData data = FenceData.of(List.of(Fence.of("field", FenceKind.INCLUSION, Volume.of(CIRCLE))));

        assertThatThrownBy(() ->
                        Conversion.of(data, FenceFormat.MHT_2011_FENCES, true).content())
                .hasMessageContainingAll("fence field", "inclusion");
    }

    @Test
    void aFormatThatIsOnlyReadIsRefused() {
        assertThatThrownBy(() -> Conversion.of(FenceData.of(List.of(Fence.noFly("a", CIRCLE))), FenceFormat.KML, true))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("does not convert to it");
    }

    /** Half the states hug the boundary. One within the stated accuracy of it, 0.1 m, is not judged. */
    private static void compare(Case sample, FenceData before, FenceData after, boolean exact, String what) {
        boolean keepIn = before.fences().get(0).kind() == FenceKind.OPEN;
        FenceChecker original = new FenceChecker(FenceSet.compile(before).withKeepIn(keepIn));
        FenceChecker converted = new FenceChecker(FenceSet.compile(after).withKeepIn(keepIn));
        List<Position> outline = Outlines.of(sample.volume().shape(), 0.02).stream()
                .flatMap(polygon -> polygon.shell().vertices().stream())
                .toList();
        Random random = new Random(11);
        Set<Boolean> seen = new HashSet<>();
        for (int i = 0; i < 600; i++) {
            Position place = i % 2 == 0
                    ? Wgs84.destination(sample.centre(), 360 * random.nextDouble(), 1000 * random.nextDouble())
                    : Wgs84.destination(
                            outline.get(random.nextInt(outline.size())),
                            360 * random.nextDouble(),
                            0.3 * random.nextDouble());
            AircraftState state = new AircraftState()
                    .time(MONDAY + (long) (15 * DAY_MILLIS * random.nextDouble()))
                    .height(200 * random.nextDouble())
                    .aboveGround(200 * random.nextDouble());
            Set<Boolean> around = new HashSet<>();
            for (int bearing = 0; bearing < 360; bearing += 45) {
                Position near = Wgs84.destination(place, bearing, 0.1);
                around.add(original.isForbidden(state.positionE7(near.latE7(), near.lonE7())));
            }
            boolean forbidden = original.isForbidden(state.positionE7(place.latE7(), place.lonE7()));
            seen.add(forbidden);
            if (around.equals(Set.of(forbidden)) && (exact || forbidden)) {
                assertThat(converted.isForbidden(state))
                        .as("%s at %s", what, place)
                        .isEqualTo(forbidden);
            }
        }
        assertThat(seen).as(what).hasSize(2);
    }

    private static Case shape(String name, Position centre, Shape shape, String held) {
        return new Case(name, centre, Volume.of(shape), List.of(), held);
    }

    private static Case timed(String name, TimeWindow window, String held) {
        return new Case(name, CENTRE, Volume.of(CIRCLE), List.of(window), held);
    }

    private static Ring ring(Position centre, double metres) {
        return Ring.of(IntStream.range(0, 5)
                .mapToObj(i -> Wgs84.destination(centre, 72 * i, metres))
                .toList());
    }
}
