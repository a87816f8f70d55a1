package io.weilan.codec.mavlink.wire;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MessageType;

/** MISSION_REQUEST_INT: asks for one item. */
public final class MissionRequestInt extends MavlinkMessage {
    public MissionRequestInt() {
        super(MessageType.MISSION_REQUEST_INT);
    }

    public MissionRequestInt wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    public int item() {
        return Short.toUnsignedInt(payload().getShort(0));
    }

    public MissionRequestInt item(int value) {
        payload().putShort(0, (short) value);
        return this;
    }

    public int targetSystem() {
        return Byte.toUnsignedInt(payload().get(2));
    }

    public MissionRequestInt targetSystem(int value) {
        payload().put(2, (byte) value);
        return this;
    }

    public int targetComponent() {
        return Byte.toUnsignedInt(payload().get(3));
    }

    public MissionRequestInt targetComponent(int value) {
        payload().put(3, (byte) value);
        return this;
    }

    /** MAV_MISSION_TYPE. */
    public int listType() {
        return Byte.toUnsignedInt(payload().get(4));
    }

    public MissionRequestInt listType(int value) {
        payload().put(4, (byte) value);
        return this;
    }
}
