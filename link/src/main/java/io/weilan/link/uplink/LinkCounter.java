package io.weilan.link.uplink;

/** What a dialect counts. {@code onboard.Counter} explains each. */
public enum LinkCounter {
    RECORDS_MADE,
    ALARMS_MADE,
    HEARTBEATS_SENT,
    HEARTBEATS_ANSWERED,
    LINK_LOSSES,
    ACCESS_REFUSALS,
    TIMEOUTS,
    REPORTS_REFUSED,
    REPORTS_BACKFILLED,
    FENCE_UPDATES,
    FENCE_UPDATE_FAILURES,
    COMMANDS_ACCEPTED,
    COMMANDS_REFUSED,
    DUPLICATES,
    STRAY_REPLIES,
    BAD_MESSAGES,
    LINK_ERRORS
}
