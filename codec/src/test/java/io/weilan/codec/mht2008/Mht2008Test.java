package io.weilan.codec.mht2008;

import static io.weilan.codec.Samples.assertRefused;
import static io.weilan.codec.Samples.at;
import static io.weilan.codec.mht2008.Records.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.weilan.codec.FenceFiles;
import io.weilan.codec.ReadOptions;
import io.weilan.codec.Samples;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Sector;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class Mht2008Test {
    private static final String ID = "CAACTEST01202703010001001";
    private static final HeightLimit TOP = HeightLimit.aboveTakeOff(120);
    private static final String CIRCLE = Records.ORIGIN + "90d00300 00000000 100e0000";

    static Stream<Arguments> layouts() {
        return Stream.of(
                Arguments.of(Records.AIRPORT, Fence.noFly(ID, Samples.AIRPORT)),
                Arguments.of(
                        Records.POLYGON,
                        Fence.of(
                                        ID,
                                        FenceKind.ON_APPLICATION,
                                        new Volume(Polygon.of(Samples.SQUARE), HeightLimit.NO_FLOOR, TOP))
                                .withWindows(List.of(
                                        Samples.span("2027-03-01T00:00:00Z", "2027-03-02T00:00:00Z"),
                                        TimeWindow.Daily.utc(22 * 3600, 6 * 3600)))),
                Arguments.of(
                        Records.SECTOR,
                        Fence.of(
                                ID,
                                FenceKind.OPEN,
                                new Volume(new Sector(at(-33.5, -70.5), 2500, 350, 45), HeightLimit.NO_FLOOR, TOP))));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("layouts")
    void readsAndWritesTheTablesByteForByte(String hex, Fence fence) {
        assertThat(read(hex).fences()).containsExactly(fence);
        assertThat(Mht2008Writer.toBytes(List.of(fence))).isEqualTo(bytes(hex));
    }

    @ParameterizedTest
    @CsvSource({"04,0", "04,1", "05,1", "05,2"})
    void aRingMayRepeatItsFirstPointTwiceOnceOrNever(String count, int repeats) {
        String polygon = Records.ID + "01 00 00" + count + "000000" + Records.VERTICES
                + Records.FIRST_VERTEX.repeat(repeats) + Records.NO_TOP;

        assertThat(read(polygon + Records.SECTOR).fences())
                .hasSize(2)
                .startsWith(Fence.noFly(ID, Polygon.of(Samples.SQUARE)));
    }

    @Test
    void anIdMayBePaddedWithSpaces() {
        String padded = Records.SECTOR.replace("303031 00000000000000", "303031 20202020202020");

        assertThat(padded).isNotEqualTo(Records.SECTOR);
        assertThat(read(padded)).isEqualTo(read(Records.SECTOR));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ffffff7f", "ffffffff", "00000080", "4e4f4e45", "00000000"})
    void everySpellingOfNoCeiling(String top) {
        FenceData data = read(Records.ID + "02 00 00" + CIRCLE + top);

        assertThat(data.fences().get(0).volumes().get(0).ceiling()).isEqualTo(HeightLimit.NO_CEILING);
        assertThat(data.warnings()).hasSize(top.equals("00000000") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({
        "ffffffff 00b5846b, , 1803859200000",
        "ffffff7f 00b5846b, , 1803859200000",
        "00000080 00b5846b, , 1803859200000",
        "4e4f4e45 00b5846b, , 1803859200000",
        "00b5846b ffffffff, 1803859200000, ",
        "00b5846b 0f270000, 1803859200000, ",
        "00b5846b 00000000, 1803859200000, ",
        "00b5846b 000000f0, 1803859200000, 4026531840000"
    })
    void everySpellingOfAnOpenEnd(String window, Long begin, Long end) {
        assertThat(read(Records.ID + "02 00 01" + window + CIRCLE + Records.NO_TOP)
                        .fences()
                        .get(0)
                        .windows())
                .containsExactly(new TimeWindow.Dated(
                        begin == null ? TimeWindow.SINCE_ALWAYS : begin, end == null ? TimeWindow.FOR_EVER : end));
    }

    @Test
    void bearingsThatMayBeWholeDegreesNeedTheirUnit() {
        byte[] sector = bytes(Records.ID + "02 00 00" + Records.ORIGIN + "90d00300 0a000000 5a000000" + Records.NO_TOP);

        assertRefused(sector, ID, "--bearing-unit");
        assertThat(Mht2008Reader.read(Unpooled.wrappedBuffer(sector), BearingUnit.DEGREES)
                        .fences())
                .containsExactly(Fence.noFly(ID, new Sector(at(-33.5, -70.5), 2500, 10, 90)));
        assertThat(Mht2008Reader.read(Unpooled.wrappedBuffer(sector), BearingUnit.TENTHS)
                        .fences())
                .containsExactly(Fence.noFly(ID, new Sector(at(-33.5, -70.5), 2500, 1, 9)));
    }

    static Stream<Arguments> damage() {
        return Stream.of(
                Arguments.of("07 00 00" + CIRCLE, "unknown shape 7"),
                Arguments.of("02 04 00" + CIRCLE, "unknown area property 4"),
                Arguments.of("02 00 01 8006866b 00b5846b" + CIRCLE, "before it begins"),
                Arguments.of("02 00 00" + Records.ORIGIN + "9cffffff 00000000 100e0000", "the radius is -1.0 m"),
                Arguments.of("02 00 00" + Records.ORIGIN + "00000000 00000000 100e0000", "the radius is 0.0 m"),
                Arguments.of("02 00 00" + Records.ORIGIN + "90d00300 00000000 110e0000", "bearing is 360.1"),
                Arguments.of("02 00 00 0084d717 00322445 90d00300 00000000 100e0000", "swapped"),
                Arguments.of("01 00 00 02000000 00322445 0084d717 40743345 0084d717", "2 distinct vertices"),
                Arguments.of("01 00 00 00000000", "0 distinct vertices"),
                Arguments.of("01 00 00 ffffffff" + Records.VERTICES, "vertex count 4294967295"),
                Arguments.of("01 00 00 04000020" + Records.VERTICES, "vertex count 536870916"),
                Arguments.of("01 00 00 00000100" + Records.VERTICES, "cut short"),
                Arguments.of(
                        Records.AIRPORT.substring(Records.ID.length()).replace("b8c90a00", "e02e0000"),
                        "half its chord"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("damage")
    void aDamagedRecordIsRefusedByNumberOffsetIdAndCause(String afterId, String cause) {
        assertRefused(
                bytes(Records.SECTOR + Records.ID + afterId + Records.NO_TOP), "record 2 at byte 59, id " + ID, cause);
    }

    @Test
    void aFileCutAnywhereWithinARecordIsRefused() {
        for (String hex : List.of(Records.AIRPORT, Records.POLYGON, Records.SECTOR)) {
            byte[] whole = bytes(hex);
            for (int length = 1; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> Mht2008Reader.read(Unpooled.wrappedBuffer(cut), BearingUnit.TENTHS))
                        .as("cut to %d of %d", length, whole.length)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining("cut short");
            }
        }
    }

    @Test
    void readsBetweenTheIndexesOfADirectBufferAndLeavesThem() {
        ByteBuf buffer = Unpooled.directBuffer()
                .writeInt(-1)
                .writeBytes(bytes(Records.SECTOR))
                .skipBytes(4);

        assertThat(Mht2008Reader.read(buffer, BearingUnit.UNSET)).isEqualTo(read(Records.SECTOR));
        assertThat(buffer.readerIndex()).isEqualTo(4);
        buffer.release();
    }

    @Test
    void theWriterRefusesWhatItCannotHoldAndAppendsNothing() {
        for (Fence fence : Samples.everything().subList(1, 5)) {
            ByteBuf out = Unpooled.buffer();

            assertThatThrownBy(() -> Mht2008Writer.write(fence, out))
                    .hasMessageContainingAll("fence " + fence.id(), "format");
            assertThat(out.writerIndex()).isZero();
        }
    }

    @Test
    void aFenceOfSeveralVolumesComesBackAsOne() {
        Fence fence = Fence.noFly(ID, Samples.AIRPORT)
                .withVolumes(List.of(Volume.of(Samples.AIRPORT), Volume.of(Polygon.of(Samples.SQUARE))));

        assertThat(FenceFiles.read(Mht2008Writer.toBytes(List.of(fence)), ReadOptions.DEFAULT)
                        .fences())
                .containsExactly(fence);
    }

    private static FenceData read(String hex) {
        return FenceFiles.read(bytes(hex), ReadOptions.DEFAULT);
    }
}
