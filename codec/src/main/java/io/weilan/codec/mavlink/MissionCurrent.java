package io.weilan.codec.mavlink;

/** MISSION_CURRENT: progress along the mission. */
final class MissionCurrent extends MavlinkMessage {
    MissionCurrent() {
        super(MessageType.MISSION_CURRENT);
    }

    MissionCurrent wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    int item() {
        return Short.toUnsignedInt(payload.getShort(0));
    }

    /** 0 when not reported, 65535 without a mission. */
    int items() {
        return Short.toUnsignedInt(payload.getShort(2));
    }
}
