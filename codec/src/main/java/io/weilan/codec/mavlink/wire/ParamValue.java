package io.weilan.codec.mavlink.wire;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MessageType;

/** PARAM_VALUE: one parameter. */
public final class ParamValue extends MavlinkMessage {
    public ParamValue() {
        super(MessageType.PARAM_VALUE);
    }

    public ParamValue wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    /** PX4 puts the bits of a whole number here, where ArduPilot converts it. */
    public float value() {
        return payload().getFloat(0);
    }

    /** MAV_PARAM_TYPE. */
    public int valueType() {
        return Byte.toUnsignedInt(payload().get(24));
    }

    public boolean isNamed(String name) {
        return FixedText.matches(payload(), 8, 16, name);
    }
}
