package io.weilan.codec.mavlink;

/** EXTENDED_SYS_STATE: whether the aircraft flies, and how. */
final class ExtendedSysState extends MavlinkMessage {
    ExtendedSysState() {
        super(MessageType.EXTENDED_SYS_STATE);
    }

    ExtendedSysState wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    /** MAV_VTOL_STATE. */
    int vtolState() {
        return Byte.toUnsignedInt(payload.get(0));
    }

    /** MAV_LANDED_STATE. */
    int landedState() {
        return Byte.toUnsignedInt(payload.get(1));
    }
}
