package io.weilan.codec.mavlink.wire;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MessageType;

/** POSITION_TARGET_LOCAL_NED: the velocity that the autopilot has been told to fly. */
public final class PositionTargetLocalNed extends MavlinkMessage {
    public PositionTargetLocalNed() {
        super(MessageType.POSITION_TARGET_LOCAL_NED);
    }

    public PositionTargetLocalNed wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    public float northMetresPerSecond() {
        return payload().getFloat(16);
    }

    public float eastMetresPerSecond() {
        return payload().getFloat(20);
    }

    public float downMetresPerSecond() {
        return payload().getFloat(24);
    }

    /** POSITION_TARGET_TYPEMASK: a bit for each field that is not used. */
    public int ignored() {
        return Short.toUnsignedInt(payload().getShort(48));
    }
}
