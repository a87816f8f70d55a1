package io.weilan.link.onboard;

/**
 * What {@link Onboard#count} gives. A report is a flight record, an alarm or a progress notice. Counts run from the
 * start, unless one says otherwise. Later releases may add more.
 *
 * <p>Immutable, so any thread may use it; it allocates nothing.
 */
public enum Counter {
    RECORDS_MADE,
    ALARMS_MADE,
    /** Over the life of the data folder. It is the sum of the next four, whenever none is on its way between them. */
    REPORTS_ACCEPTED,
    /** Over the life of the data folder. */
    REPORTS_DELIVERED,
    /** The backlog now. */
    REPORTS_WAITING,
    /** Given up because the cloud kept refusing them, over the life of the data folder. They stay in the journal. */
    REPORTS_SET_ASIDE,
    /** Lost to a full queue, the size cap or a damaged disk, over the life of the data folder. */
    REPORTS_DROPPED,
    /** Delivered from the backlog, not live. */
    REPORTS_BACKFILLED,
    /** The cloud's refusals, repeats included. */
    REPORTS_REFUSED,
    /** Reads and writes of the journal that failed. */
    DISK_ERRORS,
    CONNECTS,
    FAILED_CONNECTS,
    DISCONNECTS,
    MESSAGES_SENT,
    MESSAGES_RECEIVED,
    /** Of MQTT, without what TLS adds. */
    BYTES_SENT,
    BYTES_RECEIVED,
    HEARTBEATS_SENT,
    HEARTBEATS_ANSWERED,
    LINK_LOSSES,
    ACCESS_REFUSALS,
    /** Requests and reports that went unanswered for their timeout. */
    TIMEOUTS,
    FENCE_UPDATES,
    FENCE_UPDATE_FAILURES,
    COMMANDS_ACCEPTED,
    /** Messages from the cloud that were refused without reaching the listener. */
    COMMANDS_REFUSED,
    /** Messages from the cloud that had come before. */
    DUPLICATES,
    /** Replies to nothing that was open. */
    STRAY_REPLIES,
    /** Messages from the cloud that could not be read, or were too large. */
    BAD_MESSAGES,
    /** Events that the listener was too slow to be given. */
    EVENTS_DROPPED,
    /** Steps of the link that threw. Each is a fault in Weilan, or a full heap. */
    LINK_ERRORS
}
