package io.weilan.codec.mavlink.wire;

import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MessageType;

/** MISSION_REQUEST_LIST: asks how many items a mission or a fence has. */
public final class MissionRequestList extends MavlinkMessage {
    public MissionRequestList() {
        super(MessageType.MISSION_REQUEST_LIST);
    }

    public MissionRequestList targetSystem(int value) {
        payload().put(0, (byte) value);
        return this;
    }

    public MissionRequestList targetComponent(int value) {
        payload().put(1, (byte) value);
        return this;
    }

    /** MAV_MISSION_TYPE. */
    public MissionRequestList listType(int value) {
        payload().put(2, (byte) value);
        return this;
    }
}
