package io.weilan.codec.mavlink;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The frame that a {@link MavlinkFramer} found last. Wrap it in the flyweight of its type to read the payload, in
 * which every field that was trimmed off is zero.
 *
 * <pre>
 * MAVLink 1:  FE length sequence system component id                 payload crc(2)
 * MAVLink 2:  FD length incompatible compatible sequence system component id(3)
 *                                                                    payload crc(2) [link time(6) signature(6)]
 * </pre>
 *
 * <p>It belongs to the thread of its framer. No method allocates.
 */
public final class MavlinkFrame {
    /** The size of the longest frame. */
    public static final int MAX_BYTES = 280;

    static final byte V1_START = (byte) 0xFE;
    static final byte V2_START = (byte) 0xFD;
    static final int V1_HEADER_BYTES = 6;
    static final int V2_HEADER_BYTES = 10;
    static final int CRC_BYTES = 2;
    static final int SIGNED_FLAG = 1;

    final ByteBuffer payload = ByteBuffer.allocate(255).order(ByteOrder.LITTLE_ENDIAN);
    MessageType type = MessageType.HEARTBEAT;
    int version;
    int systemId;
    int componentId;

    MavlinkFrame() {}

    public MessageType type() {
        return type;
    }

    /** 1 or 2. */
    public int version() {
        return version;
    }

    public int systemId() {
        return systemId;
    }

    public int componentId() {
        return componentId;
    }
}
