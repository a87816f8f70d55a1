package io.weilan.codec.mavlink;

/** SYS_STATUS: the main battery. */
final class SysStatus extends MavlinkMessage {
    SysStatus() {
        super(MessageType.SYS_STATUS);
    }

    SysStatus wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    /** 65535 when unknown. */
    int batteryMillivolts() {
        return Short.toUnsignedInt(payload.getShort(14));
    }

    /** -1 when unknown. */
    int batteryCentiamps() {
        return payload.getShort(16);
    }

    /** -1 when unknown. */
    int batteryPercent() {
        return payload.get(30);
    }
}
