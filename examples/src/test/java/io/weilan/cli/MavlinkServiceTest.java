package io.weilan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.Position;
import io.weilan.standin.EmbeddedBroker;
import io.weilan.standin.StandInCloud;
import io.weilan.standin.autopilot.Airframe;
import io.weilan.standin.autopilot.StandInAutopilot;
import io.weilan.testkit.Await;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code weilan run --mavlink} as a process of its own, on the JVM flags of the sample systemd unit. */
class MavlinkServiceTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    /** A reboot shows as a step back in the uptime, however long the streams take to start again. */
    private static final long UPTIME_MILLIS = 3_600_000;

    private final StandInAutopilot craft = new StandInAutopilot(
            Airframe.ARDUCOPTER, Position.ofDegrees(30, 120), System.currentTimeMillis() - UPTIME_MILLIS);

    @TempDir
    Path folder;

    private InetSocketAddress service;
    private Process process;
    private DatagramChannel channel;

    @Test
    void survivesARebootActsAndStopsCleanlyOnSigterm() throws Exception {
        try (DatagramSocket probe = new DatagramSocket(0, LOOPBACK)) {
            service = new InetSocketAddress(LOOPBACK, probe.getLocalPort());
        }
        Path fences = Files.writeString(folder.resolve("zone.geojson"), """
                {"type":"Polygon","coordinates":[[[119.9,30.01],[120.1,30.01],[120.1,30.1],[119.9,30.1],[119.9,30.01]]]}
                """);
        try (EmbeddedBroker broker = EmbeddedBroker.start();
                StandInCloud cloud = StandInCloud.connect(broker.uri())) {
            List<String> common = List.of(
                    "run",
                    "--regno",
                    "UAS1",
                    "--broker",
                    broker.uri().toString(),
                    "--data-dir",
                    folder.resolve("data").toString(),
                    "--fences",
                    fences.toString());
            launch(common);
            try {
                reboot();
                craft.advance(UPTIME_MILLIS);
                flyUntil(
                        "it has had a position for 4 s",
                        () -> cloud.inbox().records("UAS1").stream()
                                        .filter(record ->
                                                record.data().toString().contains("1200000000"))
                                        .count()
                                >= 4);
                reboot();
                flyUntil("it has a position again", () -> output().matches("(?s).*rebooted.*position known.*"));
                craft.cruise(60, 0, 20);
                craft.body.north = 950;
                flyUntil("it holds the aircraft", () -> output().contains("HOLD: confirmed"));
                process.destroy();
                assertThat(process.waitFor()).as(output()).isZero();
            } finally {
                process.destroyForcibly();
                channel.close();
            }
            assertThat(craft.mode).isEqualTo(Airframe.ARDUCOPTER.hold);
            assertThat(output())
                    .contains("autopilot heard: ARDUCOPTER, system 1", "advice HOLD")
                    .doesNotContain("\tat ", "VM warning");

            Path noRows = Files.writeString(folder.resolve("none.csv"), "time,lat,lon,height\n");
            List<String> backfill = new ArrayList<>(common);
            backfill.addAll(List.of("--track", noRows.toString()));
            assertThat(Outcome.of(backfill.toArray()).exitCode()).isZero();
            assertThat(output()).contains("records made " + cloud.inbox().recordCount("UAS1") + ";");
        }
    }

    @Test
    void runsWithoutABroker() throws Exception {
        try (DatagramSocket probe = new DatagramSocket(0, LOOPBACK)) {
            service = new InetSocketAddress(LOOPBACK, probe.getLocalPort());
        }
        launch(List.of(
                "run", "--regno", "UAS1", "--data-dir", folder.resolve("data").toString()));
        try {
            reboot();
            flyUntil("it has a position", () -> output().contains("position known"));
            process.destroy();
            assertThat(process.waitFor()).as(output()).isZero();
        } finally {
            process.destroyForcibly();
            channel.close();
        }
        assertThat(output()).containsPattern("records made [1-9]");
    }

    @Test
    void refusesABadAddress() {
        Outcome outcome = Outcome.of(
                "run", "--regno", "UAS1", "--broker", "tcp://127.0.0.1:1", "--data-dir", folder, "--mavlink", "14550");
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("udp:HOST:PORT");
    }

    private void launch(List<String> arguments) throws IOException {
        Matcher flags =
                Pattern.compile("\"JVM_FLAGS=(.*)\"").matcher(Files.readString(Path.of("systemd/weilan.service")));
        assertThat(flags.find()).isTrue();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(flags.group(1).split(" ", -1)));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Weilan.class.getName()));
        command.addAll(arguments);
        Path config = Files.writeString(
                folder.resolve("weilan.properties"), "fence-updates.enabled = false\ntake-off.exempt = true\n");
        command.addAll(List.of("--config", config.toString()));
        command.addAll(List.of("--mavlink", "udp:127.0.0.1:" + service.getPort(), "--act"));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
    }

    /** It comes back on a new port. */
    private void reboot() throws IOException {
        if (channel != null) {
            channel.close();
        }
        channel = DatagramChannel.open().bind(new InetSocketAddress(LOOPBACK, 0));
        channel.configureBlocking(false);
        craft.reboot();
    }

    /** In real time. */
    private void flyUntil(String what, BooleanSupplier done) {
        try {
            Await.until(what, () -> {
                assertThat(process.isAlive()).as(this::output).isTrue();
                exchange();
                return done.getAsBoolean();
            });
        } catch (AssertionError failure) {
            throw new AssertionError(output(), failure);
        }
    }

    private void exchange() {
        LockSupport.parkNanos(50_000_000);
        try {
            ByteBuffer arrived = ByteBuffer.allocate(2048);
            while (channel.receive(arrived.clear()) != null) {
                craft.receive(Arrays.copyOf(arrived.array(), arrived.position()));
            }
            channel.send(ByteBuffer.wrap(craft.advance(50)), service);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private String output() {
        try {
            return Files.readString(folder.resolve("output"));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
