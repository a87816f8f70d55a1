package io.weilan.codec.zones.mht2011;

import static io.weilan.codec.Samples.assertRefused;
import static io.weilan.codec.Samples.at;
import static io.weilan.codec.Samples.onlyFence;
import static io.weilan.codec.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.weilan.codec.FenceFiles;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.Samples;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.mht2008.Mht2008Writer;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Sector;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FenceJsonTest {
    private static final String SQUARE = """
            [{"lng":1160000000,"lat":400000000},{"lng":1161000000,"lat":400000000},
             {"lng":1161000000,"lat":401000000},{"lng":1160000000,"lat":401000000}]""";
    private static final String INNER = """
            [{"lng":1160400000,"lat":400400000},{"lng":1160600000,"lat":400400000},{"lng":1160500000,"lat":400600000}]""";

    private final FenceJsonReader reader = new FenceJsonReader(ZoneOffset.UTC, false);

    @Test
    void readsTheHabitsOfTableA4() {
        FenceUpdate update = reader.readUpdate(Json.parse("""
                {
                "header": {"msg_id": 40001…}, //头
                "code": 10001,
                "data":{ "current_fence_version":1803859200123, "fences":[
                  { //名称
                    "name": "示例//东郊", "fance_num": 7,
                    “delflag”: “0”,
                    "fence_type": 2, "area_prop": "2",
                    "spatial": {
                      "shape": {"origin": {"lng": 1160000000, "lat": 400000000}, "radius": 10000, "begin": 0, "end": 450},
                      "height": 12000
                      "valid_time": {"begin": "2027-03-01 12:00.000", "end": "2027-03-11 24:00000"}
                  } },
                  {"fence_id": "8", "del_flag": 1}
                ] } }"""));

        Volume sector =
                new Volume(new Sector(at(40, 116), 100, 0, 45), HeightLimit.NO_FLOOR, HeightLimit.aboveTakeOff(120));
        assertThat(update.changed())
                .containsExactly(Fence.of("7", FenceKind.ON_APPLICATION, sector)
                        .withName("示例//东郊")
                        .withWindows(List.of(Samples.span("2027-03-01T12:00:00Z", "2027-03-12T00:00:00Z"))));
        assertThat(update.deletedIds()).containsExactly("8");
        assertThat(update.version()).isEqualTo(1803859200123L);
    }

    @Test
    void aReplyWithNoFenceDataIsNotAnEmptyUpdate() {
        assertThat(FenceJsonReader.recognises(Json.parse("{\"data\":{\"version\":9}}")))
                .isFalse();
        assertThat(reader.readUpdate(Json.parse("{\"data\":{\"version\":9,\"fences\":[]}}"))
                        .version())
                .isEqualTo(9);
    }

    @Test
    void whereBottomAndTopDifferARestrictionCoversBothAndAnOpenZoneTheInner() {
        String prism = "[{\"fence_id\":1,\"area_prop\":%d,\"spatial\":{\"shape\":{\"bottom\":" + SQUARE + ",\"top\":"
                + INNER + "}}}]";
        Volume inner = Volume.of(Polygon.of(List.of(at(40.04, 116.04), at(40.04, 116.06), at(40.06, 116.05))));

        assertThat(onlyFence(prism.formatted(0)).volumes())
                .containsExactly(Volume.of(Polygon.of(Samples.SQUARE)), inner);
        assertThat(onlyFence(prism.formatted(1)).volumes()).containsExactly(inner);
    }

    @Test
    void anAirportsTopIsHonouredWithAWarningOrLifted() {
        Fence capped = Fence.of(
                "1",
                FenceKind.NO_FLY,
                new Volume(Samples.AIRPORT, HeightLimit.NO_FLOOR, HeightLimit.aboveTakeOff(120)));

        for (byte[] file :
                List.of(FenceJsonWriter.toBytes(List.of(capped), 5), Mht2008Writer.toBytes(List.of(capped)))) {
            FenceData honoured = FenceFiles.read(file, ReadOptions.DEFAULT);
            assertThat(honoured.fences()).containsExactly(capped);
            assertThat(honoured.warnings()).singleElement().asString().contains("--lift-airport-tops");
            assertThat(FenceFiles.read(file, ReadOptions.DEFAULT.withAirportTopsLifted(true))
                            .fences())
                    .containsExactly(Fence.noFly("1", Samples.AIRPORT));
        }
    }

    @Test
    void writesStrictJsonInTheUnitsOfTable21() throws IOException {
        Fence fence = Fence.noFly("1001", Samples.AIRPORT)
                .withName("\"东郊\"")
                .withWindows(
                        List.of(new TimeWindow.Dated(Samples.utc("2027-03-01T12:00:00.250Z"), TimeWindow.FOR_EVER)));
        byte[] json = FenceJsonWriter.toBytes(List.of(fence), 5);

        JsonNode entry = new ObjectMapper().readTree(json).at("/data/fences/0");
        assertThat(entry.at("/fance_num").intValue()).isEqualTo(1001);
        assertThat(entry.at("/spatial/shape/B2").toString()).isEqualTo("{\"lng\":1160800000,\"lat\":400100000}");
        assertThat(entry.at("/spatial/shape/arc/1").toString())
                .isEqualTo("{\"radius\":707100,\"endpoint\":[\"B3\",\"C3\"]}");
        assertThat(entry.at("/spatial/valid_time").toString())
                .isEqualTo("{\"begin\":\"2027-03-01 12:00:00:250\",\"end\":\"9999\"}");
        assertThat(read(new String(json, UTF_8)).fences()).containsExactly(fence);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "origin":{"lng":116.2,"lat":40.1},"radius":100           | seems to be in degrees
            "origin":{"lng":1160000000,"lat":400000000},"radius":-1  | the radius is
            "origin":{"lng":1160000000,"lat":NaN},"radius":100       | lat is not a finite number
            "origin":{"lng":1160000000,"lat":400000000}              | radius is missing
            "bottom":[{"lng":1160000000,"lat":400000000}]            | needs at least 3
            """)
    void aBadFenceRefusesTheFileByName(String shape, String cause) {
        assertRefused("{\"fences\":[{\"fance_num\":77,\"spatial\":{\"shape\":{" + shape + "}}}]}", "id 77", cause);
    }
}
