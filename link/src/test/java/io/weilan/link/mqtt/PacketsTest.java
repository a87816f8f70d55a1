package io.weilan.link.mqtt;

import static io.netty.handler.codec.mqtt.MqttMessageType.CONNECT;
import static io.netty.handler.codec.mqtt.MqttMessageType.DISCONNECT;
import static io.netty.handler.codec.mqtt.MqttMessageType.PUBACK;
import static io.netty.handler.codec.mqtt.MqttMessageType.PUBLISH;
import static io.netty.handler.codec.mqtt.MqttMessageType.SUBSCRIBE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.netty.buffer.ByteBufUtil;
import io.netty.handler.codec.mqtt.MqttConnectMessage;
import io.netty.handler.codec.mqtt.MqttConnectReturnCode;
import io.netty.handler.codec.mqtt.MqttMessageIdVariableHeader;
import io.netty.handler.codec.mqtt.MqttPublishMessage;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.netty.handler.codec.mqtt.MqttSubscribeMessage;
import io.netty.handler.codec.mqtt.MqttTopicSubscription;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our packets as Netty reads them, and Netty's as we do. */
class PacketsTest {
    /** The remaining length grows by a byte after each of these (MQTT 3.1.1 table 2.4). */
    private static final int[] LENGTH_STEPS = {127, 16_383, 2_097_151};

    private final NettyBroker broker = new NettyBroker();
    private final MqttSettings settings = Rig.settings(broker.uri());

    PacketsTest() throws IOException {}

    @AfterEach
    void stopBroker() throws IOException {
        broker.close();
    }

    @Test
    void connectsSubscribesAndLeavesAsTheSpecificationSays() {
        try (Rig rig = new Rig(settings.subscribe("广播/+/#", Qos.AT_MOST_ONCE)
                .credentials("飞手", "密码 x".toCharArray())
                .keepAlive(Duration.ofMillis(2500)))) {
            rig.connect();
            var connect = (MqttConnectMessage) rig.awaitPacket(broker, CONNECT);
            assertThat(connect.variableHeader().name()).isEqualTo("MQTT");
            assertThat(connect.variableHeader().version()).isEqualTo(4);
            assertThat(connect.variableHeader().isCleanSession()).isTrue();
            assertThat(connect.variableHeader().isWillFlag()).isFalse();
            assertThat(connect.variableHeader().keepAliveTimeSeconds()).isEqualTo(3);
            assertThat(connect.payload().clientIdentifier()).isEqualTo("A");
            assertThat(connect.payload().userName()).isEqualTo("飞手");
            assertThat(connect.payload().passwordInBytes()).isEqualTo("密码 x".getBytes(UTF_8));

            var subscribe = (MqttSubscribeMessage) rig.awaitPacket(broker, SUBSCRIBE);
            assertThat(subscribe.payload().topicSubscriptions())
                    .extracting(MqttTopicSubscription::topicFilter, MqttTopicSubscription::qualityOfService)
                    .containsExactly(tuple(Rig.DOWN, MqttQoS.AT_LEAST_ONCE), tuple("广播/+/#", MqttQoS.AT_MOST_ONCE));

            rig.client.close();
            rig.awaitPacket(broker, DISCONNECT);
            assertThat(rig.ends).containsExactly(DisconnectReason.REQUESTED);
        }
    }

    @Test
    void publishesAndReceivesOnBothSidesOfEachLengthStep() {
        broker.echoing = true;
        try (Rig rig = new Rig(Rig.withSendBuffer(settings, 3 << 20))) {
            rig.connect();
            for (Qos qos : Qos.values()) {
                int overhead = 2 + Rig.UP.toString().length() + 2 * qos.level;
                List<Integer> lengths = new ArrayList<>(List.of(0));
                Arrays.stream(LENGTH_STEPS)
                        .forEach(step -> lengths.addAll(List.of(step - overhead, step - overhead + 1)));
                for (int length : lengths) {
                    byte[] padded = Payloads.of(length + 3);
                    byte[] payload = Arrays.copyOfRange(padded, 1, 1 + length);
                    assertThat(rig.client.publish(Rig.UP, padded, 1, length, qos, 0))
                            .isEqualTo(PublishResult.ACCEPTED);

                    var publish = (MqttPublishMessage) rig.awaitPacket(broker, PUBLISH);
                    assertThat(publish.variableHeader().topicName()).isEqualTo("uav/A/up");
                    assertThat(publish.fixedHeader().qosLevel().value()).isEqualTo(qos.level);
                    assertThat(publish.fixedHeader().isRetain()).isFalse();
                    rig.stepUntil("the echo is back", () -> !rig.messages.isEmpty());
                    assertThat(ByteBufUtil.getBytes(publish.payload(), 0, length))
                            .isEqualTo(payload);
                    Rig.Heard echo = rig.messages.remove(0);
                    assertThat(echo.payload()).isEqualTo(payload);
                    assertThat(echo.qos()).isEqualTo(qos);
                }
            }
        }
    }

    @Test
    void acknowledgesAMessageByItsIdAndTellsItsSubscriptionAndFlags() {
        try (Rig rig = new Rig(settings.subscribe("all/#", Qos.AT_LEAST_ONCE))) {
            rig.connect();
            broker.send(NettyBroker.publish("other", MqttQoS.AT_MOST_ONCE, 0, false, Payloads.of(1)));
            broker.send(NettyBroker.publish("all/北京", MqttQoS.AT_LEAST_ONCE, 0xFFFE, true, Payloads.of(2)));

            var puback = (MqttMessageIdVariableHeader)
                    rig.awaitPacket(broker, PUBACK).variableHeader();
            assertThat(puback.messageId()).isEqualTo(0xFFFE);
            assertThat(rig.messages)
                    .extracting(Rig.Heard::topic, Rig.Heard::subscription, Rig.Heard::retained)
                    .containsExactly(tuple("other", IncomingMessage.NO_SUBSCRIPTION, false), tuple("all/北京", 1, true));
        }
    }

    @Test
    void readsAStreamHoweverItIsSplit() throws ConnectionFailure {
        SplittableRandom random = new SplittableRandom(1);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        int[] lengths = random.ints(200, 0, 3000).toArray();
        for (int length : lengths) {
            stream.writeBytes(broker.encode(NettyBroker.publish(
                    "t/" + length, MqttQoS.valueOf(length % 2), length + 1, false, Payloads.of(length))));
            stream.writeBytes(broker.encode(NettyBroker.puback(length + 1)));
        }
        for (int longestPiece : new int[] {1, 3, 100, 10_000}) {
            PacketReader reader = new PacketReader(Rig.withReceiveBuffer(settings, 2048));
            ByteBuffer bytes = ByteBuffer.wrap(stream.toByteArray());
            int packets = 0;
            while (bytes.position() < bytes.capacity()) {
                bytes.limit(Math.min(bytes.capacity(), bytes.position() + 1 + random.nextInt(longestPiece)));
                while (reader.next(bytes)) {
                    int length = lengths[packets / 2];
                    if (packets++ % 2 == 0) {
                        assertThat(reader.message.topic()).isEqualTo("t/" + length);
                        assertThat(reader.message.keepPayload()).isEqualTo(Payloads.of(length));
                    } else {
                        assertThat(reader.packetId()).isEqualTo(length + 1);
                    }
                }
            }
            assertThat(packets).isEqualTo(2 * lengths.length);
        }
    }

    @Test
    void aDamagedStreamEndsInAProtocolErrorOrStaysWithinTheCap() {
        SplittableRandom random = new SplittableRandom(2);
        byte[] packet = broker.encode(NettyBroker.publish("a/b", MqttQoS.AT_LEAST_ONCE, 7, false, Payloads.of(200)));
        PacketReader reader = new PacketReader(Rig.withReceiveBuffer(settings.maxIncomingBytes(4096), 2048));
        int refused = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            ByteBuffer bytes = ByteBuffer.allocate(2 * packet.length)
                    .put(packet)
                    .put(packet)
                    .flip();
            random.ints(3, 0, 12).forEach(at -> bytes.put(at, (byte) random.nextInt()));
            reader.reset();
            try {
                while (reader.next(bytes)) {
                    assertThat(reader.message.length()).isBetween(0, 4096);
                }
            } catch (ConnectionFailure failure) {
                assertThat(failure.reason).isEqualTo(DisconnectReason.PROTOCOL_ERROR);
                refused++;
            }
            assertThat(reader.message.payload().length).isLessThanOrEqualTo(4096);
        }
        assertThat(refused).isBetween(1, 19_999);
    }

    @Test
    void skipsAMessageOverTheCapAndCarriesOn() {
        try (Rig rig = new Rig(settings.maxIncomingBytes(1000))) {
            rig.connect();
            for (int length : new int[] {1001, 50_000, 1000}) {
                broker.send(NettyBroker.publish(Rig.DOWN, MqttQoS.AT_LEAST_ONCE, length, false, Payloads.of(length)));
                rig.awaitPacket(broker, PUBACK);
            }
            assertThat(rig.oversized).containsExactly(1001, 50_000);
            assertThat(rig.client.count(MqttCounter.OVERSIZED)).isEqualTo(2);
            assertThat(rig.messages)
                    .singleElement()
                    .extracting(Rig.Heard::payload)
                    .isEqualTo(Payloads.of(1000));
        }
    }

    @Test
    void refusesForGoodOnlyWhatCanNeverFit() {
        try (Rig rig = new Rig(Rig.withSendBuffer(settings, 2048))) {
            int most = new PacketWriter(settings).maxPayloadBytes(Rig.UP);
            assertThat(rig.offer(new byte[most], 1)).isEqualTo(PublishResult.NOT_CONNECTED);
            rig.connect();
            assertThat(rig.offer(new byte[most + 1], 1)).isEqualTo(PublishResult.TOO_LARGE);
            assertThat(rig.offer(new byte[most], 1)).isEqualTo(PublishResult.ACCEPTED);
            assertThat(rig.offer(new byte[1], 2)).isEqualTo(PublishResult.BUFFER_FULL);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "30ffffffff01, over four bytes",
        "3405000161, above the QoS",
        "3003000561, past the end",
        "32050001610000, packet id 0",
        "4003000100, unexpected packet 0x40",
        "20020000, come once",
        "9003000100, answers no SUBSCRIBE",
        "485454502f312e31, is this an MQTT port"
    })
    void namesWhatABrokerGotWrongAndConnectsAgain(String hex, String cause) {
        try (Rig rig = new Rig(settings)) {
            rig.connect();
            broker.send(HexFormat.of().parseHex(hex));
            assertThat(rig.awaitEnd()).isEqualTo(DisconnectReason.PROTOCOL_ERROR);
            assertThat(rig.client.lastProblem()).contains(cause);
            rig.connect();
        }
    }

    @ParameterizedTest
    @CsvSource({"1, REFUSED", "2, REFUSED", "3, REFUSED", "4, NOT_AUTHORISED", "5, NOT_AUTHORISED"})
    void tellsWhyTheBrokerRefused(byte code, DisconnectReason reason) {
        broker.connectCode = MqttConnectReturnCode.valueOf(code);
        try (Rig rig = new Rig(settings)) {
            assertThat(rig.awaitEnd()).isEqualTo(reason);
        }
    }

    @Test
    void tellsOfARefusedSubscription() {
        broker.grant = MqttQoS.FAILURE;
        try (Rig rig = new Rig(settings)) {
            rig.connect();
            assertThat(rig.refusedSubscriptions).containsExactly(0);
        }
    }
}
