package io.weilan.codec.zones.airspace;

import static io.weilan.codec.Samples.assertRefused;
import static io.weilan.codec.Samples.assertWarns;
import static io.weilan.codec.Samples.at;
import static io.weilan.codec.Samples.onlyFence;
import static io.weilan.codec.Samples.onlyVolume;
import static io.weilan.codec.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.AircraftClass;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.Samples;
import io.weilan.core.BufferedLine;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AirspaceTest {
    private static final ReadOptions LIGHT = ReadOptions.DEFAULT.withAircraftClass(AircraftClass.LIGHT);

    static Stream<Arguments> shapes() {
        return Stream.of(
                Arguments.of(1, "116,40|116.1,40|116.1,40.1|116,40.1", Polygon.of(Samples.SQUARE)),
                Arguments.of(2, "116，40,500；", Sector.circle(at(40, 116), 500)),
                Arguments.of(3, "116，40｜500|350|45", new Sector(at(40, 116), 500, 350, 45)),
                Arguments.of(
                        4,
                        "116,40,10|116.1,40,20|116.1,40.1,30|116,40.1,30",
                        new BufferedLine(Samples.SQUARE, List.of(10.0, 20.0, 30.0))),
                Arguments.of(
                        5,
                        "115.97,40.2|116.03,40.2|116.03,40.05|7070|116.08,40.01|116.08,39.99|7071|116.03,39.95|116.03,39.8"
                                + "|115.97,39.8|115.97,39.95|7072|115.92,39.99|115.92,40.01|7073|115.97,40.05",
                        Samples.AIRPORT));
    }

    @ParameterizedTest(name = "shape {0}")
    @MethodSource("shapes")
    void readsEachShape(int code, String coor, Shape shape) {
        assertThat(onlyFence(airspace(1, code, coor))).isEqualTo(Fence.noFly("K1", shape));
    }

    @Test
    void codesMayBeSavedAsDecimals() {
        Fence fence = onlyFence("spcNo;spcType;shape;coor\nK1;4.0;2.0;116,40,500\n");

        assertThat(fence).isEqualTo(onlyFence(airspace(4, 2, "116,40,500")));
        assertThat(fence.kind()).isEqualTo(FenceKind.ON_APPLICATION);
    }

    @Test
    void geohashNeighboursBecomeOneRectangle() {
        // s00000 has its south-west corner at 0, 0 and is 360 / 2^15 by 180 / 2^15 degrees; s00002 lies east of it.
        double width = 360.0 / 32768;
        double height = 180.0 / 32768;

        assertThat(onlyFence(airspace(1, 0, "S00002|s00000|s00001")).volumes())
                .extracting(volume -> ((Polygon) volume.shape()).shell().vertices())
                .containsExactly(
                        List.of(at(0, 0), at(0, 2 * width), at(height, 2 * width), at(height, 0)),
                        List.of(at(height, 0), at(height, width), at(2 * height, width), at(2 * height, 0)));
    }

    @Test
    void theWellKnownGeohashLiesInJutland() {
        Position corner = ((Polygon) onlyVolume(airspace(1, 0, "u4pruydqqvj")).shape())
                .shell()
                .vertex(0);

        assertThat(corner.metresTo(at(57.64911, 10.40744))).isLessThan(1);
    }

    @Test
    void heightsAreMillimetresAboveGroundAndTimesMilliseconds() {
        Fence fence = onlyFence("""
                {"data":{"list":[{"spcNo":"K1","name":"东郊","spcType":4,"shape":2,"coor":"116,40,500","bot":30000,"top":120500,
                 "times":[{"begin":1803859200000,"end":1803945600000}]}]}}""");

        assertThat(fence.volumes().get(0).floor()).isEqualTo(HeightLimit.aboveGround(30));
        assertThat(fence.volumes().get(0).ceiling()).isEqualTo(HeightLimit.aboveGround(120.5));
        assertThat(fence.windows()).containsExactly(Samples.span("2027-03-01T00:00:00Z", "2027-03-02T00:00:00Z"));
        assertThat(onlyFence("""
                COOR;spcNo;name;spcType;shape;bot;top;begin;end
                116,40,500;K1;东郊;4;2;30000;120500;1803859200000;1803945600000""")).isEqualTo(fence);
    }

    @ParameterizedTest
    @CsvSource({
        "1,NO_FLY",
        "2,NO_FLY",
        "5,NO_FLY",
        "3,ON_APPLICATION",
        "4,ON_APPLICATION",
        "8,ON_APPLICATION",
        "7,OPEN",
        "9,NO_FLY"
    })
    void theTypeGivesTheKind(int type, FenceKind kind) {
        assertThat(read(airspace(type, 2, "116,40,500"), LIGHT).fences())
                .extracting(Fence::kind)
                .containsExactly(kind);
    }

    @Test
    void airspaceOfAnotherClassIsLeftOutAloud() {
        assertThat(read(airspace(6, 2, "116,40,500"), LIGHT).fences()).isEmpty();
        assertWarns(airspace(6, 2, "116,40,500"), "K1", "--aircraft-class");
    }

    @Test
    void anOpenLineTakesTheNarrowReadingOfItsWidth() {
        Shape line = read(airspace(7, 4, "116,40,100|116.1,40"), LIGHT)
                .fences()
                .get(0)
                .volumes()
                .get(0)
                .shape();

        assertThat(((BufferedLine) line).halfWidthsMetres()).containsExactly(50.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            0 # wx4g0a            # not a geohash
            1 # 116,40|116.1,40   # needs at least 3
            1 # 116,40|116.1|1,2  # is not longitude,latitude
            2 # 116,40,0          # the radius is
            2 # 116,40,NaN        # not a finite number
            3 # 116,40|5|0|361    # bearing
            4 # 116,40,5          # 2 or more points
            5 # 116,40|116.1,40   # 12 corners
            6 # 116,40,5          # it must be 0 to 5
            """)
    void aBadTextIsRefusedByName(int shape, String coor, String cause) {
        assertRefused(airspace(1, shape, coor), "airspace K1 at line 1", cause);
    }

    private static String airspace(int type, int shape, String coor) {
        return "{\"spcNo\":\"K1\",\"spcType\":%d,\"shape\":%d,\"coor\":\"%s\",\"bot\":0,\"times\":[]}"
                .formatted(type, shape, coor);
    }
}
