package io.weilan.codec;

import static io.weilan.codec.Samples.assertRefused;
import static io.weilan.codec.Samples.assertWarns;
import static io.weilan.codec.Samples.at;
import static io.weilan.codec.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.Polygon;
import io.weilan.core.Sector;
import io.weilan.core.Volume;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroundStationTest {
    private static final String PLAN = """
            {"fileType":"Plan","mission":{"items":[]},"geoFence":{"version":2,
             "polygons":[{"inclusion":true,"polygon":[[40,116],[40,116.1],[40.1,116.1],[40.1,116]]}],
             "circles":[{"inclusion":false,"circle":{"center":[40.05,116.05],"radius":30}},
                        {"inclusion":true,"circle":{"center":[40,116],"radius":9000.5}}]}}""";
    private static final String LIST = """
            QGC WPL 110
            0 1 0 16 0 0 0 0 40.01 116.01 82.4 1
            1 0 3 5001 4 0 0 0 40 116 0 1
            2 0 3 5001 4 0 0 0 40 116.1 1 1
            3 0 3 5001 4 0 0 0 40.1 116.1 2 1
            4 0 3 5001 4 0 0 0 40.1 116 3 1
            5 0 3 5004 30 0 0 nan 40.05 116.05 0 1
            6 0 3 5003 9000.5 0 0 0 40 116 0 1
            """;

    @Test
    void eachInclusionIsAGroupOfItsOwnSoThatTheyIntersect() {
        List<Fence> fences = read(PLAN).fences();

        assertThat(fences).extracting(Fence::id).containsExactly("inclusion-1", "exclusion-1", "inclusion-2");
        assertThat(fences)
                .extracting(Fence::kind)
                .containsExactly(FenceKind.INCLUSION, FenceKind.NO_FLY, FenceKind.INCLUSION);
        assertThat(fences)
                .flatExtracting(Fence::volumes)
                .containsExactly(
                        Volume.of(Polygon.of(Samples.SQUARE)),
                        Volume.of(Sector.circle(at(40.05, 116.05), 30)),
                        Volume.of(Sector.circle(at(40, 116), 9000.5)));
        assertThat(fences).extracting(Fence::group).doesNotHaveDuplicates();
        assertThat(read(PLAN.replace("40.1", "40.2")).fences().get(0).group())
                .isNotEqualTo(fences.get(0).group());
    }

    @Test
    void inclusionsUniteOnRequest() {
        assertThat(read(PLAN, ReadOptions.DEFAULT.withInclusionsUnited(true)).fences())
                .extracting(Fence::group)
                .containsExactly("united", "", "united");
    }

    @Test
    void aListGivesWhatThePlanGivesHoweverItIsSeparated() {
        for (String list : List.of(
                LIST,
                LIST.replace(' ', '\t'),
                LIST.replace(' ', ','),
                LIST.replace(' ', ';').replace('.', ','),
                LIST.replace('.', ','))) {
            assertThat(read(list)).isEqualTo(read(PLAN));
        }
    }

    @Test
    void aRouteOrAPlanWithoutFencesSaysSo() {
        assertWarns("QGC WPL 110\n0 1 0 16 0 0 0 0 40 116 0 1", "no fences", "it is a route");
        assertWarns("{\"fileType\":\"Plan\",\"mission\":{}}", "no fences");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5001 4       | 5001 2          | line 3: the vertex count is 2.0
            5001 4       | 5001 4294967300 | line 3: the vertex count
            5001 4       | 5001 5          | begins at line 3 has 4 of its 5 vertices
            3 0 3 5001   | 3 0 3 5002      | has 2 of its 4 vertices
            5004 30      | 5004 -30        | line 7: the radius is -30.0
            5004 30      | 5004 nan        | line 7: the radius is NaN
            40.05 116.05 | nan 116.05      | line 7: position NaN
            116.05 0 1   | 116.05          | line 7: a row must have 12 values
            """)
    void tooFewVerticesBadNumbersAndOverflowingCountsAreRefusedByName(String good, String bad, String cause) {
        assertRefused(LIST.replace(good, bad), cause);
    }

    @Test
    void aListCutWithinAPolygonIsRefused() {
        assertRefused(LIST.substring(0, LIST.indexOf("4 0 3 5001")), "3 of its 4 vertices");
    }

    @Test
    void aBadPlanIsRefusedByName() {
        assertRefused(PLAN.replace(",[40.1,116.1],[40.1,116]", ""), "polygon 1", "needs at least 3");
        assertRefused(PLAN.replace("\"radius\":30", "\"radius\":1e999"), "circle 1", "not a finite number");
        assertRefused(PLAN.replace("\"inclusion\":false,", ""), "line 3: inclusion is missing");
    }
}
