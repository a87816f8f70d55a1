package io.weilan.codec.mavlink;

/** GPS2_RAW: the second satellite receiver. */
final class Gps2Raw extends MavlinkMessage {
    Gps2Raw() {
        super(MessageType.GPS2_RAW);
    }

    Gps2Raw wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    int fixType() {
        return Byte.toUnsignedInt(payload.get(32));
    }
}
