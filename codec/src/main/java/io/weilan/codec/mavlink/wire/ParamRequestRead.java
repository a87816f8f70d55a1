package io.weilan.codec.mavlink.wire;

import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MessageType;

/** PARAM_REQUEST_READ: asks for one parameter. */
public final class ParamRequestRead extends MavlinkMessage {
    public ParamRequestRead() {
        super(MessageType.PARAM_REQUEST_READ);
    }

    /** -1 asks by name. */
    public ParamRequestRead index(int value) {
        payload().putShort(0, (short) value);
        return this;
    }

    public ParamRequestRead targetSystem(int value) {
        payload().put(2, (byte) value);
        return this;
    }

    public ParamRequestRead targetComponent(int value) {
        payload().put(3, (byte) value);
        return this;
    }

    public ParamRequestRead name(String value) {
        FixedText.put(payload(), 4, 16, value);
        return this;
    }
}
