package io.weilan.codec.mavlink;

/** LOCAL_POSITION_NED: position and velocity from the estimator's origin. */
final class LocalPositionNed extends MavlinkMessage {
    LocalPositionNed() {
        super(MessageType.LOCAL_POSITION_NED);
    }

    LocalPositionNed wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    float northMetres() {
        return payload.getFloat(4);
    }

    float eastMetres() {
        return payload.getFloat(8);
    }

    float downMetres() {
        return payload.getFloat(12);
    }

    float northMetresPerSecond() {
        return payload.getFloat(16);
    }

    float eastMetresPerSecond() {
        return payload.getFloat(20);
    }

    float downMetresPerSecond() {
        return payload.getFloat(24);
    }
}
