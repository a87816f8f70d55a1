package io.weilan.codec.mavlink;

/**
 * REQUEST_DATA_STREAM: the way to ask older ArduPilot versions for a group of messages.
 *
 * <p>It belongs to one thread. No method allocates.
 */
public final class RequestDataStream extends MavlinkMessage {
    public RequestDataStream() {
        super(MessageType.REQUEST_DATA_STREAM);
    }

    public RequestDataStream rateHertz(int value) {
        payload.putShort(0, (short) value);
        return this;
    }

    public RequestDataStream targetSystem(int value) {
        payload.put(2, (byte) value);
        return this;
    }

    public RequestDataStream targetComponent(int value) {
        payload.put(3, (byte) value);
        return this;
    }

    /** MAV_DATA_STREAM. */
    public RequestDataStream stream(int value) {
        payload.put(4, (byte) value);
        return this;
    }

    /** 1 starts, 0 stops. */
    public RequestDataStream start(int value) {
        payload.put(5, (byte) value);
        return this;
    }
}
