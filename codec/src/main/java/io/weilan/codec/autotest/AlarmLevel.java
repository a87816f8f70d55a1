package io.weilan.codec.autotest;

/** The levels of table B.11. Immutable; any thread; allocates nothing. */
public enum AlarmLevel {
    /** The alarm is over. */
    NONE,
    INFO,
    WARNING,
    EMERGENCY
}
