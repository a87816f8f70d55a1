package io.weilan.codec.mavlink;

/** VFR_HUD: airspeed and throttle. */
final class VfrHud extends MavlinkMessage {
    VfrHud() {
        super(MessageType.VFR_HUD);
    }

    VfrHud wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    float airspeedMetresPerSecond() {
        return payload.getFloat(0);
    }

    int throttlePercent() {
        return Short.toUnsignedInt(payload.getShort(18));
    }
}
