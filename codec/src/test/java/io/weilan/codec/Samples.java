package io.weilan.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.core.AirportSurface;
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
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** One made-up square and one made-up airport, as the model has them and as each format spells them. */
public final class Samples {
    public static final List<Position> SQUARE = List.of(at(40, 116), at(40, 116.1), at(40.1, 116.1), at(40.1, 116));

    public static final AirportSurface AIRPORT = new AirportSurface(
            List.of(
                    at(40.2, 115.97),
                    at(40.2, 116.03),
                    at(40.05, 116.03),
                    at(40.01, 116.08),
                    at(39.99, 116.08),
                    at(39.95, 116.03),
                    at(39.8, 116.03),
                    at(39.8, 115.97),
                    at(39.95, 115.97),
                    at(39.99, 115.92),
                    at(40.01, 115.92),
                    at(40.05, 115.97)),
            List.of(7070.0, 7071.0, 7072.0, 7073.0));

    public static final String GEOJSON_RING = "[[116,40],[116.1,40],[116.1,40.1],[116,40.1],[116,40]]";
    public static final String GEOJSON_SQUARE = "{\"type\":\"Polygon\",\"coordinates\":[" + GEOJSON_RING + "]}";
    public static final String KML_SQUARE = "<Polygon><outerBoundaryIs><LinearRing><coordinates>"
            + "116,40,0 116.1,40,0 116.1,40.1,0 116,40.1,0 116,40,0"
            + "</coordinates></LinearRing></outerBoundaryIs></Polygon>";

    public static final String AIRPORT_HEADER =
            "机场名称,四字地名代码,跑道号码,A1,A2,C2,圆弧半径(m),B2,B3,圆弧半径(m),C3,A3,A4,C4,圆弧半径(m),B4,B1,圆弧半径(m),C1\n";
    public static final String AIRPORT_CELLS = "N40°12.0′E115°58.2′,N40°12.0′E116°01.8′,N40°03.0′E116°01.8′,7070,"
            + "N40°00.6′E116°04.8′,N39°59.4′E116°04.8′,7071,N39°57.0′E116°01.8′,N39°48.0′E116°01.8′,"
            + "N39°48.0′E115°58.2′,N39°57.0′E115°58.2′,7072,N39°59.4′E115°55.2′,N40°00.6′E115°55.2′,7073,"
            + "N40°03.0′E115°58.2′\n";
    public static final String AIRPORT_TABLE = AIRPORT_HEADER + "示例/东郊,ZZZZ,18/36," + AIRPORT_CELLS;

    private Samples() {}

    public static Position at(double latDegrees, double lonDegrees) {
        return Position.ofDegrees(latDegrees, lonDegrees);
    }

    public static long utc(String instant) {
        return Instant.parse(instant).toEpochMilli();
    }

    public static TimeWindow.Dated span(String begin, String end) {
        return new TimeWindow.Dated(utc(begin), utc(end));
    }

    public static FenceData read(String text) {
        return read(text, ReadOptions.DEFAULT);
    }

    public static FenceData read(String text, ReadOptions options) {
        return FenceFiles.read(text.getBytes(UTF_8), options);
    }

    public static Fence onlyFence(String text) {
        List<Fence> fences = read(text).fences();
        assertThat(fences).hasSize(1);
        return fences.get(0);
    }

    public static Volume onlyVolume(String text) {
        List<Volume> volumes = onlyFence(text).volumes();
        assertThat(volumes).hasSize(1);
        return volumes.get(0);
    }

    public static void assertRefused(String text, String... words) {
        assertRefused(text.getBytes(UTF_8), words);
    }

    public static void assertRefused(byte[] content, String... words) {
        assertThatThrownBy(() -> FenceFiles.read(content, ReadOptions.DEFAULT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }

    public static void assertWarns(String text, String... words) {
        assertThat(String.join("\n", read(text).warnings())).contains(words);
    }

    public static String feature(String properties, String geometry) {
        return "{\"type\":\"Feature\",\"properties\":{" + properties + "},\"geometry\":" + geometry + "}";
    }

    public static String kml(String placemarkContent) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>\n"
                + "<Placemark>" + placemarkContent + "</Placemark>\n</Document></kml>\n";
    }

    /** Names and contents in turn. */
    public static byte[] zip(String... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < entries.length; i += 2) {
                zip.putNextEntry(new ZipEntry(entries[i]));
                zip.write(entries[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** Every shape, kind, height frame and kind of window. Stored samples hold these, so they must not change. */
    public static List<Fence> everything() {
        Ring hole = Ring.of(List.of(at(40.04, 116.04), at(40.04, 116.06), at(40.06, 116.05)));
        TimeWindow.Dated march = span("2027-03-01T00:00:00Z", "2027-04-01T00:00:00Z");
        Volume holed = new Volume(
                new Polygon(Ring.of(SQUARE), List.of(hole), Polygon.Edges.LON_LAT),
                HeightLimit.aboveGround(30.48),
                HeightLimit.aboveSeaLevel(900));
        Volume sector = new Volume(
                new Sector(at(-33.5, -70.5), 2500, 350, 45), HeightLimit.NO_FLOOR, HeightLimit.aboveTakeOff(120));
        return List.of(
                Fence.noFly("airport", AIRPORT).withName("示例/东郊"),
                Fence.of("holed", FenceKind.ON_APPLICATION, holed).withWindows(List.of(march)),
                Fence.of("sector", FenceKind.DESIGNATED_USERS, sector)
                        .withWindows(List.of(new TimeWindow.Daily(
                                79_200, 21_600, Set.of(DayOfWeek.SUNDAY), ZoneOffset.ofHours(8), march))),
                Fence.of("line", FenceKind.OPEN, Volume.of(new BufferedLine(SQUARE, List.of(10.0, 20.0, 30.0)))),
                Fence.of("field", FenceKind.INCLUSION, Volume.of(Polygon.of(SQUARE))));
    }
}
