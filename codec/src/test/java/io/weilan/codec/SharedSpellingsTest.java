package io.weilan.codec;

import static io.weilan.codec.Samples.AIRPORT;
import static io.weilan.codec.Samples.AIRPORT_TABLE;
import static io.weilan.codec.Samples.GEOJSON_SQUARE;
import static io.weilan.codec.Samples.KML_SQUARE;
import static io.weilan.codec.Samples.assertRefused;
import static io.weilan.codec.Samples.at;
import static io.weilan.codec.Samples.feature;
import static io.weilan.codec.Samples.kml;
import static io.weilan.codec.Samples.onlyFence;
import static io.weilan.codec.Samples.onlyVolume;
import static io.weilan.codec.Samples.span;
import static io.weilan.codec.Samples.utc;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.codec.flights.StatesCsv;
import io.weilan.codec.route.RouteFiles;
import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightFrame;
import io.weilan.core.HeightLimit;
import io.weilan.core.Sector;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import io.weilan.core.Waypoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A height, a length or a time that is spelled out means the same in every format. */
class SharedSpellingsTest {
    /** The same restriction in GeoJSON, KML, ED-269, MH/T 2011 airspace and MH/T 2011 fence JSON. */
    private static List<String> inEveryFormat(String ceiling, String begin, String end) {
        return Stream.of(
                        feature("'ceiling':'%s','begin':'%s','end':'%s'", GEOJSON_SQUARE),
                        kml("<ExtendedData><Data name='ceiling'><value>%s</value></Data></ExtendedData>"
                                + "<TimeSpan><begin>%s</begin><end>%s</end></TimeSpan>" + KML_SQUARE),
                        "{'identifier':'Z','restriction':'PROHIBITED','geometry':[{'upperLimit':'%s','horizontalProjection':"
                                + GEOJSON_SQUARE + "}],'applicability':[{'startDateTime':'%s','endDateTime':'%s'}]}",
                        "{'spcNo':'K','spcType':1,'shape':2,'coor':'116,40,500','top':'%s','times':[{'begin':'%s','end':'%s'}]}",
                        "{'fance_num':1,'spatial':{'shape':{'origin':{'lng':1160000000,'lat':400000000},'radius':100},"
                                + "'height':'%s','valid_time':{'begin':'%s','end':'%s'}}}")
                .map(form -> form.replace('\'', '"').formatted(ceiling, begin, end))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "400 ft AGL,121.92,GROUND",
        "900 metres AMSL,900,SEA_LEVEL",
        "１２０米 AGL,120,GROUND",
        "120000mm take-off,120,TAKE_OFF",
        "UNL,Infinity,TAKE_OFF",
        "0 m,Infinity,TAKE_OFF"
    })
    void aCeiling(String text, double metres, HeightFrame frame) {
        for (String file : inEveryFormat(text, "", "")) {
            assertThat(onlyVolume(file).ceiling()).as(file).isEqualTo(new HeightLimit(metres, frame));
        }
    }

    @Test
    void aMonthAndABeginOfZero() {
        for (String file : inEveryFormat("", "2027-02", "2027-03")) {
            assertThat(onlyFence(file).windows())
                    .as(file)
                    .containsExactly(span("2027-02-01T00:00:00Z", "2027-04-01T00:00:00Z"));
        }
        for (String file : inEveryFormat("", "0", "2027-03-01")) {
            assertThat(onlyFence(file).windows())
                    .as(file)
                    .containsExactly(new TimeWindow.Dated(TimeWindow.SINCE_ALWAYS, utc("2027-03-02T00:00:00Z")));
        }
    }

    @Test
    void hoursAreNotTakenForYears() {
        assertRefused(feature("\"begin\":\"0800\",\"end\":\"1800\"", GEOJSON_SQUARE), "0800", "not a date");
    }

    @Test
    void anUnknownUnitOrSignNeverLiftsTheLimitOfAnAllowedArea() {
        for (String ceiling : List.of("?", "5 km")) {
            assertRefused(
                    feature("\"kind\":\"open\",\"ceiling\":\"" + ceiling + "\"", GEOJSON_SQUARE),
                    "not a finite number");
            assertRefused("spcNo,spcType,shape,coor,top\nK,6,2,\"116,40,500\"," + ceiling, "not a finite number");
        }
    }

    @Test
    void aRadius() {
        for (String file : List.of(
                feature("'radius':'1000 ft'", "{'type':'Point','coordinates':[116,40]}"),
                "{'geoFence':{'circles':[{'inclusion':false,'circle':{'center':[40,116],'radius':'1000 ft'}}]}}",
                "{'fance_num':1,'spatial':{'shape':{'origin':{'lng':1160000000,'lat':400000000},'radius':'1000 ft'}}}")) {
            assertThat(onlyVolume(file.replace('\'', '"')).shape())
                    .as(file)
                    .isEqualTo(Sector.circle(at(40, 116), 304.8));
        }
        assertThat(onlyVolume(AIRPORT_TABLE.replace("7070", "7070米")).shape()).isEqualTo(AIRPORT);
    }

    @Test
    void theHeightOfAStateAndOfARoute(@TempDir Path folder) throws IOException {
        Path states = Files.writeString(folder.resolve("states.csv"), "time,lat,lon,height\n,40,116,1000 ft\n");
        AircraftState state = new AircraftState();
        try (StatesCsv rows = StatesCsv.open(states, ZoneOffset.UTC)) {
            rows.next(state);
        }
        String line =
                feature("\"height\":\"1000 ft\"", "{\"type\":\"LineString\",\"coordinates\":[[116,40],[116,40.1]]}");

        assertThat(state.heightMetres()).isEqualTo(304.8);
        assertThat(RouteFiles.read(line.getBytes(UTF_8)).cruise())
                .extracting(Waypoint::heightMetres)
                .containsExactly(304.8, 304.8);
    }

    @Test
    void anAllowedAreaIsNotWrittenWithALimitThatWouldBeReadAsNone() {
        Volume aboveSea =
                new Volume(Sector.circle(at(40, 116), 100), HeightLimit.aboveSeaLevel(0), HeightLimit.NO_CEILING);
        FenceData data = FenceData.of(List.of(Fence.of("bay", FenceKind.OPEN, aboveSea)));

        assertThatThrownBy(() -> FenceFiles.write(data, FenceFormat.GEOJSON))
                .hasMessageContainingAll("fence bay", "no limit");
    }
}
