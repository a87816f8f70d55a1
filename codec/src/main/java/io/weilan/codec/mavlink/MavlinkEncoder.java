package io.weilan.codec.mavlink;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Writes messages as frames, numbering them.
 *
 * <p>It belongs to one thread. Only the constructor allocates, with signing too.
 */
public final class MavlinkEncoder {
    private final byte[] bytes = new byte[MavlinkFrame.MAX_BYTES];
    private final @Nullable MavlinkSigning signing;
    private int systemId;
    private int componentId;
    private int sequence;

    /** With a key, every MAVLink 2 frame is signed. */
    public MavlinkEncoder(int systemId, int componentId, @Nullable MavlinkSigning signing) {
        this.systemId = systemId;
        this.componentId = componentId;
        this.signing = signing;
    }

    /** Changes whom the frames come from. */
    public void sender(int systemId, int componentId) {
        this.systemId = systemId;
        this.componentId = componentId;
    }

    /** Appends a MAVLink 2 frame. Returns false, and writes nothing, if there is no room. */
    public boolean encode(MavlinkMessage message, ByteBuffer out) {
        int payloadBytes = message.type.length;
        while (payloadBytes > 1 && message.payload.get(payloadBytes - 1) == 0) {
            payloadBytes--;
        }
        bytes[0] = MavlinkFrame.V2_START;
        bytes[2] = (byte) (signing == null ? 0 : MavlinkFrame.SIGNED_FLAG);
        bytes[3] = 0;
        putAddress(4, message);
        bytes[8] = 0;
        bytes[9] = 0;
        int end = putPayload(MavlinkFrame.V2_HEADER_BYTES, message, payloadBytes);
        return emit(signing == null ? end : signing.sign(bytes, end), out);
    }

    /** As {@link #encode}, in MAVLink 1: without extension fields and without a signature. */
    public boolean encodeVersion1(MavlinkMessage message, ByteBuffer out) {
        bytes[0] = MavlinkFrame.V1_START;
        putAddress(2, message);
        return emit(putPayload(MavlinkFrame.V1_HEADER_BYTES, message, message.type.version1Length), out);
    }

    private void putAddress(int at, MavlinkMessage message) {
        bytes[at] = (byte) sequence;
        bytes[at + 1] = (byte) systemId;
        bytes[at + 2] = (byte) componentId;
        bytes[at + 3] = (byte) message.type.id();
    }

    private int putPayload(int at, MavlinkMessage message, int payloadBytes) {
        bytes[1] = (byte) payloadBytes;
        System.arraycopy(message.payload.array(), 0, bytes, at, payloadBytes);
        int crcStart = at + payloadBytes;
        int crc = Crc.add(Crc.of(bytes, 1, crcStart), message.type.crcExtra);
        bytes[crcStart] = (byte) crc;
        bytes[crcStart + 1] = (byte) (crc >>> 8);
        return crcStart + MavlinkFrame.CRC_BYTES;
    }

    private boolean emit(int frameBytes, ByteBuffer out) {
        if (out.remaining() < frameBytes) {
            return false;
        }
        out.put(bytes, 0, frameBytes);
        sequence++;
        return true;
    }
}
