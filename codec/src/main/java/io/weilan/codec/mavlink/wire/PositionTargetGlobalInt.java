package io.weilan.codec.mavlink.wire;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MessageType;

/** POSITION_TARGET_GLOBAL_INT: where the autopilot is flying to. */
public final class PositionTargetGlobalInt extends MavlinkMessage {
    public PositionTargetGlobalInt() {
        super(MessageType.POSITION_TARGET_GLOBAL_INT);
    }

    public PositionTargetGlobalInt wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    public int latE7() {
        return payload().getInt(4);
    }

    public int lonE7() {
        return payload().getInt(8);
    }

    public float altitudeMetres() {
        return payload().getFloat(12);
    }

    /** POSITION_TARGET_TYPEMASK: a bit for each field that is not used. */
    public int ignored() {
        return Short.toUnsignedInt(payload().getShort(48));
    }

    /** MAV_FRAME. */
    public int coordinateFrame() {
        return Byte.toUnsignedInt(payload().get(50));
    }
}
