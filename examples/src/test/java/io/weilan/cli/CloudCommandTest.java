package io.weilan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.FenceFiles;
import io.weilan.codec.mht2008.Mht2008Writer;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.codec.mht2011.Notice;
import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.OnboardListener;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.Broker;
import io.weilan.standin.EmbeddedBroker;
import io.weilan.standin.StandInCloud;
import io.weilan.testkit.Authority;
import io.weilan.testkit.Await;
import io.weilan.testkit.Mosquitto;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CloudCommandTest implements OnboardListener {
    private static final Sector PUSHED = new Sector(Position.ofDegrees(30.6, 114.1), 800, 300, 45.5);
    private static Broker broker;

    @TempDir
    Path folder;

    private final List<ControlCommand> commands = new CopyOnWriteArrayList<>();
    private final List<Notice> notices = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void startBroker() throws IOException {
        broker = EmbeddedBroker.start();
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @Override
    public void onCommand(ControlCommand command, CommandReply reply) {
        commands.add(command);
        reply.done();
    }

    @Override
    public void onNotice(Notice notice) {
        notices.add(notice);
    }

    @Test
    void givesAnAircraftFencesAreasAndCommands() throws IOException {
        Path offered =
                fenceFile("offered.bin", Fence.noFly("PARK", Sector.circle(Position.ofDegrees(30.52, 114), 300)));
        Path pushed = fenceFile("pushed fences.bin", Fence.noFly("RACE", PUSHED));
        Path orders = orders(
                "# a comment",
                "wait UAS1",
                "HOLD UAS1",
                "go-to UAS1 30.51 114.02 120.5",
                "leave UAS1 90",
                "stop-motors UAS1",
                "notice UAS1 雷雨, \"soon\"",
                "area 1h 30.7 114.2 1500",
                "push now " + pushed,
                "quit");
        CompletableFuture<Outcome> cloud = CompletableFuture.supplyAsync(
                () -> Outcome.of("cloud", "--broker", broker.uri(), "--fences", offered, "--orders", orders));
        try (Onboard onboard = Onboard.builder("UAS1")
                .broker(broker.uri())
                .dataDir(folder.resolve("data"))
                .set(Settings.REQUEST_TIMEOUT, Duration.ofMillis(500))
                .listener(this)
                .start()) {
            AircraftState state = new AircraftState();
            Await.until("the cloud quits", () -> {
                onboard.update(state.time(System.currentTimeMillis())
                        .positionDegrees(30.5, 114)
                        .height(0));
                return cloud.isDone();
            });
            Outcome outcome = cloud.join();
            assertThat(outcome.exitCode()).as(outcome.err()).isZero();
            assertThat(outcome.err())
                    .contains("HOLD UAS1: UAS1 says 10001", "stop-motors UAS1: UAS1 says 10006 this aircraft does not");
            assertThat(outcome.out().lines().map(StandInCloud::json))
                    .extracting(message -> message.at("/head/msg_id").asInt())
                    .contains(50001, 50003, 60008, 60010);

            assertThat(commands)
                    .extracting(ControlCommand::type)
                    .containsExactly(ControlCommand.Type.HOLD, ControlCommand.Type.GO_TO, ControlCommand.Type.LEAVE);
            assertThat(commands.get(1).target())
                    .contains(new ControlCommand.Target(Position.ofDegrees(30.51, 114.02), 120.5, Double.NaN));
            assertThat(commands.get(2).timeLimit()).contains(Duration.ofSeconds(90));
            Await.until("the notice is heard", () -> !notices.isEmpty());
            assertThat(notices).extracting(Notice::content).containsExactly("雷雨, \"soon\"");
            assertThat(onboard.areas())
                    .extracting(area -> area.volumes().get(0).shape())
                    .containsExactlyInAnyOrder(PUSHED, Sector.circle(Position.ofDegrees(30.7, 114.2), 1500));
            Await.until("the offered fence is in force", () -> onboard.fences().size() == 3);
            assertThat(onboard.fences().data().fences())
                    .containsAll(FenceFiles.read(offered).fences());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "fly UAS1, is not an order",
        "hold, write it as: hold REGNO",
        "hold uav/#, goes into a topic",
        "area soon 30 114 100, 1h or 3h",
        "leave UAS1 -5, above 0",
        "go-to UAS1 95 114 100, 95",
        "fences nowhere.bin, cannot read"
    })
    void refusesABadOrderByItsLine(String order, String cause) throws IOException {
        Outcome outcome = Outcome.of("cloud", "--broker", broker.uri(), "--orders", orders("", order, "quit"));
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("line 2", cause);
    }

    @Test
    void saysSoWhenItsPortIsTaken() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            Outcome outcome = Outcome.of("cloud", "--port", taken.getLocalPort(), "--orders", orders("quit"));
            assertThat(outcome.exitCode()).isEqualTo(2);
            assertThat(outcome.err()).contains("cannot listen on tcp://127.0.0.1:" + taken.getLocalPort());
        }
    }

    @ParameterizedTest
    @Tag("mosquitto")
    @CsvSource({"127.0.0.1, 0", "other.example, 2"})
    void usesTlsAndChecksTheBrokersName(String certified, int exitCode) throws IOException, GeneralSecurityException {
        Authority authority = new Authority("root");
        Path identity = authority.issue(certified).write(folder.resolve("broker.pem"));
        Files.writeString(folder.resolve("root.pem"), authority.root.certificatePem());
        try (Broker secure = Mosquitto.start(folder, "certfile " + identity, "keyfile " + identity)) {
            Path config = Files.write(
                    folder.resolve("cloud.properties"),
                    List.of("mqtt.broker=" + secure.uri(), "mqtt.trust-store=root.pem"));
            Outcome outcome = Outcome.of("cloud", "--config", config, "--orders", orders("quit"));
            assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(exitCode);
        }
    }

    private Path orders(String... lines) throws IOException {
        return Files.write(folder.resolve("orders.txt"), List.of(lines));
    }

    private Path fenceFile(String name, Fence fence) throws IOException {
        return Files.write(folder.resolve(name), Mht2008Writer.toBytes(List.of(fence)));
    }
}
