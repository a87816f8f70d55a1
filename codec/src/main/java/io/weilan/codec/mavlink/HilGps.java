package io.weilan.codec.mavlink;

/**
 * HIL_GPS: a simulated satellite receiver (annex B.8.4 of the automation-level draft).
 *
 * <p>It belongs to one thread. No method allocates.
 */
public final class HilGps extends MavlinkMessage {
    public HilGps() {
        super(MessageType.HIL_GPS);
    }

    public HilGps wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    public long timeMicros() {
        return payload.getLong(0);
    }

    public HilGps timeMicros(long value) {
        payload.putLong(0, value);
        return this;
    }

    public int latE7() {
        return payload.getInt(8);
    }

    public HilGps latE7(int value) {
        payload.putInt(8, value);
        return this;
    }

    public int lonE7() {
        return payload.getInt(12);
    }

    public HilGps lonE7(int value) {
        payload.putInt(12, value);
        return this;
    }

    public int altitudeMillimetres() {
        return payload.getInt(16);
    }

    public HilGps altitudeMillimetres(int value) {
        payload.putInt(16, value);
        return this;
    }

    /** 65535 when unknown, as are the next two. */
    public int horizontalDilutionE2() {
        return Short.toUnsignedInt(payload.getShort(20));
    }

    public HilGps horizontalDilutionE2(int value) {
        payload.putShort(20, (short) value);
        return this;
    }

    public int verticalDilutionE2() {
        return Short.toUnsignedInt(payload.getShort(22));
    }

    public HilGps verticalDilutionE2(int value) {
        payload.putShort(22, (short) value);
        return this;
    }

    public int speedCentimetresPerSecond() {
        return Short.toUnsignedInt(payload.getShort(24));
    }

    public HilGps speedCentimetresPerSecond(int value) {
        payload.putShort(24, (short) value);
        return this;
    }

    public int northCentimetresPerSecond() {
        return payload.getShort(26);
    }

    public HilGps northCentimetresPerSecond(int value) {
        payload.putShort(26, (short) value);
        return this;
    }

    public int eastCentimetresPerSecond() {
        return payload.getShort(28);
    }

    public HilGps eastCentimetresPerSecond(int value) {
        payload.putShort(28, (short) value);
        return this;
    }

    public int downCentimetresPerSecond() {
        return payload.getShort(30);
    }

    public HilGps downCentimetresPerSecond(int value) {
        payload.putShort(30, (short) value);
        return this;
    }

    /** 65535 when unknown. */
    public int courseCentidegrees() {
        return Short.toUnsignedInt(payload.getShort(32));
    }

    public HilGps courseCentidegrees(int value) {
        payload.putShort(32, (short) value);
        return this;
    }

    public int fixType() {
        return Byte.toUnsignedInt(payload.get(34));
    }

    public HilGps fixType(int value) {
        payload.put(34, (byte) value);
        return this;
    }

    /** 255 when unknown. */
    public int satellites() {
        return Byte.toUnsignedInt(payload.get(35));
    }

    public HilGps satellites(int value) {
        payload.put(35, (byte) value);
        return this;
    }

    public int receiverId() {
        return Byte.toUnsignedInt(payload.get(36));
    }

    public HilGps receiverId(int value) {
        payload.put(36, (byte) value);
        return this;
    }

    /** 0 when unknown, 36000 for north. */
    public int yawCentidegrees() {
        return Short.toUnsignedInt(payload.getShort(37));
    }

    public HilGps yawCentidegrees(int value) {
        payload.putShort(37, (short) value);
        return this;
    }
}
