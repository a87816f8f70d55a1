package io.weilan.codec.mavlink.wire;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MessageType;
import java.util.Objects;

/** RC_CHANNELS: the positions of the pilot's sticks and switches. */
public final class RcChannels extends MavlinkMessage {
    public RcChannels() {
        super(MessageType.RC_CHANNELS);
    }

    public RcChannels wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    /** Index 0 is channel 1. */
    public int micros(int index) {
        return Short.toUnsignedInt(payload().getShort(4 + 2 * Objects.checkIndex(index, 18)));
    }

    /** 0 without a radio. */
    public int channels() {
        return Byte.toUnsignedInt(payload().get(40));
    }
}
