package io.weilan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.keys.SignatureAlgorithm;
import io.weilan.codec.keys.SigningKey;
import io.weilan.codec.mht2011.wire.StoredReport;
import io.weilan.core.AircraftState;
import io.weilan.link.journal.Journal;
import io.weilan.link.journal.JournalSettings;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalToolsTest {
    private static final SigningKey KEY = SigningKey.generate(SignatureAlgorithm.SM2_SM3);

    @TempDir
    Path dataDir;

    private Path publicKey;

    @BeforeEach
    void fly() throws IOException {
        publicKey = Files.writeString(
                dataDir.resolve("public.pem"), KEY.verifyingKey().toPem());
        JournalSettings settings = new JournalSettings(dataDir.resolve("journal"));
        settings.signingKey = KEY;
        try (Journal journal = Journal.open(settings, new FakeClocks())) {
            AircraftState state =
                    new AircraftState().positionE7(301_234_567, -1_201_234_567).height(42.5);
            StoredReport report = new StoredReport().flightRecord(FakeClocks.START_UTC_MILLIS, state, true);
            journal.append(report.array(), report.length());
            report.alarm(FakeClocks.START_UTC_MILLIS, state, "", "=1+1,机场");
            journal.append(report.array(), report.length());
            journal.append("{}".getBytes(UTF_8), 2);
            journal.append(new byte[] {0, 1, 2}, 3);
        }
    }

    @Test
    void verifySaysWhetherTheSignaturesWereChecked() {
        Outcome trusted = Outcome.of("verify", "--trust", publicKey, dataDir);
        assertThat(trusted.exitCode()).as(trusted.err()).isZero();
        assertThat(trusted.out()).contains("good for 4 of 4 records");
        assertThat(Outcome.of("verify", dataDir.resolve("journal")).out()).contains("NOT CHECKED");
    }

    @Test
    void inspectGivesARowForEachRecordWithTextKeptAsText() {
        List<String> rows = Outcome.of("inspect", dataDir).out().lines().toList();
        assertThat(rows).hasSize(5);
        assertThat(rows.get(0)).startsWith("seq,fate,kind,time,lat,lon,height,");
        assertThat(rows.get(1)).startsWith("1,waiting,record,2027-03-01T00:00:00Z,30.1234567,-120.1234567,42.50,");
        assertThat(rows.get(2)).startsWith("2,waiting,alarm,").endsWith("\"'=1+1,机场\"");
        assertThat(rows.get(3)).startsWith("3,waiting,text,").endsWith(",{}");
        assertThat(rows.get(4)).startsWith("4,waiting,base64,").endsWith(",AAEC");
    }

    @Test
    void verifyNamesADamagedRecordAndInspectExportsTheRest() throws IOException {
        Path segment = dataDir.resolve("journal/00000001-1.wlj");
        byte[] bytes = Files.readAllBytes(segment);
        bytes[210]++;
        Files.write(segment, bytes);
        Outcome verified = Outcome.of("verify", dataDir);
        assertThat(verified.exitCode()).isEqualTo(Weilan.REFUSED);
        assertThat(verified.err()).contains("the first bad record is seq 2, at byte 193 of 00000001-1.wlj");
        Outcome exported = Outcome.of("inspect", dataDir);
        assertThat(exported.out().lines().map(row -> row.split(",", -1)[0])).containsExactly("seq", "1", "3", "4");
        assertThat(exported.err()).contains("damaged bytes");
    }

    @Test
    void aFolderWithoutAJournalIsRefused(@TempDir Path empty) {
        Outcome outcome = Outcome.of("verify", empty);
        assertThat(outcome.exitCode()).isEqualTo(Weilan.REFUSED);
        assertThat(outcome.err()).contains("holds no journal");
    }
}
