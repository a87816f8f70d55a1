package io.weilan.link.mqtt;

import java.nio.ByteBuffer;

/** Cuts a byte stream, however it is split, into packets. It checks each length before it makes room for it. */
final class PacketReader {
    private enum Part {
        FIRST_BYTE,
        LENGTH,
        CONTROL_BODY,
        TOPIC_LENGTH,
        TOPIC,
        PACKET_ID,
        PAYLOAD
    }

    private static final int MAX_LENGTH_SHIFT = 21;

    final IncomingMessage message;
    private final int maxPayloadBytes;
    private final int subackBytes;
    /** The body of a packet other than PUBLISH, or a two-byte field of that. */
    private final byte[] fields;

    private Part part = Part.FIRST_BYTE;
    private int firstByte;
    private int remainingLength;
    private int lengthShift;
    private int wanted;
    private int filled;
    private int packetId;
    private int payloadBytes;
    private boolean oversized;

    PacketReader(MqttSettings settings) {
        this.message = new IncomingMessage(settings.receiveBufferBytes, settings.subscriptions);
        this.maxPayloadBytes = settings.maxIncomingBytes;
        this.subackBytes = Short.BYTES + settings.subscriptions.length;
        this.fields = new byte[subackBytes];
    }

    /** Consumes bytes up to the end of a packet, and says whether it reached one. */
    boolean next(ByteBuffer in) throws ConnectionFailure {
        while (true) {
            if (part == Part.FIRST_BYTE || part == Part.LENGTH) {
                if (!in.hasRemaining()) {
                    return false;
                }
                headerByte(in.get() & 0xFF);
            } else if (!fill(in)) {
                return false;
            } else if (finishPart()) {
                part = Part.FIRST_BYTE;
                return true;
            }
        }
    }

    /** One of the constants in {@link Packets}. */
    int type() {
        return firstByte & Packets.TYPE_BITS;
    }

    /** Zero for a QoS 0 message. */
    int packetId() {
        return type() == Packets.PUBLISH ? packetId : shortField();
    }

    int bodyByte(int index) {
        return fields[index] & 0xFF;
    }

    boolean oversized() {
        return oversized;
    }

    int payloadBytes() {
        return payloadBytes;
    }

    /** Whether a payload has partly arrived. All later packets wait behind it. */
    boolean insidePayload() {
        return part == Part.PAYLOAD;
    }

    void reset() {
        part = Part.FIRST_BYTE;
        message.release();
    }

    private void headerByte(int value) throws ConnectionFailure {
        if (part == Part.FIRST_BYTE) {
            firstByte = value;
            remainingLength = 0;
            lengthShift = 0;
            part = Part.LENGTH;
            return;
        }
        remainingLength |= (value & 0x7F) << lengthShift;
        if (value <= 0x7F) {
            startBody();
        } else if (lengthShift == MAX_LENGTH_SHIFT) {
            throw ConnectionFailure.protocol("a packet's length runs over four bytes");
        }
        lengthShift += 7;
    }

    private void startBody() throws ConnectionFailure {
        if (type() == Packets.PUBLISH) {
            if ((firstByte & Packets.QOS_BITS) >> 1 > Qos.AT_LEAST_ONCE.level) {
                throw ConnectionFailure.protocol("a message came above the QoS that was subscribed");
            }
            message.flags = firstByte;
            expect(Part.TOPIC_LENGTH, Short.BYTES);
            return;
        }
        int rightLength = switch (firstByte) {
            case Packets.CONNACK, Packets.PUBACK -> Short.BYTES;
            case Packets.SUBACK -> subackBytes;
            case Packets.PINGRESP -> 0;
            default -> -1;
        };
        if (remainingLength != rightLength) {
            throw ConnectionFailure.protocol("unexpected packet 0x" + Integer.toHexString(firstByte) + " of "
                    + remainingLength + " bytes; is this an MQTT port, and does it want TLS?");
        }
        expect(Part.CONTROL_BODY, remainingLength);
    }

    private void expect(Part next, int bytes) throws ConnectionFailure {
        if (bytes > remainingLength) {
            throw ConnectionFailure.protocol("a field runs past the end of its packet");
        }
        remainingLength -= bytes;
        part = next;
        wanted = bytes;
        filled = 0;
    }

    /** Reads the current part into its array, and skips what does not fit. Returns whether the part is complete. */
    private boolean fill(ByteBuffer in) {
        byte[] target = part == Part.PAYLOAD ? message.payload : part == Part.TOPIC ? message.topic : fields;
        int count = Math.min(wanted - filled, in.remaining());
        int kept = Math.min(count, target.length - filled);
        int end = in.position() + count;
        if (kept > 0) {
            in.get(target, filled, kept);
        }
        in.position(end);
        filled += count;
        return filled == wanted;
    }

    /** Returns whether that was the packet's last part. */
    private boolean finishPart() throws ConnectionFailure {
        if (part == Part.TOPIC_LENGTH) {
            expect(Part.TOPIC, shortField());
        } else if (part == Part.TOPIC) {
            oversized = wanted > message.topic.length;
            message.topicLength = Math.min(wanted, message.topic.length);
            expect(Part.PACKET_ID, message.qos() == Qos.AT_LEAST_ONCE ? Short.BYTES : 0);
        } else if (part == Part.PACKET_ID) {
            packetId = wanted == 0 ? 0 : shortField();
            if (wanted != 0 && packetId == 0) {
                throw ConnectionFailure.protocol("a QoS 1 message has packet id 0");
            }
            payloadBytes = remainingLength;
            oversized = oversized || payloadBytes > maxPayloadBytes || !message.reserve(payloadBytes);
            message.length = oversized ? 0 : payloadBytes;
            expect(Part.PAYLOAD, payloadBytes);
        } else {
            return true;
        }
        return false;
    }

    private int shortField() {
        return bodyByte(0) << 8 | bodyByte(1);
    }
}
