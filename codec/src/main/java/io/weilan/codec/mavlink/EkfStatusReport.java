package io.weilan.codec.mavlink;

/** EKF_STATUS_REPORT: the health of ArduPilot's estimator. */
final class EkfStatusReport extends MavlinkMessage {
    EkfStatusReport() {
        super(MessageType.EKF_STATUS_REPORT);
    }

    EkfStatusReport wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    int flags() {
        return Short.toUnsignedInt(payload.getShort(20));
    }
}
