package io.weilan.link.mqtt;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;

/** Encodes packets into the send buffer and hands that to the transport. */
final class PacketWriter {
    /** Publishing leaves this free, so that acknowledgements and pings still fit in a full buffer. */
    private static final int CONTROL_RESERVE_BYTES = 4096;

    private static final int PUBACK_BYTES = 4;
    private static final int EMPTY_PACKET_BYTES = 2;
    private static final byte[] PROTOCOL_NAME = {'M', 'Q', 'T', 'T'};
    private static final int PROTOCOL_LEVEL = 4;
    private static final int CLEAN_SESSION = 0x02;
    private static final int HAS_PASSWORD = 0x40;
    private static final int HAS_USER = 0x80;

    private final MqttSettings settings;
    private final ByteBuffer buffer;

    PacketWriter(MqttSettings settings) {
        this.settings = settings;
        int setUpBytes = Packets.MAX_HEADER_BYTES + Math.max(connectLength(settings), subscribeLength(settings));
        this.buffer = settings.newBuffer(Math.max(settings.sendBufferBytes, setUpBytes) + CONTROL_RESERVE_BYTES);
    }

    int maxPayloadBytes(Topic topic) {
        return settings.sendBufferBytes - Packets.MAX_HEADER_BYTES - field(topic.utf8) - Short.BYTES;
    }

    boolean hasRoomToPublish(Topic topic, int payloadBytes) {
        return payloadBytes <= maxPayloadBytes(topic) - buffer.position();
    }

    /** Room for an acknowledgement, and after it for a PINGREQ and a DISCONNECT. */
    boolean hasRoomToAcknowledge() {
        return buffer.remaining() >= PUBACK_BYTES + 2 * EMPTY_PACKET_BYTES;
    }

    void connect() {
        byte[] user = settings.user;
        byte[] password = settings.password;
        header(Packets.CONNECT, connectLength(settings));
        put(PROTOCOL_NAME);
        buffer.put((byte) PROTOCOL_LEVEL);
        buffer.put((byte) (CLEAN_SESSION | (user == null ? 0 : HAS_USER) | (password == null ? 0 : HAS_PASSWORD)));
        // Rounded up: the broker must not expect a ping sooner than we send one.
        buffer.putShort((short) (TimeUnit.NANOSECONDS.toSeconds(settings.keepAliveNanos - 1) + 1));
        put(settings.clientId);
        if (user != null) {
            put(user);
        }
        if (password != null) {
            put(password);
        }
    }

    void subscribe() {
        header(Packets.SUBSCRIBE, subscribeLength(settings));
        buffer.putShort((short) Packets.SUBSCRIBE_ID);
        for (Subscription subscription : settings.subscriptions) {
            put(subscription.utf8);
            buffer.put((byte) subscription.qos.level);
        }
    }

    void publish(Topic topic, Qos qos, int packetId, byte[] payload, int offset, int length) {
        boolean hasId = qos == Qos.AT_LEAST_ONCE;
        header(Packets.PUBLISH | qos.level << 1, field(topic.utf8) + (hasId ? Short.BYTES : 0) + length);
        put(topic.utf8);
        if (hasId) {
            buffer.putShort((short) packetId);
        }
        buffer.put(payload, offset, length);
    }

    void acknowledge(int packetId) {
        header(Packets.PUBACK, Short.BYTES);
        buffer.putShort((short) packetId);
    }

    /** Queues a packet that has no body, if it fits. */
    boolean empty(int packet) {
        if (buffer.remaining() < EMPTY_PACKET_BYTES) {
            return false;
        }
        header(packet, 0);
        return true;
    }

    /** Returns the bytes that the transport took. */
    int flushTo(Transport transport) throws IOException {
        buffer.flip();
        try {
            transport.write(buffer);
            return buffer.position();
        } finally {
            if (buffer.position() == 0) {
                buffer.position(buffer.limit()).limit(buffer.capacity()); // nothing was sent, so nothing moves
            } else {
                buffer.compact();
            }
        }
    }

    void clear() {
        buffer.clear();
    }

    private void header(int firstByte, int remainingLength) {
        buffer.put((byte) firstByte);
        int rest = remainingLength;
        for (; rest > 0x7F; rest >>>= 7) {
            buffer.put((byte) (rest | 0x80));
        }
        buffer.put((byte) rest);
    }

    private void put(byte[] field) {
        buffer.putShort((short) field.length).put(field);
    }

    private static int field(byte[] bytes) {
        return Short.BYTES + bytes.length;
    }

    private static int connectLength(MqttSettings settings) {
        int levelFlagsAndKeepAlive = 4;
        return field(PROTOCOL_NAME)
                + levelFlagsAndKeepAlive
                + field(settings.clientId)
                + (settings.user == null ? 0 : field(settings.user))
                + (settings.password == null ? 0 : field(settings.password));
    }

    private static int subscribeLength(MqttSettings settings) {
        int length = Short.BYTES;
        for (Subscription subscription : settings.subscriptions) {
            length += field(subscription.utf8) + 1;
        }
        return length;
    }
}
