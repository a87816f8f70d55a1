package io.weilan.codec.mavlink;

/**
 * COMMAND_LONG: a command.
 *
 * <p>It belongs to one thread. No method allocates.
 */
public final class CommandLong extends MavlinkMessage {
    public CommandLong() {
        super(MessageType.COMMAND_LONG);
    }

    public CommandLong wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    /** Index 0 is param1. */
    public float param(int index) {
        return payload.getFloat(element(0, 4, index, 7));
    }

    public CommandLong param(int index, float value) {
        payload.putFloat(element(0, 4, index, 7), value);
        return this;
    }

    public int command() {
        return Short.toUnsignedInt(payload.getShort(28));
    }

    public CommandLong command(int value) {
        payload.putShort(28, (short) value);
        return this;
    }

    public int targetSystem() {
        return Byte.toUnsignedInt(payload.get(30));
    }

    public CommandLong targetSystem(int value) {
        payload.put(30, (byte) value);
        return this;
    }

    public int targetComponent() {
        return Byte.toUnsignedInt(payload.get(31));
    }

    public CommandLong targetComponent(int value) {
        payload.put(31, (byte) value);
        return this;
    }

    /** 0 at first, and one more with each repeat. */
    public int confirmation() {
        return Byte.toUnsignedInt(payload.get(32));
    }

    public CommandLong confirmation(int value) {
        payload.put(32, (byte) value);
        return this;
    }
}
