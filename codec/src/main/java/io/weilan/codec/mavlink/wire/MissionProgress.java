package io.weilan.codec.mavlink.wire;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MessageType;

/** MISSION_CURRENT: the item being flown, and which mission is stored. */
public final class MissionProgress extends MavlinkMessage {
    public MissionProgress() {
        super(MessageType.MISSION_CURRENT);
    }

    public MissionProgress wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    public int item() {
        return Short.toUnsignedInt(payload().getShort(0));
    }

    /** 0 when not reported, 65535 without a mission. */
    public int items() {
        return Short.toUnsignedInt(payload().getShort(2));
    }

    /** A checksum of PX4's mission; 0 when not reported. */
    public int missionId() {
        return payload().getInt(6);
    }
}
