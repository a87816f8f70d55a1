package io.weilan.link.autopilot;

/** What an autopilot can be told to do. Immutable; any thread; allocates nothing. */
public enum Manoeuvre {
    /** A copter brakes and hovers; a plane circles. */
    HOLD,
    RETURN,
    LAND,
    /** Carry on with the mission. It never arms. */
    RESUME,
    /** See {@link Autopilot#goTo}. */
    GO_TO,
    /** To {@link AutopilotSettings#withSlowMetresPerSecond}. */
    SLOW_DOWN,
    /** Flight termination: the aircraft falls, and it cannot be undone. No fence ever causes it. */
    STOP_MOTORS
}
