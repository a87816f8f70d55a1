package io.weilan.codec.mavlink;

/**
 * HEARTBEAT: who is there, and in which mode.
 *
 * <p>It belongs to one thread. No method allocates.
 */
public final class Heartbeat extends MavlinkMessage {
    public Heartbeat() {
        super(MessageType.HEARTBEAT);
    }

    public Heartbeat wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    public long customMode() {
        return Integer.toUnsignedLong(payload.getInt(0));
    }

    public Heartbeat customMode(long value) {
        payload.putInt(0, (int) value);
        return this;
    }

    /** MAV_TYPE. */
    public int vehicleType() {
        return Byte.toUnsignedInt(payload.get(4));
    }

    public Heartbeat vehicleType(int value) {
        payload.put(4, (byte) value);
        return this;
    }

    /** MAV_AUTOPILOT. */
    public int autopilot() {
        return Byte.toUnsignedInt(payload.get(5));
    }

    public Heartbeat autopilot(int value) {
        payload.put(5, (byte) value);
        return this;
    }

    /** MAV_MODE_FLAG bits. */
    public int baseMode() {
        return Byte.toUnsignedInt(payload.get(6));
    }

    public Heartbeat baseMode(int value) {
        payload.put(6, (byte) value);
        return this;
    }

    /** MAV_STATE. */
    public int systemStatus() {
        return Byte.toUnsignedInt(payload.get(7));
    }

    public Heartbeat systemStatus(int value) {
        payload.put(7, (byte) value);
        return this;
    }

    public int mavlinkVersion() {
        return Byte.toUnsignedInt(payload.get(8));
    }

    public Heartbeat mavlinkVersion(int value) {
        payload.put(8, (byte) value);
        return this;
    }
}
