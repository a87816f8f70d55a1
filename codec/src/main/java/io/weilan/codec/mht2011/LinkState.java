package io.weilan.codec.mht2011;

/** Where the session with the cloud stands (MH/T 2011 §6.3.1, §6.3.3). Immutable; any thread; allocates nothing. */
public enum LinkState {
    /** No broker is set, or the link is closed. */
    OFF,
    /** The broker is not reached. */
    CONNECTING,
    /** The broker is reached, and the cloud has not yet answered the access check. */
    CHECKING_ACCESS,
    /** The cloud refused the access check, which is tried again. */
    REFUSED,
    /** Reports are going up. */
    ONLINE,
    /** Too many heartbeats in a row went unanswered, and no access check has succeeded since. */
    LOST
}
