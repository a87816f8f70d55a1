package io.weilan.codec.mavlink;

/** SYSTEM_TIME: the autopilot's clocks. */
final class SystemTime extends MavlinkMessage {
    SystemTime() {
        super(MessageType.SYSTEM_TIME);
    }

    SystemTime wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    /** 0 when unknown. */
    long utcMicros() {
        return payload.getLong(0);
    }

    long bootMillis() {
        return Integer.toUnsignedLong(payload.getInt(8));
    }
}
