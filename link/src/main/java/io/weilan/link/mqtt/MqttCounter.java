package io.weilan.link.mqtt;

/** What the client counts over its lifetime. */
public enum MqttCounter {
    ATTEMPTS,
    FAILED_ATTEMPTS,
    CONNECTS,
    DISCONNECTS,
    PUBLISHED,
    ACKNOWLEDGED,
    /** Acknowledgements of a packet id that was not open. */
    STRAY_ACKS,
    RECEIVED,
    /** Incoming messages that were skipped for their size. */
    OVERSIZED,
    PINGS,
    /** MQTT bytes, without those that TLS adds. */
    BYTES_SENT,
    BYTES_RECEIVED
}
