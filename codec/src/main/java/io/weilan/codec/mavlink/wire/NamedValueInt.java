package io.weilan.codec.mavlink.wire;

import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MessageType;

/** NAMED_VALUE_INT: a number with a name, for a script in the autopilot. */
public final class NamedValueInt extends MavlinkMessage {
    public NamedValueInt() {
        super(MessageType.NAMED_VALUE_INT);
    }

    public NamedValueInt value(int value) {
        payload().putInt(4, value);
        return this;
    }

    public NamedValueInt name(String value) {
        FixedText.put(payload(), 8, 10, value);
        return this;
    }
}
