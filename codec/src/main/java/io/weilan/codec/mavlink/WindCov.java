package io.weilan.codec.mavlink;

/** WIND_COV: PX4's wind, as the velocity of the air. */
final class WindCov extends MavlinkMessage {
    WindCov() {
        super(MessageType.WIND_COV);
    }

    WindCov wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    float northMetresPerSecond() {
        return payload.getFloat(8);
    }

    float eastMetresPerSecond() {
        return payload.getFloat(12);
    }
}
