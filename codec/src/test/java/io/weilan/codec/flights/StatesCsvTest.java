package io.weilan.codec.flights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.codec.Samples;
import io.weilan.codec.internal.text.CsvWriter;
import io.weilan.codec.internal.units.Times;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatesCsvTest {
    private static final long EIGHT_THIRTY = Samples.utc("2027-03-01T08:30:00Z");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,lat,lon,height,vn\n-,deg,deg,m,m/s\n2027-03-01T08:30:00Z,40.5,116.25,1200.5,-3\n",
                "time,lat,lon,height,vn\n2027-03-01T08:30:00Z,40.5,116.25,1200.5,-3\n",
                "\uFEFFFlight 7\r\n\r\nVN;Height (m);LON;Lat;Time\r\n;;;;\r\n-3;1200,5;116,25;40,5;01.03.2027 08:30\r\n",
                "时间，纬度，经度，高度，vn\n2027年3月1日 16：30+08:00，N40°30′，E116°15′，１２００．５，－3\n",
                "time\tlat\tlon\theight\tvn\tnote\n1803889800\t40.5\t116.25\t1,200.5\t-3\t\"two\nlines\"\n"
            })
    void everySavingGivesTheSameState(String text) throws IOException {
        assertThat(states(text)).singleElement().satisfies(state -> {
            assertThat(state.utcMillis()).isEqualTo(EIGHT_THIRTY);
            assertThat(new double[] {
                        state.latDegrees(),
                        state.lonDegrees(),
                        state.heightMetres(),
                        state.northMetresPerSecond(),
                        state.upMetresPerSecond()
                    })
                    .containsExactly(40.5, 116.25, 1200.5, -3, 0);
            assertThat(state.altitudeMetres()).isNaN();
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-01 08:30:00.000",
                "2027-03-01 08:30.000",
                "2027-03-01 08:30:000",
                "2027-03-01 08:30:00:000",
                "2027/3/1 8:30",
                "20270301T083000Z",
                "2027-03-01T16:30+0800",
                "2027-03-01T03:00:00-05:30",
                "1803889800000",
                "Mon, 01 Mar 2027 08:30:00 GMT",
                "March 1, 2027 8:30 AM"
            })
    void everySpellingOfATime(String text) {
        assertThat(Times.parseUtcMillis(text, ZoneOffset.UTC)).isEqualTo(EIGHT_THIRTY);
    }

    @Test
    void aMissingOrNonFinitePositionIsUnknownAndTheRowIsKept() throws IOException {
        assertThat(states("time,lat,lon,height\n,NaN,116,5\n,,,5\n,91,116,5\n"))
                .hasSize(3)
                .noneMatch(AircraftState::hasPosition);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,lat,lon,height      | 01/02/2027 08:30,40,116,5 | line 3, column time: "01/02/2027 08:30" is ambiguous
            time,lat,lon,height      | ,40,116,"1,200"           | line 3, column height: "1,200" is ambiguous
            time,lat,lon,height      | ,40,5,116,5,5             | line 3: 6 cells under 4 headings
            time,lat,lon,height      | ,40,116,high              | line 3, column height
            time,lat,lon,height (ft) | ,40,116,5                 | another unit
            time,lat,lon,height      | -,deg,deg,ft              | line 3 names another unit
            time,lat,lon,height,LAT  | ,40,116,5,41              | two columns are called lat
            time,lat,lon,alt         | ,40,116,5                 | no column height
            """)
    void whatIsAmbiguousNamesTheLineAndTheCause(String header, String row, String message) {
        assertThatThrownBy(() -> states(header + "\n\n" + row))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void noCellThatWeWriteIsAFormula() throws IOException {
        StringBuilder out = new StringBuilder();

        new CsvWriter(out).row("=1+1", "\t@x", "-2+3", "＋A1", -2.5, "a,\"b\"");

        assertThat(out).hasToString("'=1+1,'\t@x,'-2+3,'＋A1,-2.5,\"a,\"\"b\"\"\"\n");
    }

    private List<AircraftState> states(String text) throws IOException {
        List<AircraftState> states = new ArrayList<>();
        try (StatesCsv csv = StatesCsv.open(Files.writeString(folder.resolve("states.csv"), text), ZoneOffset.UTC)) {
            for (AircraftState state = new AircraftState(); csv.next(state); state = new AircraftState()) {
                states.add(state);
            }
        }
        return states;
    }
}
