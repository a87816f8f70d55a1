package io.weilan.codec.mavlink;

/** DISTANCE_SENSOR: a range finder. */
final class DistanceSensor extends MavlinkMessage {
    DistanceSensor() {
        super(MessageType.DISTANCE_SENSOR);
    }

    DistanceSensor wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    int minCentimetres() {
        return Short.toUnsignedInt(payload.getShort(4));
    }

    int maxCentimetres() {
        return Short.toUnsignedInt(payload.getShort(6));
    }

    int rangeCentimetres() {
        return Short.toUnsignedInt(payload.getShort(8));
    }

    /** 25 is downward. */
    int orientation() {
        return Byte.toUnsignedInt(payload.get(12));
    }
}
