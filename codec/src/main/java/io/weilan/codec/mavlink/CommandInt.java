package io.weilan.codec.mavlink;

/**
 * COMMAND_INT: a command with an exact position.
 *
 * <p>It belongs to one thread. No method allocates.
 */
public final class CommandInt extends MavlinkMessage {
    public CommandInt() {
        super(MessageType.COMMAND_INT);
    }

    /** Index 0 is param1. */
    public CommandInt param(int index, float value) {
        payload.putFloat(element(0, 4, index, 4), value);
        return this;
    }

    public CommandInt latE7(int value) {
        payload.putInt(16, value);
        return this;
    }

    public CommandInt lonE7(int value) {
        payload.putInt(20, value);
        return this;
    }

    public CommandInt altitudeMetres(float value) {
        payload.putFloat(24, value);
        return this;
    }

    public CommandInt command(int value) {
        payload.putShort(28, (short) value);
        return this;
    }

    public CommandInt targetSystem(int value) {
        payload.put(30, (byte) value);
        return this;
    }

    public CommandInt targetComponent(int value) {
        payload.put(31, (byte) value);
        return this;
    }

    /** MAV_FRAME. */
    public CommandInt coordinateFrame(int value) {
        payload.put(32, (byte) value);
        return this;
    }
}
