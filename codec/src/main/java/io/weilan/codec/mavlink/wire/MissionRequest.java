package io.weilan.codec.mavlink.wire;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MessageType;

/** MISSION_REQUEST: the older request for one item, which ArduPilot still sends. */
public final class MissionRequest extends MavlinkMessage {
    public MissionRequest() {
        super(MessageType.MISSION_REQUEST);
    }

    public MissionRequest wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    public int item() {
        return Short.toUnsignedInt(payload().getShort(0));
    }

    public int targetSystem() {
        return Byte.toUnsignedInt(payload().get(2));
    }

    public int targetComponent() {
        return Byte.toUnsignedInt(payload().get(3));
    }

    /** MAV_MISSION_TYPE. */
    public int listType() {
        return Byte.toUnsignedInt(payload().get(4));
    }
}
