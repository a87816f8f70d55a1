package io.weilan.codec.mht2011.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.AircraftState;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredReportTest {
    private static final String TIME = "e803000000000000";
    private static final String UNKNOWN = "00000080";
    private static final String ALARM = "0201" + TIME + "01000000" + "0a000000" + "ffffffff" + "02" + "696e";

    private final StoredReport report = new StoredReport();

    /** The bytes are worked out from the layout in the Javadoc. Journals hold them, so they must always open. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ALARM + "|\"level\":1,\"lng\":10,\"lat\":-1,\"content\":\"in\"",
                "0301" + TIME + "04000000" + "03000000" + "00000000" + "0152" + "026f6b"
                        + "|\"routeId\":\"R\",\"total\":4,\"curr\":3,\"over\":0,\"msg\":\"ok\"",
                "0101" + TIME + "01000000" + "02000000" + "03000000" + "04000000" + "05000000" + "06000000" + "07000000"
                        + "08000000" + "f7ffffff" + "0a000000" + "0b000000" + UNKNOWN + "01000000" + "04000000"
                        + "01000000"
                        + "00000000" + "11000000" + "12000000" + "0145"
                        + "|\"lng\":1,\"lat\":2,\"ht\":3,\"alt\":4,\"height\":5,\"spd\":0.06,\"head\":0.7,\"pit\":0.8,"
                        + "\"roll\":-0.9,\"bat\":10,\"vol\":11,\"act\":1,\"mode\":4,\"arm\":1,\"air\":0,\"absp\":0.17,"
                        + "\"temp\":1.8,\"tc\":\"E\""
            })
    void storedSamplesOfLayoutOneOpen(String hex, String fields) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        assertThat(report.load(bytes, bytes.length)).isTrue();
        assertThat(json()).endsWith("\"data\":{\"regno\":\"U\",\"seq\":7,\"time\":1000," + fields + "}}");
    }

    @Test
    void aCutReportOrALaterLayoutIsNotLoaded() {
        byte[] bytes = HexFormat.of().parseHex(ALARM);
        for (int length = 0; length < bytes.length; length++) {
            assertThat(report.load(bytes, length)).as("%d bytes", length).isFalse();
        }
        bytes[1] = 2;
        assertThat(report.load(bytes, bytes.length)).isFalse();
    }

    @Test
    void aLongTextIsCutBetweenCharactersAndStillLoads() {
        report.progress(1, "路".repeat(100), 2, 1, false, "\uD83D\uDE81".repeat(100));
        byte[] stored = Arrays.copyOf(report.array(), report.length());

        assertThat(report.load(stored, stored.length)).isTrue();
        assertThat(ReportTable.row(stored, stored.length)).contains("路".repeat(21), "\uD83D\uDE81".repeat(42));
    }

    @Test
    void whatIsNotANumberIsLeftOut() {
        AircraftState state = new AircraftState()
                .positionE7(1, 2)
                .height(Double.POSITIVE_INFINITY)
                .altitude(1e30)
                .velocity(Double.NaN, 0, 0);
        report.flightRecord(AircraftState.NO_TIME, state, true);
        assertThat(json()).endsWith("\"seq\":7,\"lng\":2,\"lat\":1}}");
    }

    private String json() {
        ByteBuffer message = new UplinkWriter(new Identity("U", Map.of(), Map.of()))
                .head(report.messageId(), 1, 2)
                .report(7, report);
        return UTF_8.decode(message).toString();
    }
}
