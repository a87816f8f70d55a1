package io.weilan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.FenceFiles;
import io.weilan.codec.keys.SignatureAlgorithm;
import io.weilan.codec.keys.SigningKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FenceCommandsTest {
    private static final String ZONES = """
            {"type":"FeatureCollection","features":[
             {"type":"Feature","properties":{"id":"=mast","kind":"on-application","radius":100,"ceiling":120},
              "geometry":{"type":"Point","coordinates":[0,0]}},
             {"type":"Feature","properties":{"id":"pin"},"geometry":{"type":"Point","coordinates":[1,1]}}]}""";

    /** 0.005 degree along the equator is 556.597 m. */
    private static final String STATES = """
            time,lat,lon,height,ve
            2027-03-01T00:00:00Z,0,-0.005,50,0
            2027-03-01T00:00:01Z,0,-0.005,50,10
            2027-03-01T00:00:02Z,0,-0.005,50,20
            2027-03-01T00:00:03Z,0,0,50,0
            2027-03-01T00:00:04Z,0,0,121,0
            2027-03-01T00:00:05Z,NaN,0,50,0
            """;

    @TempDir
    Path folder;

    private Path zones;
    private Path states;

    @BeforeEach
    void writeFiles() throws IOException {
        zones = Files.writeString(folder.resolve("zones.txt"), ZONES);
        states = Files.writeString(folder.resolve("states.csv"), STATES);
    }

    @Test
    void checkPrintsARowAStateAndItsWarningsApart() {
        Outcome outcome = Outcome.of("check", "--fences", zones, states);

        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out()).matches("""
                row,status,seconds,fence
                1,CLEAR,,
                2,CAUTION,45\\.6\\d*,'=mast
                3,WARNING,22\\.8\\d*,'=mast
                4,BREACH,0,'=mast
                5,CLEAR,,
                6,UNKNOWN,,
                """);
        assertThat(outcome.err()).contains("zones.txt: pin: a point with no radius");
    }

    @Test
    void anAuthorisedZoneIsOpenAndKeepInConfinesToIt() {
        Outcome outcome = Outcome.of("check", "--fences", zones, "--authorised", "=mast,typo", "--keep-in", states);

        assertThat(outcome.out()).contains("1,BREACH,0,keep-in", "4,CLEAR,,");
        assertThat(outcome.err()).contains("typo, which is no fence's id");
    }

    @Test
    void inclusionFencesConfineWithoutKeepInAndIntersectUnlessUnited() throws IOException {
        Path list = Files.writeString(folder.resolve("fence.waypoints"), """
                QGC WPL 110
                0 0 3 5003 100 0 0 0 0 0 0 1
                1 0 3 5003 1000 0 0 0 0 0 0 1
                """);

        assertThat(Outcome.of("check", "--fences", list, states).out()).contains("1,BREACH,0,keep-in", "4,CLEAR");
        assertThat(Outcome.of("check", "--fences", list, "--unite-inclusions", states)
                        .out())
                .contains("1,CLEAR", "4,CLEAR");
    }

    @Test
    void refusedInputExitsWith2AndOnlyAMessage() {
        assertRefused(Outcome.of("check", states), "--fences");
        assertRefused(Outcome.of("check", "--fences", states, states), "none of the known fence formats");
        assertRefused(Outcome.of("check", "--fences", zones, zones), "no header row");
        assertRefused(Outcome.of("check", "--fences", folder.resolve("absent"), states), "no such file");
        assertRefused(Outcome.of("convert", zones, "--to", "geojson", "-o", zones), "is an input");
        assertRefused(Outcome.of("convert", zones), "--to");
        assertRefused(Outcome.of("inspect", folder), "no journal");
    }

    @Test
    void inspectSummarisesListsAndDraws() throws IOException {
        Path page = folder.resolve("map.html");

        assertThat(Outcome.of("inspect", zones, "--html", page).out())
                .contains(
                        "GeoJSON",
                        "1 (1 on-application)",
                        "1 (1 circle)",
                        "a point with no radius",
                        FenceFiles.read(zones).digest());
        assertThat(page).content(UTF_8).contains("=mast");
        assertThat(Outcome.of("inspect", zones, "--list").out())
                .contains("'=mast,,on-application,circle,up to 120 m above take-off,always");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.bin", "out.json", "out.geojson"})
    void whatEveryFormatHoldsKeepsItsDigest(String name) throws IOException {
        Path out = folder.resolve(name);

        assertThat(Outcome.of("convert", zones, "-o", out).exitCode()).isZero();
        assertThat(FenceFiles.read(out).digest())
                .isEqualTo(FenceFiles.read(zones).digest());
    }

    @Test
    void convertRefusesALossByNameAndLeavesTheOldFile() throws IOException {
        Files.writeString(zones, ZONES.replace("\"ceiling\"", "\"floor\""));
        Path out = Files.writeString(folder.resolve("out.bin"), "old");

        assertRefused(Outcome.of("convert", zones, "-o", out), "fence =mast: the format has no floors; --widen");
        assertThat(out).hasContent("old");
        assertThat(Outcome.of("convert", zones, "-o", out, "--widen").err())
                .contains("=mast: the format has no floors");
        assertThat(Outcome.of("check", "--fences", out, states).out()).contains("4,BREACH", "5,BREACH");
    }

    @Test
    void aSignedBundleVerifiesAndFliesUntilItIsAlteredOrOutdated() throws IOException {
        SigningKey key = SigningKey.generate(SignatureAlgorithm.SM2_SM3);
        Path secret = Files.writeString(folder.resolve("key.pem"), key.toPem());
        Path trusted = Files.writeString(
                folder.resolve("public.pem"), key.verifyingKey().toPem());
        Path bundle = folder.resolve("fences.bundle");

        assertRefused(
                Outcome.of("sign", zones, "--key", secret, "--expires", "2020-01-01", "-o", bundle), "has passed");
        assertThat(Outcome.of("sign", zones, "--key", secret, "--data-version", 7, "--expires", "30d", "-o", bundle)
                        .exitCode())
                .isZero();

        assertThat(Outcome.of("verify", bundle, "--trust", trusted).out())
                .contains("good", FenceFiles.read(zones).digest());
        assertThat(Outcome.of("inspect", bundle).out()).contains("NOT CHECKED");
        assertThat(Outcome.of("check", "--trust", trusted, "--fences", bundle, states)
                        .out())
                .isEqualTo(Outcome.of("check", "--fences", zones, states).out());
        assertRefused(Outcome.of("verify", bundle), "--trust");
        assertRefused(Outcome.of("verify", bundle, "--trust", trusted, "--min-version", 8), "rolled back");
        assertRefused(Outcome.of("check", "--trust", trusted, "--fences", zones, states), "unsigned");

        byte[] bytes = Files.readAllBytes(bundle);
        bytes[bytes.length - 20]++;
        assertRefused(Outcome.of("verify", Files.write(bundle, bytes), "--trust", trusted), "altered");
    }

    private static void assertRefused(Outcome outcome, String cause) {
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(cause).doesNotContain("\tat ");
    }
}
