package io.weilan.link.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.standin.Broker;
import io.weilan.standin.EmbeddedBroker;
import io.weilan.standin.PahoPeer;
import io.weilan.testkit.Mosquitto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our client at one end, Paho at the other, and a real broker between them. */
class RealBrokersTest {
    private static final int LARGE_BYTES = 20 << 20;

    @TempDir
    Path folder;

    @Test
    void talksToPahoThroughMoquette() throws IOException {
        try (Broker broker = EmbeddedBroker.start()) {
            talksToPaho(broker);
        }
    }

    @Test
    @Tag("mosquitto")
    void talksToPahoThroughMosquitto() throws IOException {
        try (Broker broker = Mosquitto.start(folder)) {
            talksToPaho(broker);
        }
    }

    @Test
    @Tag("mosquitto")
    void mosquittoAdmitsOnlyTheRightPassword() throws IOException, InterruptedException {
        Path passwords = Files.createFile(folder.resolve("passwords"));
        Process hashing = new ProcessBuilder("mosquitto_passwd", "-b", passwords.toString(), "pilot", "s3cret").start();
        assertThat(hashing.waitFor()).isZero();
        try (Broker broker = Mosquitto.start(folder, "allow_anonymous false", "password_file " + passwords);
                Rig right = new Rig(Rig.settings(broker.uri()).credentials("pilot", "s3cret".toCharArray()));
                Rig wrong = new Rig(Rig.settings(broker.uri()).credentials("pilot", "s3cre".toCharArray()))) {
            assertThat(wrong.awaitEnd()).isEqualTo(DisconnectReason.NOT_AUTHORISED);
            right.connect();
        }
    }

    /** Moquette now and then hangs up on a client that subscribes at once. */
    private static void connect(Rig rig) {
        while (!rig.attempt()) {
            assertThat(rig.awaitEnd()).isEqualTo(DisconnectReason.CONNECTION_LOST);
        }
    }

    private static void talksToPaho(Broker broker) throws IOException {
        List<byte[]> atPaho = new CopyOnWriteArrayList<>();
        List<byte[]> payloads = IntStream.range(1, 300).mapToObj(Payloads::of).toList();
        try (PahoPeer paho = PahoPeer.connect(
                        broker.uri(), PahoPeer.options(), "uav/+/up", (topic, bytes) -> atPaho.add(bytes));
                Rig rig = new Rig(Rig.settings(broker.uri()).subscribe("kept", Qos.AT_MOST_ONCE))) {
            connect(rig);
            payloads.forEach(payload -> rig.publish(payload, payload.length));
            rig.stepUntil("Paho has them all", () -> atPaho.size() == payloads.size() && rig.client.inFlight() == 0);
            assertThat(atPaho).containsExactlyElementsOf(payloads);

            // At QoS 0, as Moquette 0.17 drops the flag at QoS 1; and first, as a busy broker may drop QoS 0.
            paho.publish("kept", Payloads.of(5), true);
            rig.stepUntil("the small one arrives", () -> rig.messages.size() == 1);
            paho.publish(Rig.DOWN, Payloads.of(LARGE_BYTES), false);
            rig.stepUntil("the large one arrives", () -> rig.messages.size() == 2);
            assertThat(rig.messages.get(1).payload()).isEqualTo(Payloads.of(LARGE_BYTES));
            assertThat(rig.messages).extracting(Rig.Heard::retained).containsOnly(false);

            rig.client.close();
            assertThat(rig.awaitEnd()).isEqualTo(DisconnectReason.REQUESTED);
            try (Rig later = new Rig(Rig.settings(broker.uri()).subscribe("kept", Qos.AT_MOST_ONCE))) {
                connect(later);
                later.stepUntil("the retained one comes again", () -> later.messages.size() == 1);
                assertThat(later.messages.get(0).retained()).isTrue();
            }
        }
    }
}
