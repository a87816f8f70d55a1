package io.weilan.codec.zones.geojson;

import static io.weilan.codec.Samples.GEOJSON_RING;
import static io.weilan.codec.Samples.GEOJSON_SQUARE;
import static io.weilan.codec.Samples.assertRefused;
import static io.weilan.codec.Samples.assertWarns;
import static io.weilan.codec.Samples.at;
import static io.weilan.codec.Samples.feature;
import static io.weilan.codec.Samples.onlyFence;
import static io.weilan.codec.Samples.onlyVolume;
import static io.weilan.codec.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.weilan.codec.Samples;
import io.weilan.core.BufferedLine;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Ring;
import io.weilan.core.Sector;
import io.weilan.core.Volume;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoJsonTest {
    private static final Polygon SQUARE = new Polygon(Ring.of(Samples.SQUARE), List.of(), Polygon.Edges.LON_LAT);
    private static final String POINT = "{\"type\":\"Point\",\"coordinates\":[116,40]}";

    @Test
    void aZoneThatSaysNothingIsNoFlyAtAnyHeight() {
        for (String file : List.of(
                GEOJSON_SQUARE,
                feature("", GEOJSON_SQUARE),
                "{\"type\":\"FeatureCollection\",\"features\":[" + feature("", GEOJSON_SQUARE) + "]}")) {
            assertThat(read(file)).isEqualTo(FenceData.of(List.of(Fence.noFly("zone-1", SQUARE))));
        }
    }

    @Test
    void keepsHolesAndEveryPartOfAMultiPolygon() {
        String multi = "{\"type\":\"MultiPolygon\",\"coordinates\":[[" + GEOJSON_RING
                + ",[[116.04,40.04],[116.06,40.04],[116.05,40.06]]],[" + GEOJSON_RING + "]]}";

        assertThat(onlyFence(multi).volumes())
                .extracting(Volume::shape)
                .containsExactly(Samples.everything().get(1).volumes().get(0).shape(), SQUARE);
    }

    @Test
    void readsTheDocumentedPropertiesInAnyCase() {
        Fence fence = onlyFence(feature("""
                "ID":7,"Name":"东郊","KIND":"On application","floor":"100 ft","ceiling":900,"height_reference":"AGL",
                "ceilingReference":"AMSL","radius":"250,5","begin":"2027-03-01 08:00+08:00","end":"2027/3/1\"""", POINT));

        Volume volume = new Volume(
                Sector.circle(at(40, 116), 250.5), HeightLimit.aboveGround(30.48), HeightLimit.aboveSeaLevel(900));
        assertThat(fence)
                .isEqualTo(Fence.of("7", FenceKind.ON_APPLICATION, volume)
                        .withName("东郊")
                        .withWindows(List.of(Samples.span("2027-03-01T00:00:00Z", "2027-03-02T00:00:00Z"))));
    }

    @Test
    void aPublishersOwnHeightShrinksNothing() {
        String file = feature("\"height\":120", GEOJSON_SQUARE);

        assertThat(onlyVolume(file)).isEqualTo(Volume.of(SQUARE));
        assertWarns(file, "\"height\" is not read");
    }

    @Test
    void zonesOfOneNameGetIdsOfTheirOwn() {
        String zone = feature("\"name\":\"A\"", GEOJSON_SQUARE);

        assertThat(read("[" + zone + "," + zone + "]").fences())
                .extracting(Fence::id)
                .containsExactly("A", "A#2");
    }

    @Test
    void nothingIsLeftOutInSilence() {
        assertWarns(feature("\"name\":\"mast\"", POINT), "mast: a point with no radius", "holds no fences");
        assertWarns(feature("\"name\":\"lost\"", "null"), "lost: the zone has no area");
        assertWarns("{\"type\":\"LineString\",\"coordinates\":[[116,40],[117,40]]}", "an open line");
        assertWarns("{\"type\":\"FeatureCollection\",\"features\":[]}", "holds no fences");
        assertWarns("{\"type\":\"Polygon\",\"coordinates\":[[[179,0],[-179,0],[-179,1],[179,1]]]}", "antimeridian");
        assertRefused(feature("\"kind\":\"inclusion\"", POINT), "inclusion fence has no area");
    }

    @Test
    void aClosedLineIsAnAreaAndALineWithARadiusAStrip() {
        String line = "{\"type\":\"LineString\",\"coordinates\":" + GEOJSON_RING + "}";

        assertThat(onlyVolume(line).shape()).isEqualTo(SQUARE);
        assertThat(((BufferedLine) onlyVolume(feature("\"radius\":15", line)).shape()).halfWidthsMetres())
                .containsExactly(15.0, 15.0, 15.0, 15.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "floor":200,"ceiling":100 | [[116,40],[117,40],[117,41]]     | above the ceiling
            "ceiling":"1,200"         | [[116,40],[117,40],[117,41]]     | ambiguous
            "end":"01/02/2027"        | [[116,40],[117,40],[117,41]]     | ambiguous
            "a":1                     | [[116,40],[117,40],[116,40]]     | 2 distinct vertices
            "a":1                     | [[40,116],[40,117],[41,117]]     | swapped
            "a":1                     | [[116,40],[117,40],[117,NaN]]    | not a finite number
            "a":1                     | [[116,40],[117,40],[117]]        | is missing
            "a":1                     | [[116,81],[117,81],[117,82]]     | 80 degrees
            """)
    void aBadZoneRefusesTheFileByName(String properties, String ring, String cause) {
        assertRefused(
                "\n" + feature("\"id\":\"Z9\"," + properties, "{\"type\":\"Polygon\",\"coordinates\":[" + ring + "]}"),
                "zone Z9 at line 2",
                cause);
    }

    @Test
    void anotherCoordinateSystemIsRefused() {
        String file =
                "{\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:%s\"}},\"features\":[" + GEOJSON_SQUARE + "]}";

        assertRefused(file.formatted("EPSG::3857"), "3857", "WGS-84");
        assertThat(read(file.formatted("OGC:1.3:CRS84")).fences()).hasSize(1);
    }

    @Test
    void whatIsWrittenReadsBackTheSame() throws IOException {
        Fence holed = Samples.everything().get(1);
        Polygon clockwiseHole = new Polygon(
                SQUARE.shell(),
                List.of(Ring.of(List.of(at(40.04, 116.04), at(40.06, 116.05), at(40.04, 116.06)))),
                Polygon.Edges.LON_LAT);
        Volume band = holed.volumes().get(0);
        Volume circle = Volume.of(Sector.circle(at(-33.5, -70.5), 2500.25));
        Fence timed = Samples.everything().get(2).withName("夜间").withVolumes(List.of(circle, Volume.of(SQUARE)));
        Fence field = Fence.of("field", FenceKind.INCLUSION, circle);

        byte[] json = GeoJsonWriter.toBytes(List.of(holed, timed, field));

        assertThat(new ObjectMapper()
                        .readTree(json)
                        .at("/features/0/geometry/coordinates/0")
                        .toString())
                .isEqualTo(GEOJSON_RING);
        assertThat(read(new String(json, UTF_8)).fences())
                .containsExactly(
                        holed.withVolumes(List.of(new Volume(clockwiseHole, band.floor(), band.ceiling()))),
                        timed,
                        field);
    }
}
