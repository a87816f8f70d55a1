package io.weilan.codec.mavlink;

/** ATTITUDE: angles and body rates. */
final class Attitude extends MavlinkMessage {
    Attitude() {
        super(MessageType.ATTITUDE);
    }

    Attitude wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    /** Positive to the right. */
    float rollRadians() {
        return payload.getFloat(4);
    }

    float pitchRadians() {
        return payload.getFloat(8);
    }

    float yawRadians() {
        return payload.getFloat(12);
    }

    float rollRadiansPerSecond() {
        return payload.getFloat(16);
    }

    float pitchRadiansPerSecond() {
        return payload.getFloat(20);
    }

    float yawRadiansPerSecond() {
        return payload.getFloat(24);
    }
}
