package io.weilan.link.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.handler.codec.mqtt.MqttMessage;
import io.netty.handler.codec.mqtt.MqttMessageType;
import io.weilan.testkit.Await;
import io.weilan.testkit.FakeClocks;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A client on a clock that stands still until moved, and all that its listener heard. */
class Rig implements MqttListener, AutoCloseable {
    static final Topic UP = Topic.of("uav/A/up");
    static final String DOWN = "uav/A/down";
    static final Duration LONGEST_BACKOFF = Duration.ofSeconds(10);

    @SuppressWarnings("ArrayRecordComponent") // never compared whole
    record Heard(String topic, byte[] payload, int subscription, boolean retained, Qos qos) {}

    final FakeClocks clocks = new FakeClocks();
    final MqttClient client;
    final List<Heard> messages = new ArrayList<>();
    final List<Integer> oversized = new ArrayList<>();
    final List<Long> acknowledged = new ArrayList<>();
    final List<Integer> refusedSubscriptions = new ArrayList<>();
    /** Why each connection or attempt ended. */
    final List<DisconnectReason> ends = new ArrayList<>();

    Rig(MqttSettings settings) {
        this(settings, InetAddress::getAllByName);
    }

    Rig(MqttSettings settings, ConnectAttempt.Resolver resolver) {
        client = new MqttClient(settings, this, resolver);
    }

    static MqttSettings settings(URI broker) {
        return new MqttSettings(BrokerAddress.of(broker), "A").subscribe(DOWN, Qos.AT_LEAST_ONCE);
    }

    static MqttSettings withSendBuffer(MqttSettings settings, int bytes) {
        settings.sendBufferBytes = bytes;
        return settings;
    }

    static MqttSettings withReceiveBuffer(MqttSettings settings, int bytes) {
        settings.receiveBufferBytes = bytes;
        return settings;
    }

    int step() {
        return client.doWork(clocks.monotonicNanos());
    }

    void stepUntil(String what, BooleanSupplier condition) {
        Await.until(what, () -> {
            boolean busy = true;
            while (busy && !condition.getAsBoolean()) {
                busy = step() > 0;
            }
            return condition.getAsBoolean();
        });
    }

    void stepAfter(Duration time) {
        clocks.advanceNanos(time.toNanos());
        step();
    }

    /** Skips any back-off, and says whether the one attempt that follows succeeds. */
    boolean attempt() {
        int endsBefore = ends.size();
        stepAfter(LONGEST_BACKOFF);
        stepUntil("the attempt is over", () -> client.isConnected() || ends.size() > endsBefore);
        return client.isConnected();
    }

    void connect() {
        assertThat(attempt()).as(client::lastProblem).isTrue();
    }

    DisconnectReason awaitEnd() {
        stepUntil("the connection ends", () -> !ends.isEmpty());
        return ends.remove(0);
    }

    /** The next packet of a type that the broker got, skipping others. */
    MqttMessage awaitPacket(NettyBroker broker, MqttMessageType type) {
        while (true) {
            stepUntil("the broker has " + type, () -> !broker.received.isEmpty());
            MqttMessage packet = broker.received.remove();
            assertThat(packet.decoderResult().cause()).isNull();
            if (packet.fixedHeader().messageType() == type) {
                return packet;
            }
        }
    }

    PublishResult offer(byte[] payload, long token) {
        return client.publish(UP, payload, 0, payload.length, Qos.AT_LEAST_ONCE, token);
    }

    /** Steps until there is room. */
    void publish(byte[] payload, long token) {
        boolean[] accepted = {false};
        stepUntil("there is room", () -> {
            accepted[0] = accepted[0] || offer(payload, token) == PublishResult.ACCEPTED;
            return accepted[0];
        });
    }

    @Override
    public void onMessage(IncomingMessage message) {
        messages.add(new Heard(
                message.topic(), message.keepPayload(), message.subscription(), message.retained(), message.qos()));
    }

    @Override
    public void onOversized(IncomingMessage message, int payloadBytes) {
        oversized.add(payloadBytes);
    }

    @Override
    public void onAcknowledged(long token) {
        acknowledged.add(token);
    }

    @Override
    public void onSubscriptionRefused(int subscription) {
        refusedSubscriptions.add(subscription);
    }

    @Override
    public void onDisconnected(DisconnectReason reason) {
        ends.add(reason);
    }

    @Override
    public void onConnectFailed(DisconnectReason reason) {
        ends.add(reason);
    }

    @Override
    public void close() {
        client.close();
    }
}
