package io.weilan.codec.mavlink;

/**
 * GLOBAL_POSITION_INT: the estimated position, which carries no flag of validity.
 *
 * <p>It belongs to one thread. No method allocates.
 */
public final class GlobalPositionInt extends MavlinkMessage {
    public GlobalPositionInt() {
        super(MessageType.GLOBAL_POSITION_INT);
    }

    public GlobalPositionInt wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    public long bootMillis() {
        return Integer.toUnsignedLong(payload.getInt(0));
    }

    public GlobalPositionInt bootMillis(long value) {
        payload.putInt(0, (int) value);
        return this;
    }

    public int latE7() {
        return payload.getInt(4);
    }

    public GlobalPositionInt latE7(int value) {
        payload.putInt(4, value);
        return this;
    }

    public int lonE7() {
        return payload.getInt(8);
    }

    public GlobalPositionInt lonE7(int value) {
        payload.putInt(8, value);
        return this;
    }

    /** Above mean sea level. */
    public int altitudeMillimetres() {
        return payload.getInt(12);
    }

    public GlobalPositionInt altitudeMillimetres(int value) {
        payload.putInt(12, value);
        return this;
    }

    /** Above home. */
    public int heightMillimetres() {
        return payload.getInt(16);
    }

    public GlobalPositionInt heightMillimetres(int value) {
        payload.putInt(16, value);
        return this;
    }

    public int northCentimetresPerSecond() {
        return payload.getShort(20);
    }

    public GlobalPositionInt northCentimetresPerSecond(int value) {
        payload.putShort(20, (short) value);
        return this;
    }

    public int eastCentimetresPerSecond() {
        return payload.getShort(22);
    }

    public GlobalPositionInt eastCentimetresPerSecond(int value) {
        payload.putShort(22, (short) value);
        return this;
    }

    public int downCentimetresPerSecond() {
        return payload.getShort(24);
    }

    public GlobalPositionInt downCentimetresPerSecond(int value) {
        payload.putShort(24, (short) value);
        return this;
    }

    /** 65535 when unknown. */
    public int headingCentidegrees() {
        return Short.toUnsignedInt(payload.getShort(26));
    }

    public GlobalPositionInt headingCentidegrees(int value) {
        payload.putShort(26, (short) value);
        return this;
    }
}
