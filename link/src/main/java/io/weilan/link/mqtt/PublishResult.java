package io.weilan.link.mqtt;

/** What became of a message offered to the client. */
public enum PublishResult {
    /** Copied; it goes out in the next step. */
    ACCEPTED,
    /** Offer it again once connected. */
    NOT_CONNECTED,
    /** Offer it again after an acknowledgement. */
    WINDOW_FULL,
    /** Offer it again once the socket has taken what is queued. */
    BUFFER_FULL,
    /** It is larger than the send buffer and will never be accepted. */
    TOO_LARGE
}
