package io.weilan.link.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** The message being delivered: a view that the client reuses. It allocates only where a method says so. */
public final class IncomingMessage {
    /** From {@link #subscription()}: the broker sent something that was not asked for. */
    public static final int NO_SUBSCRIPTION = -1;

    final byte[] topic = new byte[Topic.MAX_BYTES];
    private final byte[] reusedPayload;
    private final Subscription[] subscriptions;
    byte[] payload;
    int topicLength;
    int length;
    int flags;

    IncomingMessage(int reusedBytes, Subscription[] subscriptions) {
        this.reusedPayload = new byte[reusedBytes];
        this.payload = reusedPayload;
        this.subscriptions = subscriptions;
    }

    /** The payload is the first {@link #length()} bytes of this array. */
    public byte[] payload() {
        return payload;
    }

    public int length() {
        return length;
    }

    /** Exactly the payload, for the caller to keep. A small one is copied; a large one is handed over as it is. */
    public byte[] keepPayload() {
        return payload == reusedPayload ? Arrays.copyOf(payload, length) : payload;
    }

    /** The index of the first subscription that matches the topic, in the order in which they were set. */
    public int subscription() {
        for (int i = 0; i < subscriptions.length; i++) {
            if (subscriptions[i].matches(topic, topicLength)) {
                return i;
            }
        }
        return NO_SUBSCRIPTION;
    }

    /** Allocates. */
    public String topic() {
        return new String(topic, 0, topicLength, UTF_8);
    }

    /** Whether the broker had stored it from before this connection subscribed. */
    public boolean retained() {
        return (flags & Packets.RETAIN) != 0;
    }

    public Qos qos() {
        return (flags & Packets.QOS_BITS) == 0 ? Qos.AT_MOST_ONCE : Qos.AT_LEAST_ONCE;
    }

    /** Makes room for a payload; false if the heap has none. */
    boolean reserve(int bytes) {
        try {
            payload = bytes <= reusedPayload.length ? reusedPayload : new byte[bytes];
            return true;
        } catch (OutOfMemoryError noRoom) {
            return false; // losing one message is better than losing the link thread
        }
    }

    void release() {
        payload = reusedPayload;
    }
}
