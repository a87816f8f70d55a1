package io.weilan.codec.mavlink;

/** ALTITUDE: PX4's heights. */
final class Altitude extends MavlinkMessage {
    Altitude() {
        super(MessageType.ALTITUDE);
    }

    Altitude wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    /** Negative or NaN when unknown. */
    float bottomClearanceMetres() {
        return payload.getFloat(28);
    }
}
