package io.weilan.link.journal;

/** The first five last as long as the folder, and accepted = delivered + waiting + dropped. The rest count one run. */
public enum JournalCounter {
    ACCEPTED,
    DELIVERED,
    WAITING,
    /** Never to be delivered: pushed out by the cap, damaged, never stored, or set aside. */
    DROPPED,
    /** Those of the dropped that the cloud would not take. They stay on disk. */
    SET_ASIDE,
    /** Times that a record which the cloud never answered was left waiting for the next start. */
    PUT_OFF,
    /** Records that left memory before the disk took them, whether or not they were delivered. */
    NOT_STORED,
    DISK_FAULTS,
    /** Stretches of unreadable bytes that were passed over. */
    DAMAGED_SPANS,
    /** Flushes to the medium, of segments, of the ledger and of the folder. */
    SYNCS
}
