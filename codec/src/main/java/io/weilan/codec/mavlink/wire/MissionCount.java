package io.weilan.codec.mavlink.wire;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MessageType;

/** MISSION_COUNT: announces a list of items. */
public final class MissionCount extends MavlinkMessage {
    public MissionCount() {
        super(MessageType.MISSION_COUNT);
    }

    public MissionCount wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    public int count() {
        return Short.toUnsignedInt(payload().getShort(0));
    }

    public MissionCount count(int value) {
        payload().putShort(0, (short) value);
        return this;
    }

    public int targetSystem() {
        return Byte.toUnsignedInt(payload().get(2));
    }

    public MissionCount targetSystem(int value) {
        payload().put(2, (byte) value);
        return this;
    }

    public int targetComponent() {
        return Byte.toUnsignedInt(payload().get(3));
    }

    public MissionCount targetComponent(int value) {
        payload().put(3, (byte) value);
        return this;
    }

    /** MAV_MISSION_TYPE. */
    public int listType() {
        return Byte.toUnsignedInt(payload().get(4));
    }

    public MissionCount listType(int value) {
        payload().put(4, (byte) value);
        return this;
    }
}
