package io.weilan.codec.zones.caac;

import static io.weilan.codec.Samples.AIRPORT_CELLS;
import static io.weilan.codec.Samples.AIRPORT_HEADER;
import static io.weilan.codec.Samples.AIRPORT_TABLE;
import static io.weilan.codec.Samples.assertRefused;
import static io.weilan.codec.Samples.onlyFence;
import static io.weilan.codec.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.Samples;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AirportTableTest {
    private static final String A1 = "N40°12.0′E115°58.2′";
    private static final Fence RUNWAY =
            Fence.noFly("ZZZZ-18/36", Samples.AIRPORT).withName("示例/东郊");

    @ParameterizedTest
    @ValueSource(
            strings = {
                A1,
                "N40°12′00″ E115°58′12″",
                "40°12'N 115°58.2'E",
                "E115.97 N40.2",
                "\"40.2, 115.97\"",
                "115.97 40.2",
                "北纬40度12分 东经115度58分12秒",
                "Ｎ４０°１２．０＇Ｅ１１５°５８．２＇",
                "401200N1155812E",
                "N40º11’60”E115º58’12”"
            })
    void everySpellingOfACornerGivesTheSameSurface(String corner) {
        assertThat(onlyFence(AIRPORT_TABLE.replace(A1, corner))).isEqualTo(RUNWAY);
    }

    @Test
    void aRowWithoutCoordinatesIsReportedAndAMergedCellIsCarriedDown() {
        FenceData data = read(AIRPORT_HEADER + "华北地区,,\n示例/西郊,ZZZY,14/32\n示例/东郊,ZZZZ,18/36," + AIRPORT_CELLS
                + ",,01/19," + AIRPORT_CELLS);

        assertThat(data.fences()).extracting(Fence::id).containsExactly("ZZZZ-18/36", "ZZZZ-01/19");
        assertThat(data.warnings()).singleElement().asString().contains("ZZZY (line 3)", "no coordinates");
    }

    @Test
    void columnsMayComeInReverse() {
        String reversed = AIRPORT_TABLE
                .lines()
                .map(line -> {
                    List<String> cells = Arrays.asList(line.split(",", -1));
                    Collections.reverse(cells);
                    return String.join(",", cells);
                })
                .collect(Collectors.joining("\n"));

        assertThat(onlyFence(reversed)).isEqualTo(RUNWAY);
    }

    @Test
    void radiiThatCannotBeToldApartAreRefused() {
        assertRefused(
                AIRPORT_TABLE
                        .replace("C2,圆弧半径(m)", "圆弧半径(m),C2")
                        .replace("N40°03.0′E116°01.8′,7070", "7070,N40°03.0′E116°01.8′"),
                "line 2",
                "which arc has which");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "N40°72.0′E115°58.2′", "40.2 85.97", "见附图"})
    void oneBadCornerRefusesTheFile(String corner) {
        assertRefused(AIRPORT_TABLE.replace(A1, corner), "line 2, column A1");
    }
}
