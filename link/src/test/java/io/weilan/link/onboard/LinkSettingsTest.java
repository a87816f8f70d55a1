package io.weilan.link.onboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.mqtt.MqttConnectMessage;
import io.netty.handler.codec.mqtt.MqttDecoder;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.BadInputException;
import io.weilan.standin.PahoPeer;
import io.weilan.standin.StandInCloud;
import io.weilan.testkit.Mosquitto;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkSettingsTest extends Rig {
    @Test
    void topicsAreSettings() throws IOException {
        set(Settings.UP_TOPIC, "fleet/{regno}/tx");
        set(Settings.DOWN_TOPIC, "fleet/{regno}/rx");
        set(Settings.BROADCAST_TOPIC, "fleet/all");
        cloud.close();
        StandInCloud.Topics topics = new StandInCloud.Topics("fleet/{regno}/tx", "fleet/{regno}/rx", "fleet/all");
        cloud = new StandInCloud(BROKER.uri(), PahoPeer.options(), topics);
        cloud.resume();
        startOnline();
        assertThat(outcome(cloud.broadcast(50_005, StandInCloud.object())).code())
                .isEqualTo(10001);
    }

    @Test
    void theClientIdAndCredentialsReachTheBroker() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            set(Settings.BROKER, "tcp://127.0.0.1:" + server.getLocalPort());
            set(Settings.CLIENT_ID, "uav-{regno}");
            set(Settings.USER, "{regno}");
            set(Settings.PASSWORD, "芝麻 {regno}");
            set(Settings.KEEP_ALIVE, Duration.ofSeconds(40));
            startUnconnected();
            MqttConnectMessage connect = null;
            EmbeddedChannel decoder = new EmbeddedChannel(new MqttDecoder());
            try (Socket socket = server.accept()) {
                for (int next;
                        connect == null && (next = socket.getInputStream().read()) >= 0; ) {
                    decoder.writeInbound(Unpooled.wrappedBuffer(new byte[] {(byte) next}));
                    connect = decoder.readInbound();
                }
            }
            assertThat(connect.payload().clientIdentifier()).isEqualTo("uav-" + regno);
            assertThat(connect.payload().userName()).isEqualTo(regno);
            assertThat(new String(connect.payload().passwordInBytes(), UTF_8)).isEqualTo("芝麻 {regno}");
            assertThat(connect.variableHeader().keepAliveTimeSeconds()).isEqualTo(40);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mqtt.password = sesame                          | mqtt.user
            mqtt.qos = 0;reports.delivered-on-puback = true | mqtt.qos
            mqtt.down-topic = uav/{regno}/up                | must all differ
            mqtt.down-topic = uav/+/down                    | uav/+/down
            mqtt.backoff-first = 1 h                        | back-off
            """)
    void settingsThatDoNotFitAreRefusedBeforeAnythingIsWritten(String lines, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("weilan.properties"), lines.replace(';', '\n'));
        settings = settings.overlaidWith(OnboardSettings.read(file));
        assertThatThrownBy(this::start)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("sesame");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    @Tag("mosquitto")
    @Tag("openssl")
    void theStoresGiveMutualTls() throws IOException, InterruptedException {
        openssl("req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test"
                + " -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem");
        openssl("pkcs12 -export -inkey key.pem -in cert.pem -passout pass:sesame -out client.p12");
        Path certificate = folder.resolve("cert.pem");
        try (Mosquitto broker = Mosquitto.start(
                folder,
                "cafile " + certificate,
                "certfile " + certificate,
                "keyfile " + folder.resolve("key.pem"),
                "require_certificate true")) {
            set(Settings.BROKER, broker.uri().toString());
            set(Settings.TRUST_STORE, Optional.of(certificate));
            startUnconnected();
            awaitCount(Counter.FAILED_CONNECTS, 1);
            assertThat(onboard.lastLinkProblem()).isNotEmpty();

            set(Settings.KEY_STORE, Optional.of(folder.resolve("client.p12")));
            set(Settings.KEY_STORE_PASSWORD, "sesame");
            start();
            awaitLink(LinkState.CHECKING_ACCESS);
        }
    }

    private void openssl(String arguments) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(("openssl " + arguments).split(" ", -1))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
