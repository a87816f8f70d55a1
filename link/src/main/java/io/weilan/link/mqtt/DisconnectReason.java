package io.weilan.link.mqtt;

/** Why a connection, or an attempt at one, ended. */
public enum DisconnectReason {
    /** The name was not found, or nothing accepted the connection. */
    UNREACHABLE,
    /** The TLS handshake failed, or a TLS record was bad. */
    TLS_FAILED,
    /** The broker refused the user name, the password or the client's rights. */
    NOT_AUTHORISED,
    /** The broker refused the protocol version or the client id, or is unavailable. */
    REFUSED,
    /** Connecting and subscribing took too long. */
    CONNECT_TIMEOUT,
    /** The peer closed or reset the connection. */
    CONNECTION_LOST,
    /** Nothing has arrived for too long, not even the answer to a ping. */
    SILENT,
    /** The broker still sends data, but left a message unacknowledged for too long. */
    ACK_TIMEOUT,
    /** The peer sent something that MQTT 3.1.1 does not allow. */
    PROTOCOL_ERROR,
    /** The caller asked for it. */
    REQUESTED
}
