package io.weilan.codec;

import static io.weilan.codec.Samples.AIRPORT_TABLE;
import static io.weilan.codec.Samples.assertRefused;
import static io.weilan.codec.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.codec.mht2008.Mht2008Writer;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.Polygon;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsPeopleSaveThemTest {
    private static final List<String> FILES = List.of(
            AIRPORT_TABLE,
            Samples.kml("<name>示例东郊</name>" + Samples.KML_SQUARE),
            Samples.feature(
                    "\"name\":\"示例东郊\",\n\"ceiling\":120,\"end\":\"2027-03-01T08:00:00Z\"", Samples.GEOJSON_SQUARE),
            "[{\"spcNo\":\"东郊\",\n\"spcType\":1,\"shape\":3,\"coor\":\"116,40|500|10|20\"}]",
            "{\"fences\":[{\"name\":\"东郊\",\"fance_num\":1,\n\"spatial\":{\"origin\":{\"lng\":1160000000,\"lat\":400000000},\"radius\":900}}]}",
            "{\"geoFence\":{\"circles\":[\n{\"inclusion\":true,\"circle\":{\"center\":[40,116],\"radius\":30}}]}}",
            "{\"features\":[{\"identifier\":\"Z\",\"restriction\":\"CONDITIONAL\",\"applicability\":[{\"schedule\":[{\"day\":[\"MON\"],"
                    + "\"startTime\":\"08:00Z\",\"endTime\":\"09:00Z\"}]}],\n\"geometry\":[{\"uomDimensions\":\"M\",\"horizontalProjection\":"
                    + Samples.GEOJSON_SQUARE + "}]}]}",
            "QGC WPL 110\n0\t0\t3\t5003\t30.5\t0\t0\t0\t40.5\t116.5\t0\t1\n");

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "GBK,false"
    })
    void everyEncodingAndLineEndGivesTheSameFences(String charset, boolean marked) {
        for (String file : FILES) {
            for (String lineEnd : List.of("\n", "\r\n", "\r", "\n\n")) {
                byte[] saved =
                        ((marked ? "\uFEFF" : "") + file.replace("\n", lineEnd)).getBytes(Charset.forName(charset));

                assertThat(FenceFiles.read(saved, ReadOptions.DEFAULT).fences())
                        .as(file)
                        .isNotEmpty()
                        .isEqualTo(read(file).fences());
            }
        }
    }

    @Test
    void aSpreadsheetsHabitsChangeNoAirport() {
        for (String saved : List.of(
                AIRPORT_TABLE.replace(',', ';').replace('.', ','),
                AIRPORT_TABLE.replace(',', '\t'),
                AIRPORT_TABLE.replace(',', '，'),
                AIRPORT_TABLE.replace("A1,A2", " a1 , a2 "),
                "[附件] 机场障碍物限制面,,,\n,,,\n" + AIRPORT_TABLE + ",,,\n",
                "sep=,\n" + AIRPORT_TABLE)) {
            assertThat(read(saved)).as(saved).isEqualTo(read(AIRPORT_TABLE));
        }
    }

    @ParameterizedTest
    @ValueSource(bytes = {0, (byte) 0xE9})
    void aStrayByteInATitleChangesNoAirport(byte stray) {
        byte[] saved = ("-".repeat(50) + "\n" + AIRPORT_TABLE).getBytes(UTF_8);
        saved[40] = stray;

        assertThat(FenceFiles.read(saved, ReadOptions.DEFAULT)).isEqualTo(read(AIRPORT_TABLE));
    }

    @Test
    void whatIsNoFenceFileSaysWhatItIs() {
        assertRefused("", "empty");
        assertRefused("time,lat,lon,height\n", "none of the known fence formats", "time,lat");
        assertRefused("{\"code\":10002,\"message\":\"error\"}", "holds no fences");
        assertRefused("{\"features\":[\n{\"type\":", "line 2", "not valid JSON");
        assertRefused(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "save the table as CSV");
    }

    @Test
    void aFileNamesItselfInWarningsAndRefusals(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("none.geojson"), "{\"features\":[]}");

        assertThat(FenceFiles.read(file).warnings()).containsExactly(file + ": the file holds no fences");
        assertThatThrownBy(() -> FenceFiles.read(folder)).hasMessage(folder + ": it is a folder, not a file");
    }

    @Test
    void anyDamageIsReadOrRefusedButNeverCrashes() throws IOException {
        List<byte[]> files =
                new ArrayList<>(FILES.stream().map(file -> file.getBytes(UTF_8)).toList());
        files.add(Samples.zip("doc.kml", FILES.get(1)));
        files.add(Mht2008Writer.toBytes(
                List.of(Fence.noFly("a", Samples.AIRPORT), Fence.noFly("b", Polygon.of(Samples.SQUARE)))));
        byte[] likely = "0129-.,:;|\"[]{}<>/& \n\0e".getBytes(UTF_8);
        Random random = new Random(6);
        int refused = 0;
        for (byte[] file : files) {
            for (int round = 0; round < 300; round++) {
                byte[] damaged = file.clone();
                for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
                    damaged[random.nextInt(damaged.length)] =
                            round % 4 == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
                }
                try {
                    FenceFiles.read(damaged, ReadOptions.DEFAULT);
                } catch (BadInputException e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(files.size() * 100, files.size() * 299);
    }
}
