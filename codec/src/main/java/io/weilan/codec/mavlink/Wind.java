package io.weilan.codec.mavlink;

/** WIND: ArduPilot's wind. */
final class Wind extends MavlinkMessage {
    Wind() {
        super(MessageType.WIND);
    }

    Wind wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    float fromDegrees() {
        return payload.getFloat(0);
    }

    float metresPerSecond() {
        return payload.getFloat(4);
    }
}
