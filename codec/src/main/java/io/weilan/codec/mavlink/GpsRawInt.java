package io.weilan.codec.mavlink;

/** GPS_RAW_INT: the first satellite receiver. */
final class GpsRawInt extends MavlinkMessage {
    GpsRawInt() {
        super(MessageType.GPS_RAW_INT);
    }

    GpsRawInt wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    int latE7() {
        return payload.getInt(8);
    }

    int lonE7() {
        return payload.getInt(12);
    }

    int altitudeMillimetres() {
        return payload.getInt(16);
    }

    /** 65535 when unknown, as are the next three. */
    int horizontalDilutionE2() {
        return Short.toUnsignedInt(payload.getShort(20));
    }

    int verticalDilutionE2() {
        return Short.toUnsignedInt(payload.getShort(22));
    }

    int speedCentimetresPerSecond() {
        return Short.toUnsignedInt(payload.getShort(24));
    }

    int courseCentidegrees() {
        return Short.toUnsignedInt(payload.getShort(26));
    }

    int fixType() {
        return Byte.toUnsignedInt(payload.get(28));
    }

    /** 255 when unknown. */
    int satellites() {
        return Byte.toUnsignedInt(payload.get(29));
    }

    /** 0 when absent, as is the next. */
    long horizontalAccuracyMillimetres() {
        return Integer.toUnsignedLong(payload.getInt(34));
    }

    long verticalAccuracyMillimetres() {
        return Integer.toUnsignedLong(payload.getInt(38));
    }
}
