package io.weilan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.standin.Broker;
import io.weilan.standin.EmbeddedBroker;
import io.weilan.standin.FaultyProxy;
import io.weilan.standin.StandInCloud;
import io.weilan.testkit.Await;
import io.weilan.testkit.Mosquitto;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real process, killed with SIGKILL while it is offline. */
class KilledRunTest {
    private static final String REGNO = "UAS00000111";
    private static final Instant START = Instant.parse("2027-03-01T00:00:00Z");
    private static final int ROWS_PER_SECOND = 100;
    private static final int ROWS = 300 * ROWS_PER_SECOND;
    /** The fix comes and goes, so that the process prints which row it has reached. */
    private static final int ROWS_PER_FIX = 10;

    private static final Pattern ROW = Pattern.compile("row (\\d+):.*");

    @TempDir
    Path folder;

    @Test
    void everyRecordOlderThanASecondReachesTheEmbeddedBroker() throws IOException {
        try (Broker broker = EmbeddedBroker.start()) {
            killAndStartAgain(broker);
        }
    }

    @Test
    @Tag("mosquitto")
    void everyRecordOlderThanASecondReachesMosquitto() throws IOException {
        try (Broker broker = Mosquitto.start(folder)) {
            killAndStartAgain(broker);
        }
    }

    private void killAndStartAgain(Broker broker) throws IOException {
        try (StandInCloud cloud = StandInCloud.connect(broker.uri());
                FaultyProxy network = FaultyProxy.inFrontOf(broker.uri())) {
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Weilan.class.getName()));
            command.addAll(run(network, track(0, ROWS)));
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            long oldRows;
            try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
                Await.until("records arrive", () -> cloud.inbox().recordCount(REGNO) > 0 || !process.isAlive());
                network.cut();
                oldRows = awaitRow(out, cloud.inbox().recordCount(REGNO) + ROWS_PER_SECOND);
                long seenNanos = System.nanoTime();
                for (long row = oldRows; System.nanoTime() - seenNanos < 1_000_000_000; ) {
                    row = awaitRow(out, row + 1);
                }
            } finally {
                process.destroyForcibly().onExit().join();
            }
            assertThat(process.exitValue()).as("128 + SIGKILL").isEqualTo(137);
            assertThat((long) cloud.inbox().recordCount(REGNO)).isLessThan(oldRows);

            network.restore();
            assertThat(Outcome.of(run(network, track(0, 0)).toArray()).exitCode())
                    .isZero();
            List<Long> rows = rowsAt(cloud);
            assertThat((long) rows.size()).isGreaterThanOrEqualTo(oldRows);
            assertThat(rows).isEqualTo(LongStream.range(0, rows.size()).boxed().toList());

            assertThat(Outcome.of(run(network, track(ROWS, 5)).toArray()).exitCode())
                    .isZero();
            assertThat(rowsAt(cloud)).hasSize(rows.size() + 5);
            assertThat(cloud.inbox().faults()).as("no seq is used again").isEmpty();
        }
    }

    private static long awaitRow(BufferedReader out, long atLeast) throws IOException {
        List<String> said = new ArrayList<>();
        for (String line = out.readLine(); line != null; line = out.readLine()) {
            said.add(line);
            Matcher row = ROW.matcher(line);
            if (row.matches() && Long.parseLong(row.group(1)) >= atLeast) {
                return Long.parseLong(row.group(1));
            }
        }
        throw new AssertionError("the process ended before row " + atLeast + ": " + said);
    }

    private static List<Long> rowsAt(StandInCloud cloud) {
        return cloud.inbox().records(REGNO).stream()
                .map(record -> (record.data().get("time").asLong() - START.toEpochMilli()) * ROWS_PER_SECOND / 1000)
                .toList();
    }

    private List<String> run(FaultyProxy network, Path track) {
        return List.of(
                "run",
                "--regno",
                REGNO,
                "--broker",
                network.uri().toString(),
                "--data-dir",
                folder.resolve("data").toString(),
                "--track",
                track.toString());
    }

    private Path track(int firstRow, int rows) throws IOException {
        List<String> lines = new ArrayList<>(List.of("time,lat,lon,height"));
        for (int row = firstRow; row < firstRow + rows; row++) {
            String position = row / ROWS_PER_FIX % 2 == 0 ? "30.5,114.0" : "NaN,NaN";
            lines.add(START.plusMillis(row * 1000L / ROWS_PER_SECOND) + "," + position + ",50");
        }
        return Files.write(folder.resolve("track.csv"), lines);
    }
}
