package io.weilan.codec.mavlink;

/**
 * COMMAND_ACK: the answer to a command.
 *
 * <p>It belongs to one thread. No method allocates.
 */
public final class CommandAck extends MavlinkMessage {
    public CommandAck() {
        super(MessageType.COMMAND_ACK);
    }

    public CommandAck wrap(MavlinkFrame frame) {
        pointAt(frame);
        return this;
    }

    public int command() {
        return Short.toUnsignedInt(payload.getShort(0));
    }

    public CommandAck command(int value) {
        payload.putShort(0, (short) value);
        return this;
    }

    /** MAV_RESULT. */
    public int result() {
        return Byte.toUnsignedInt(payload.get(2));
    }

    public CommandAck result(int value) {
        payload.put(2, (byte) value);
        return this;
    }

    public int progress() {
        return Byte.toUnsignedInt(payload.get(3));
    }

    public CommandAck progress(int value) {
        payload.put(3, (byte) value);
        return this;
    }

    public int resultParam2() {
        return payload.getInt(4);
    }

    public CommandAck resultParam2(int value) {
        payload.putInt(4, value);
        return this;
    }

    /** 0 when absent. */
    public int targetSystem() {
        return Byte.toUnsignedInt(payload.get(8));
    }

    public CommandAck targetSystem(int value) {
        payload.put(8, (byte) value);
        return this;
    }

    public int targetComponent() {
        return Byte.toUnsignedInt(payload.get(9));
    }

    public CommandAck targetComponent(int value) {
        payload.put(9, (byte) value);
        return this;
    }
}
