package io.weilan.codec.mavlink;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * A flyweight over the payload of one message. A new one has a zeroed payload of its own, to fill and hand to a
 * {@link MavlinkEncoder}. After {@code wrap(frame)} it shows that frame's payload instead, until the framer moves on.
 *
 * <p>It belongs to one thread. Only the constructor allocates.
 */
public abstract class MavlinkMessage {
    final MessageType type;
    ByteBuffer payload;

    protected MavlinkMessage(MessageType type) {
        this.type = type;
        payload = ByteBuffer.allocate(type.length).order(ByteOrder.LITTLE_ENDIAN);
    }

    protected final ByteBuffer payload() {
        return payload;
    }

    protected final void pointAt(MavlinkFrame frame) {
        if (frame.type != type) {
            throw new IllegalArgumentException("the frame holds " + frame.type + ", not " + type);
        }
        payload = frame.payload;
    }

    static int element(int arrayOffset, int elementBytes, int index, int count) {
        return arrayOffset + elementBytes * Objects.checkIndex(index, count);
    }
}
