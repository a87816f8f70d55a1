package io.weilan.link.mqtt;

/**
 * Hears from a client, on the thread that steps it. A method may publish or close the client. An
 * exception that it throws leaves the step and does the client no harm.
 */
public interface MqttListener {
    /** Connected, and the broker has answered the subscriptions. Retained messages may have come first. */
    default void onConnected() {}

    /** A connection for which {@link #onConnected} was called has ended. What was in flight may not have arrived. */
    default void onDisconnected(DisconnectReason reason) {}

    /** An attempt ended before {@link #onConnected}. Another follows. */
    default void onConnectFailed(DisconnectReason reason) {}

    /** The message is valid only during the call. */
    default void onMessage(IncomingMessage message) {}

    /** A message over the size cap was skipped; it has its topic and flags, but no payload. */
    default void onOversized(IncomingMessage message, int payloadBytes) {}

    /** The broker has taken the QoS 1 message that was published with this token. */
    default void onAcknowledged(long token) {}

    /** The broker refused the subscription with this index. The connection carries on without it. */
    default void onSubscriptionRefused(int subscription) {}
}
