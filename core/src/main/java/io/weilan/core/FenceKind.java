package io.weilan.core;

/** What a fence asks of the aircraft. Immutable; any thread; allocates nothing. */
public enum FenceKind {
    /** Always restricts (MH/T 2008 area property 0). */
    NO_FLY,
    /** Restricts nothing; with keep-in on, the open zones together are the allowed area (property 1). */
    OPEN,
    /** Restricts unless its id is authorised, and then counts as open (property 2). */
    ON_APPLICATION,
    /** Restricts unless its id is authorised, and then counts as open (property 3). */
    DESIGNATED_USERS,
    /** The aircraft must stay in this fence or another of its group, whether or not keep-in is on. */
    INCLUSION
}
