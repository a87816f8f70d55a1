package io.weilan.core;

/** The flight modes of MH/T 2011 table 17. Immutable; any thread; allocates nothing. */
public enum FlightMode {
    UNKNOWN(0),
    READY(1),
    TAKE_OFF(2),
    HOLD(3),
    MISSION(4),
    RETURN(5),
    LAND(6),
    OFFBOARD(7),
    MANUAL(8),
    MAYDAY(9),
    FOLLOW_ME(10);

    private final int code;

    FlightMode(int code) {
        this.code = code;
    }

    /** The number in the table. */
    public int code() {
        return code;
    }
}
