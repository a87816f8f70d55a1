package io.weilan.link.mqtt;

import io.weilan.link.support.Counters;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The exchange of MQTT packets on a connection. Its buffers are made once, and reused for each new connection. */
final class Session {
    private enum Stage {
        ENDED,
        AWAITING_CONNACK,
        AWAITING_SUBACK,
        READY
    }

    private static final Logger LOG = LoggerFactory.getLogger(MqttClient.class);
    private static final int PACKETS_PER_STEP = 256;

    final PacketWriter writer;
    final InFlightWindow window;
    private final MqttSettings settings;
    private final MqttListener listener;
    private final Counters<MqttCounter> counters;
    private final Runnable whenReady;
    private final PacketReader reader;
    private final KeepAlive keepAlive;
    /** Ready to be drained. */
    private final ByteBuffer received;

    private @Nullable Transport transport;
    private Stage stage = Stage.ENDED;
    private long nowNanos;
    private long connectClockNanos;

    Session(MqttSettings settings, MqttListener listener, Counters<MqttCounter> counters, Runnable whenReady) {
        this.settings = settings;
        this.listener = listener;
        this.counters = counters;
        this.whenReady = whenReady;
        this.writer = new PacketWriter(settings);
        this.window = new InFlightWindow(settings.maxInFlight);
        this.reader = new PacketReader(settings);
        this.keepAlive = new KeepAlive(settings);
        this.received = settings.newBuffer(settings.receiveBufferBytes).flip();
    }

    void begin(Transport connected, long attemptStartNanos, long nowNanos) {
        transport = connected;
        stage = Stage.AWAITING_CONNACK;
        connectClockNanos = attemptStartNanos;
        keepAlive.start(nowNanos);
        writer.connect();
    }

    /** Closes the connection. The messages in flight are forgotten. */
    void end() {
        if (transport != null) {
            transport.close();
        }
        transport = null;
        stage = Stage.ENDED;
        window.clear();
        writer.clear();
        reader.reset();
        received.limit(0);
    }

    /** Sends what is queued and a DISCONNECT, as far as the socket takes them at once. */
    void sendDisconnect() throws IOException {
        if (stage == Stage.READY && writer.empty(Packets.DISCONNECT)) {
            flush();
        }
    }

    boolean isReceivingMessage() {
        return reader.insidePayload();
    }

    int step(long nowNanos) throws IOException {
        this.nowNanos = nowNanos;
        int work = receive();
        if (stage == Stage.ENDED) {
            return work;
        }
        if (stage != Stage.READY && nowNanos - connectClockNanos >= settings.connectTimeoutNanos) {
            throw new ConnectionFailure(DisconnectReason.CONNECT_TIMEOUT, "the broker did not answer in time");
        }
        if (stage != Stage.AWAITING_CONNACK) {
            keepAlive.check(nowNanos, window);
            if (keepAlive.startPingIfDue(nowNanos) && writer.empty(Packets.PINGREQ)) {
                counters.increment(MqttCounter.PINGS);
            }
        }
        return work + flush();
    }

    PublishResult publish(Topic topic, byte[] payload, int offset, int length, Qos qos, long token) {
        Objects.checkFromIndexSize(offset, length, payload.length);
        if (length > writer.maxPayloadBytes(topic)) {
            return PublishResult.TOO_LARGE;
        }
        if (stage != Stage.READY) {
            return PublishResult.NOT_CONNECTED;
        }
        if (qos == Qos.AT_LEAST_ONCE && window.free() == 0) {
            return PublishResult.WINDOW_FULL;
        }
        if (!writer.hasRoomToPublish(topic, length)) {
            return PublishResult.BUFFER_FULL;
        }
        int packetId = qos == Qos.AT_LEAST_ONCE ? window.open(token, nowNanos) : 0;
        writer.publish(topic, qos, packetId, payload, offset, length);
        counters.increment(MqttCounter.PUBLISHED);
        return PublishResult.ACCEPTED;
    }

    private int flush() throws IOException {
        int bytes = writer.flushTo(Objects.requireNonNull(transport));
        if (bytes == 0) {
            return 0;
        }
        keepAlive.sent(nowNanos);
        counters.add(MqttCounter.BYTES_SENT, bytes);
        return 1;
    }

    private int receive() throws IOException {
        int work = 0;
        boolean wasInsidePayload = reader.insidePayload();
        if (!received.hasRemaining()) {
            try {
                Objects.requireNonNull(transport).read(received.clear());
            } finally {
                received.flip();
            }
            if (!received.hasRemaining()) {
                return 0;
            }
            work++;
            keepAlive.heard(nowNanos);
            counters.add(MqttCounter.BYTES_RECEIVED, received.remaining());
        }
        int packets = 0;
        // If the listener ends the session, the buffer is emptied and this loop stops.
        while (packets < PACKETS_PER_STEP && writer.hasRoomToAcknowledge() && reader.next(received)) {
            packets++;
            dispatch();
        }
        if (wasInsidePayload && work > 0 && packets == 0) {
            // A long message is still arriving, and the replies are behind it, so their timeouts restart.
            keepAlive.restartAckTimer(nowNanos);
            connectClockNanos = nowNanos;
        }
        return work + packets;
    }

    private void dispatch() throws ConnectionFailure {
        int type = reader.type();
        if ((type == Packets.CONNACK) != (stage == Stage.AWAITING_CONNACK)) {
            throw ConnectionFailure.protocol("CONNACK must be the first packet, and come once");
        }
        switch (type) {
            case Packets.CONNACK -> onConnack(reader.bodyByte(1));
            case Packets.SUBACK -> onSuback();
            case Packets.PUBACK -> onPuback(reader.packetId());
            case Packets.PUBLISH -> onPublish();
            default -> {} // a PINGRESP needs nothing more: any received byte resets the keep-alive
        }
    }

    private void onConnack(int code) throws ConnectionFailure {
        switch (code) {
            case 0 -> {}
            case 1 -> throw new ConnectionFailure(DisconnectReason.REFUSED, "the broker does not speak MQTT 3.1.1");
            case 2 -> throw new ConnectionFailure(DisconnectReason.REFUSED, "the broker refused the client id");
            case 3 -> throw new ConnectionFailure(DisconnectReason.REFUSED, "the broker is unavailable");
            case 4 -> throw new ConnectionFailure(DisconnectReason.NOT_AUTHORISED, "bad user name or password");
            case 5 -> throw new ConnectionFailure(DisconnectReason.NOT_AUTHORISED, "the client is not authorised");
            default -> throw ConnectionFailure.protocol("unknown CONNACK code " + code);
        }
        if (settings.subscriptions.length == 0) {
            stage = Stage.READY;
            whenReady.run();
        } else {
            stage = Stage.AWAITING_SUBACK;
            writer.subscribe();
        }
    }

    private void onSuback() throws ConnectionFailure {
        if (stage != Stage.AWAITING_SUBACK || reader.packetId() != Packets.SUBSCRIBE_ID) {
            throw ConnectionFailure.protocol("a SUBACK answers no SUBSCRIBE");
        }
        for (int i = 0; i < settings.subscriptions.length; i++) {
            if (reader.bodyByte(Short.BYTES + i) >= Packets.SUBSCRIPTION_REFUSED) {
                LOG.warn("MQTT {}: the broker refused the subscription {}", settings, settings.subscriptions[i].filter);

                listener.onSubscriptionRefused(i);
            }
        }
        if (stage != Stage.ENDED) {
            stage = Stage.READY;
            whenReady.run();
        }
    }

    private void onPuback(int packetId) {
        if (window.isOpen(packetId)) {
            counters.increment(MqttCounter.ACKNOWLEDGED);
            listener.onAcknowledged(window.close(packetId));
        } else {
            counters.increment(MqttCounter.STRAY_ACKS);
        }
    }

    private void onPublish() {
        if (reader.message.qos() == Qos.AT_LEAST_ONCE) {
            writer.acknowledge(reader.packetId());
        }
        try {
            if (reader.oversized()) {
                counters.increment(MqttCounter.OVERSIZED);
                listener.onOversized(reader.message, reader.payloadBytes());
            } else {
                counters.increment(MqttCounter.RECEIVED);
                listener.onMessage(reader.message);
            }
        } finally {
            reader.message.release();
        }
    }
}
