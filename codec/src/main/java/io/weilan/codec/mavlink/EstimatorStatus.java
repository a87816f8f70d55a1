package io.weilan.codec.mavlink;

/** ESTIMATOR_STATUS: the health of PX4's estimator. */
final class EstimatorStatus extends MavlinkMessage {
    EstimatorStatus() {
        super(MessageType.ESTIMATOR_STATUS);
    }

    EstimatorStatus wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    float horizontalAccuracyMetres() {
        return payload.getFloat(32);
    }

    float verticalAccuracyMetres() {
        return payload.getFloat(36);
    }

    int flags() {
        return Short.toUnsignedInt(payload.getShort(40));
    }
}
