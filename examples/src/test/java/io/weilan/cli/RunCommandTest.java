package io.weilan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.link.onboard.Onboard;
import io.weilan.standin.CloudMessage;
import io.weilan.standin.EmbeddedBroker;
import io.weilan.standin.StandInCloud;
import io.weilan.testkit.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    private static final long START = Instant.parse("2027-03-01T00:00:00Z").toEpochMilli();
    private static EmbeddedBroker broker;
    private static StandInCloud cloud;

    @TempDir
    Path folder;

    @BeforeAll
    static void startCloud() throws IOException {
        broker = EmbeddedBroker.start();
        cloud = StandInCloud.connect(broker.uri());
    }

    @AfterAll
    static void stopCloud() {
        cloud.close();
        broker.close();
    }

    @Test
    void everyRowIsJudgedAndReportedUnderItsOwnTimeEvenPastTheQueuesLength() throws IOException {
        Path fences = Files.writeString(folder.resolve("zone.geojson"), """
                {"type":"Feature","id":"strip","geometry":{"type":"Polygon","coordinates":
                 [[[119.9,30.01005],[120.1,30.01005],[120.1,30.02],[119.9,30.02],[119.9,30.01005]]]}}""");
        Outcome outcome = Outcome.of(run("UAS1", track(5000), "--fences", fences, "--speedup", "1e9"));

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out())
                .containsSubsequence("CAUTION strip", "WARNING strip", "row 102: BREACH strip", "CLEAR strip")
                .contains("records made 5000; reports delivered 5001, waiting 0");
        assertThat(cloud.inbox().records("UAS1").stream()
                        .map(record -> record.data().get("time").asLong())
                        .toList())
                .isEqualTo(LongStream.range(0, 5000)
                        .map(row -> START + 1000 * row)
                        .boxed()
                        .toList());
    }

    @Test
    void theFileGivesWhatTheOptionsDoNot() throws IOException {
        Path config = Files.writeString(folder.resolve("weilan.properties"), """
                aircraft.regno = OVERRIDDEN
                aircraft.sn = serial-9
                data-dir = state
                mqtt.broker = %s
                """.formatted(broker.uri()));
        Outcome outcome = Outcome.of("run", "--config", config, "--regno", "UAS2", "--track", track(1));

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(cloud.inbox().recordCount("UAS2")).isEqualTo(1);
        assertThat(cloud.inbox().withId(CloudMessage.ACCESS_CHECK))
                .anyMatch(check -> check.data().path("sn").asText().equals("serial-9"));
        assertThat(folder.resolve("state")).isDirectory();
    }

    @Test
    void sigtermKeepsTheBacklogAndAHeaderOnlyTrackDeliversIt() throws Exception {
        cloud.stop();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Weilan.class.getName()));
        Path track = track(20);
        Files.writeString(
                track, Files.readString(track) + "2027-03-01T00:00:20Z,,,50,0\n2099-01-01T00:00:00Z,30,120,50,0\n");
        for (Object word : run("UAS3", track, "--speedup", 1000)) {
            command.add(word.toString());
        }
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            Await.until(
                    "row 21 is flown", () -> !process.isAlive() || read(output).contains("row 21"));
            Outcome second = Outcome.of(run("UAS3", track(0)));
            assertThat(second.exitCode()).as(read(output)).isEqualTo(2);
            process.destroy();
            assertThat(process.waitFor()).isEqualTo(143);
        } finally {
            process.destroyForcibly();
            cloud.resume();
        }
        assertThat(read(output)).contains("records made 21;");

        assertThat(Outcome.of(run("UAS3", track(0))).exitCode()).isZero();
        assertThat(cloud.inbox().recordCount("UAS3")).isEqualTo(21);
    }

    @Test
    void anAreaUnderControlHoldsUntilItIsClearedByItsId() throws Exception {
        String id;
        try (Onboard onboard = Onboard.builder("UAS5")
                .broker(broker.uri())
                .dataDir(folder.resolve("data"))
                .start()) {
            Await.until("it is online", () -> onboard.linkState() == LinkState.ONLINE);
            cloud.send("UAS5", CloudMessage.AREA_CONTROL, (ObjectNode) StandInCloud.json("""
                    {"cmd":1,"areaType":2,"lng":1200000000,"lat":300000000,"areaRadius":50000}"""))
                    .get();
            id = onboard.areas().get(0).id();
        }
        assertThat(Outcome.of(run("UAS5", track(1))).out()).contains("BREACH " + id, "advice LAND");
        assertThat(Outcome.of(run("UAS5", track(1), "--clear-area", "other")).err())
                .contains("other", id);
        assertThat(Outcome.of(run("UAS5", track(1), "--clear-area", id)).out())
                .contains("records made 1")
                .doesNotContain("BREACH");
    }

    @Test
    void aBadRowRefusesTheTrackBeforeAnyIsReported() throws IOException {
        Path track = track(3);
        Files.writeString(track, Files.readString(track) + "yesterday,30,120,50,0\n");
        Outcome outcome = Outcome.of(run("UAS4", track));

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("line 5");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --regno R --data-dir DIR --broker BROKER                            | either --mavlink or --track
            --data-dir DIR --broker BROKER --track TRACK                        | --regno
            --regno R --data-dir DIR --track TRACK                              | --broker
            --regno R --broker BROKER --track TRACK                             | --data-dir
            --regno R --data-dir DIR --broker BROKER --track TRACK --speedup 0  | --speedup
            --regno a/# --data-dir DIR --broker BROKER --track TRACK            | registration number
            --regno R --data-dir TRACK --broker BROKER --track TRACK            | not a folder
            --regno R --data-dir DIR --broker tcp://me:sesame@127.0.0.1:0 --track TRACK | user name or password
            --regno R --data-dir DIR --broker BROKER --track TRACK --fences DIR/no      | no such file
            --regno R --data-dir DIR --broker BROKER --track TRACK --min-version 3      | fences.trusted-keys
            """)
    void badUsageIsRefusedWithItsCause(String options, String cause) throws IOException {
        List<String> words = new ArrayList<>(List.of("run"));
        for (String word : options.split(" +", -1)) {
            words.add(word.replace("BROKER", broker.uri().toString())
                    .replace("DIR", folder.resolve("data").toString())
                    .replace("TRACK", track(1).toString()));
        }
        Outcome outcome = Outcome.of(words.toArray());
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause).doesNotContain("sesame", "\tat ");
    }

    private Object[] run(String regno, Path track, Object... more) {
        List<Object> words = new ArrayList<>(List.of(
                "run",
                "--regno",
                regno,
                "--broker",
                broker.uri(),
                "--data-dir",
                folder.resolve("data"),
                "--track",
                track));
        words.addAll(List.of(more));
        return words.toArray();
    }

    /** North at 11 m/s, a row a second. */
    private Path track(int rows) throws IOException {
        StringBuilder text = new StringBuilder("time,lat,lon,height,vn\n");
        for (int row = 0; row < rows; row++) {
            text.append(String.format(
                    Locale.ROOT, "%s,%.4f,120,50,11.1\n", Instant.ofEpochMilli(START + 1000L * row), 30 + 1e-4 * row));
        }
        return Files.writeString(folder.resolve("track-" + rows + ".csv"), text);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException problem) {
            throw new AssertionError(problem);
        }
    }
}
