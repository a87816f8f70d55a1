package io.weilan.link.autopilot;

/** How a ground station shows a line of text; most read the grave ones aloud. Immutable; any thread; allocates nothing. */
public enum Severity {
    CRITICAL(2),
    WARNING(4),
    NOTICE(5),
    INFO(6);

    /** MAV_SEVERITY. */
    final int code;

    Severity(int code) {
        this.code = code;
    }
}
