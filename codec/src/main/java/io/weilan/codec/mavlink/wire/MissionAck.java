package io.weilan.codec.mavlink.wire;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MessageType;

/** MISSION_ACK: ends a transfer. */
public final class MissionAck extends MavlinkMessage {
    public MissionAck() {
        super(MessageType.MISSION_ACK);
    }

    public MissionAck wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    public int targetSystem() {
        return Byte.toUnsignedInt(payload().get(0));
    }

    public MissionAck targetSystem(int value) {
        payload().put(0, (byte) value);
        return this;
    }

    public int targetComponent() {
        return Byte.toUnsignedInt(payload().get(1));
    }

    public MissionAck targetComponent(int value) {
        payload().put(1, (byte) value);
        return this;
    }

    /** MAV_MISSION_RESULT. */
    public int result() {
        return Byte.toUnsignedInt(payload().get(2));
    }

    public MissionAck result(int value) {
        payload().put(2, (byte) value);
        return this;
    }

    /** MAV_MISSION_TYPE. */
    public int listType() {
        return Byte.toUnsignedInt(payload().get(3));
    }

    public MissionAck listType(int value) {
        payload().put(3, (byte) value);
        return this;
    }
}
