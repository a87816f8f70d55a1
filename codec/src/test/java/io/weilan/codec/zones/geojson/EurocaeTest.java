package io.weilan.codec.zones.geojson;

import static io.weilan.codec.Samples.GEOJSON_SQUARE;
import static io.weilan.codec.Samples.assertRefused;
import static io.weilan.codec.Samples.assertWarns;
import static io.weilan.codec.Samples.at;
import static io.weilan.codec.Samples.onlyFence;
import static io.weilan.codec.Samples.onlyVolume;
import static io.weilan.codec.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.FenceFiles;
import io.weilan.codec.FenceFormat;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.Samples;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Sector;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EurocaeTest {
    private static final String ED_269 = """
            {"UASZoneList":[{"identifier":"Z1","name":"Field","type":"COMMON","restriction":"PROHIBITED",
              "applicability":[{"permanent":"YES","startDateTime":null,"dailyPeriod":[{"day":[],"startTime":null}]}],
              "geometry":[{"uomDimensions":"FT","lowerLimit":"100","lowerVerticalReference":"AGL",
                "upperLimit":1000,"upperVerticalReference":"AMSL",
                "horizontalProjection":{"type":"Circle","center":[7.5,46.5],"radius":5000}}]}]}""";
    private static final String ED_318 = """
            {"type":"FeatureCollection","metadata":{"validTo":"2028-01-01T00:00:00Z"},"features":[{"type":"Feature",
              "properties":{"identifier":"Z1","name":[{"text":"Field","lang":"en"}],"variant":"COMMON","type":"PROHIBITED",
                "limitedApplicability":[]},
              "geometry":{"type":"Point","coordinates":[7.5,46.5],"extent":{"subType":"Circle","radius":1524},
                "layer":{"uom":"ft","lower":100,"lowerReference":"AGL","upper":1000,"upperReference":"AMSL"}}}]}""";
    private static final TimeWindow.Dated MARCH = Samples.span("2027-03-01T00:00:00Z", "2027-04-01T00:00:00Z");

    @Test
    void bothStandardsGiveOneModel() {
        Fence circle = Fence.of(
                        "Z1",
                        FenceKind.NO_FLY,
                        new Volume(
                                Sector.circle(at(46.5, 7.5), 1524),
                                HeightLimit.aboveGround(30.48),
                                HeightLimit.aboveSeaLevel(304.8)))
                .withName("Field");

        assertThat(read(ED_269)).isEqualTo(FenceData.of(List.of(circle)));
        assertThat(onlyFence(ED_318)).isEqualTo(circle);
        assertThat(read(ED_318).expiresUtcMillis()).isEqualTo(Samples.utc("2028-01-01T00:00:00Z"));
        assertThat(FenceFiles.formatOf(ED_269.getBytes(UTF_8))).isEqualTo(FenceFormat.ED_269);
        assertThat(FenceFiles.formatOf(ED_318.getBytes(UTF_8))).isEqualTo(FenceFormat.ED_318);
    }

    @ParameterizedTest
    @CsvSource({
        "REQ_AUTHORISATION,ON_APPLICATION",
        "REQ_AUTHORIZATION,ON_APPLICATION",
        "USPACE,ON_APPLICATION",
        "CONDITIONAL,DESIGNATED_USERS",
        "NO_RESTRICTION,OPEN"
    })
    void bothSpellingsOfAuthorisationAndEveryOtherRestrictionParse(String restriction, FenceKind kind) {
        assertThat(onlyFence(ED_269.replace("PROHIBITED", restriction)).kind()).isEqualTo(kind);
        assertThat(onlyFence(ED_318.replace("PROHIBITED", restriction)).kind()).isEqualTo(kind);
    }

    @Test
    void anUnknownRestrictionIsNeverTakenAsPermission() {
        for (String file : List.of(ED_269.replace("PROHIBITED", "ALLOWED"), ED_318.replace("PROHIBITED", "ALLOWED"))) {
            assertThat(onlyFence(file).kind()).isEqualTo(FenceKind.NO_FLY);
            assertWarns(file, "Z1", "ALLOWED");
        }
    }

    @Test
    void eachLayerIsAVolume() {
        String layer = GEOJSON_SQUARE.replace(
                "}", ",\"layer\":{\"lower\":%d,\"lowerReference\":\"AGL\",\"upper\":%d,\"upperReference\":\"AGL\"}}");
        List<Volume> volumes = onlyFence(Samples.feature(
                        "\"type\":\"PROHIBITED\"",
                        "{\"type\":\"GeometryCollection\",\"geometries\":[" + layer.formatted(0, 50) + ","
                                + layer.formatted(50, 99999) + "]}"))
                .volumes();

        assertThat(volumes)
                .extracting(Volume::floor)
                .containsExactly(HeightLimit.NO_FLOOR, HeightLimit.aboveGround(50));
        assertThat(volumes)
                .extracting(Volume::ceiling)
                .containsExactly(HeightLimit.aboveGround(50), HeightLimit.NO_CEILING);
    }

    @Test
    void heightsThatCannotBePlacedMoveToTheSafeSide() {
        String ellipsoid = ED_318.replace("AMSL", "WGS84").replace("\"ft\"", "\"m\"");

        assertThat(onlyVolume(ellipsoid).ceiling()).isEqualTo(HeightLimit.aboveSeaLevel(1110));
        assertThat(onlyVolume(ellipsoid.replace("PROHIBITED", "NO_RESTRICTION")).ceiling())
                .isEqualTo(HeightLimit.aboveSeaLevel(890));
        assertThat(onlyVolume(ED_269.replace("AMSL", "STD")).ceiling()).isEqualTo(HeightLimit.NO_CEILING);
        assertThat(onlyVolume(ED_269.replace(":1000", ":0")).ceiling()).isEqualTo(HeightLimit.NO_CEILING);
        assertWarns(ED_269.replace("AMSL", "STD"), "Z1", "STD");
        assertRefused(ED_269.replace("AMSL", "STD").replace("PROHIBITED", "NO_RESTRICTION"), "Z1", "STD");
        assertRefused(ED_269.replace("FT", "FL"), "Z1", "neither m nor ft");
        assertRefused(ED_269.replace("5000", "0"), "Z1", "the radius");
    }

    @Test
    void aScheduleKeepsItsDaysItsOffsetAndItsDates() {
        assertThat(onlyFence(scheduled(
                                "\"day\":[\"SAT\",\"SUN\"],\"startTime\":\"22:00:00.00+02:00\",\"endTime\":\"04:00Z\""))
                        .windows())
                .containsExactly(new TimeWindow.Daily(
                        22 * 3600,
                        6 * 3600,
                        Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY),
                        ZoneOffset.ofHours(2),
                        MARCH));
    }

    @Test
    void hoursWithNoOffsetCoverSummerAndWinterTime() {
        FenceData data = read(
                scheduled("\"day\":[\"ANY\"],\"startTime\":\"08:00\",\"endTime\":\"09:00\""),
                ReadOptions.DEFAULT.withTimeZone(ZoneId.of("Europe/Zurich")));

        assertThat(data.fences().get(0).windows())
                .extracting(window -> ((TimeWindow.Daily) window).offset())
                .containsExactlyInAnyOrder(ZoneOffset.ofHours(1), ZoneOffset.ofHours(2));
    }

    @Test
    void sunriseWidensARestrictionAndClosesAnOpenZone() {
        String daytime = scheduled("\"day\":[\"SUN\"],\"startEvent\":\"SR\",\"endEvent\":\"SS\"");
        String nights = scheduled("\"day\":[\"SUN\"],\"startEvent\":\"SS\",\"endEvent\":\"SR\"");

        assertThat(onlyFence(daytime).windows())
                .containsExactly(
                        new TimeWindow.Daily(0, 86_400, Set.of(DayOfWeek.SUNDAY), ZoneOffset.ofHours(-1), MARCH),
                        new TimeWindow.Daily(0, 86_400, Set.of(DayOfWeek.SUNDAY), ZoneOffset.ofHours(3), MARCH));
        assertThat(((TimeWindow.Daily) onlyFence(nights).windows().get(0)).days())
                .contains(DayOfWeek.SUNDAY, DayOfWeek.MONDAY);
        assertThat(onlyFence(daytime.replace("SUN", "ANY")).windows()).containsExactly(MARCH);
        assertWarns(daytime, "Z1", "widened");
        assertWarns(daytime.replace("PROHIBITED", "NO_RESTRICTION"), "Z1", "gives no fence");
    }

    private static String scheduled(String daily) {
        return ED_318.replace(
                "[]",
                "[{\"startDateTime\":\"2027-03-01T00:00:00Z\",\"endDateTime\":\"2027-04-01T00:00:00Z\",\"schedule\":[{"
                        + daily + "}]}]");
    }
}
