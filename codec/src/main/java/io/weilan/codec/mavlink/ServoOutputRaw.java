package io.weilan.codec.mavlink;

/** SERVO_OUTPUT_RAW: pulse widths; 0 for an unused output. */
final class ServoOutputRaw extends MavlinkMessage {
    ServoOutputRaw() {
        super(MessageType.SERVO_OUTPUT_RAW);
    }

    ServoOutputRaw wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    /** Outputs 1 to 8. */
    int lowMicros(int index) {
        return Short.toUnsignedInt(payload.getShort(element(4, 2, index, 8)));
    }

    int port() {
        return Byte.toUnsignedInt(payload.get(20));
    }

    /** Outputs 9 to 16. */
    int highMicros(int index) {
        return Short.toUnsignedInt(payload.getShort(element(21, 2, index, 8)));
    }
}
