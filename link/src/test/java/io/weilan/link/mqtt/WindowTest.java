package io.weilan.link.mqtt;

import static io.netty.handler.codec.mqtt.MqttMessageType.PUBLISH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.handler.codec.mqtt.MqttPublishMessage;
import io.weilan.standin.FaultyProxy;
import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each accepted token comes back exactly once, and no slot is ever lost. */
class WindowTest {
    private static final byte[] PAYLOAD = Payloads.of(8);

    private final NettyBroker broker = new NettyBroker();
    private final MqttSettings settings = Rig.settings(broker.uri());

    WindowTest() throws IOException {}

    @AfterEach
    void stopBroker() throws IOException {
        broker.close();
    }

    @Test
    void aBacklogFarAboveTheWindowDrainsWithinIt() {
        broker.acknowledging = false;
        try (Rig rig = new Rig(settings.maxInFlight(10))) {
            rig.connect();
            for (long next = 0; next < 1000; ) {
                while (rig.offer(PAYLOAD, next) == PublishResult.ACCEPTED) {
                    next++;
                }
                assertThat(next - rig.acknowledged.size()).isEqualTo(10);
                assertThat(rig.client.publish(Rig.UP, PAYLOAD, 0, 1, Qos.AT_MOST_ONCE, 0))
                        .isEqualTo(PublishResult.ACCEPTED);
                for (int id = nextId(rig); id > 0; id = nextId(rig)) {
                    broker.send(NettyBroker.puback(id));
                }
                rig.stepUntil("the window is empty", () -> rig.client.inFlight() == 0);
            }
            assertThat(rig.acknowledged).isEqualTo(tokens(1000));
        }
    }

    @Test
    void aWindowOfOneKeepsWorking() {
        try (Rig rig = new Rig(settings.maxInFlight(1))) {
            rig.connect();
            for (long token = 0; token < 300; token++) {
                rig.publish(PAYLOAD, token);
                assertThat(rig.offer(PAYLOAD, -1)).isEqualTo(PublishResult.WINDOW_FULL);
            }
            rig.stepUntil("the last is acknowledged", () -> rig.client.inFlight() == 0);
            assertThat(rig.acknowledged).isEqualTo(tokens(300));
        }
    }

    @Test
    void cuttingTheLinkAtAFullWindowLeaksNoSlot() throws IOException {
        broker.acknowledging = false;
        try (Rig rig = new Rig(settings.maxInFlight(5))) {
            for (long token = 0; token < 100; ) {
                rig.connect();
                for (int i = 0; i < 5; i++) {
                    assertThat(rig.offer(PAYLOAD, token++)).isEqualTo(PublishResult.ACCEPTED);
                }
                assertThat(rig.client.freeSlots()).isZero();
                broker.hangUp();
                assertThat(rig.awaitEnd()).isEqualTo(DisconnectReason.CONNECTION_LOST);
            }
            assertThat(rig.client.freeSlots()).isEqualTo(5);
            assertThat(rig.acknowledged).isEmpty();
        }
    }

    @Test
    void past65535PublishesAnIdIsNeverZeroNorOneThatIsOpen() {
        int count = 70_000;
        broker.acknowledging = false;
        try (Rig rig = new Rig(settings.maxInFlight(1024))) {
            rig.connect();
            rig.publish(PAYLOAD, count);
            int heldId = nextId(rig);
            broker.acknowledging = true;
            for (long token = 0; token < count; token++) {
                rig.publish(PAYLOAD, token);
            }
            rig.stepUntil("the others are acknowledged", () -> rig.client.inFlight() == 1);
            assertThat(broker.received.stream()
                            .mapToInt(packet -> ((MqttPublishMessage) packet)
                                    .variableHeader()
                                    .packetId())
                            .filter(id -> id > 0 && id != heldId)
                            .count())
                    .isEqualTo(count);

            broker.send(NettyBroker.puback(heldId));
            rig.stepUntil("the held one is acknowledged", () -> rig.client.inFlight() == 0);
            assertThat(rig.acknowledged).isEqualTo(tokens(count + 1));
        }
    }

    @Test
    void aRepeatedOrStrayAcknowledgementSettlesNothing() {
        broker.acknowledging = false;
        try (Rig rig = new Rig(settings.maxInFlight(2))) {
            rig.connect();
            rig.publish(PAYLOAD, 0);
            rig.publish(PAYLOAD, 1);
            int first = nextId(rig);
            int second = nextId(rig);
            for (int id : new int[] {first, first, second + 256}) {
                broker.send(NettyBroker.puback(id));
            }
            broker.send(new byte[] {0x40, 2, 0, 0}); // id 0, which Netty will not write
            rig.stepUntil("the strays are counted", () -> rig.client.count(MqttCounter.STRAY_ACKS) == 3);
            assertThat(rig.acknowledged).containsExactly(0L);
            assertThat(rig.client.inFlight()).isOne();
        }
    }

    @Test
    void aStalledNetworkRefusesMessagesRatherThanBlocksAndThenDeliversThemWhole() throws IOException {
        byte[] large = Payloads.of(60_000);
        try (FaultyProxy proxy = FaultyProxy.inFrontOf(broker.uri());
                Rig rig = new Rig(Rig.settings(proxy.uri()).maxInFlight(4096))) {
            rig.connect();
            proxy.stall();
            int sent = 0;
            for (; rig.offer(large, sent) == PublishResult.ACCEPTED; sent++) {
                rig.step();
            }
            assertThat(rig.offer(large, sent)).isEqualTo(PublishResult.BUFFER_FULL);

            proxy.restore();
            for (int i = 0; i < sent; i++) {
                assertThat(((MqttPublishMessage) rig.awaitPacket(broker, PUBLISH))
                                .payload()
                                .array())
                        .isEqualTo(large);
            }
            rig.stepUntil("all are acknowledged", () -> rig.client.inFlight() == 0);
            assertThat(rig.acknowledged).isEqualTo(tokens(sent));
        }
    }

    @Test
    void aListenerThatThrowsLeaksNoSlot() throws IOException {
        broker.acknowledging = false;
        try (Rig rig = new Rig(settings) {
            @Override
            public void onDisconnected(DisconnectReason reason) {
                super.onDisconnected(reason);
                if (reason == DisconnectReason.CONNECTION_LOST) {
                    throw new IllegalStateException("planted");
                }
            }
        }) {
            rig.connect();
            tokens(4).forEach(token -> rig.publish(PAYLOAD, token));
            broker.hangUp();
            assertThatThrownBy(rig::awaitEnd).hasMessage("planted");
            assertThat(rig.awaitEnd()).isEqualTo(DisconnectReason.CONNECTION_LOST);
            assertThat(rig.client.inFlight()).isZero();
            rig.connect();
        }
    }

    /** Not positive for a QoS 0 message. */
    private int nextId(Rig rig) {
        return ((MqttPublishMessage) rig.awaitPacket(broker, PUBLISH))
                .variableHeader()
                .packetId();
    }

    private static List<Long> tokens(int count) {
        return LongStream.range(0, count).boxed().toList();
    }
}
