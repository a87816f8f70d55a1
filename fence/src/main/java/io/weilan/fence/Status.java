package io.weilan.fence;

/** How near a conflict is, by MH/T 2008 table 8. Any thread may use it, and {@link #ofSeconds} allocates nothing. */
public enum Status {
    /** No conflict within 60 s. */
    CLEAR,
    /** A conflict within 60 s. */
    CAUTION,
    /** A conflict within 30 s. */
    WARNING,
    /** In a restriction or outside the allowed area, margins included. */
    BREACH,
    /** The state cannot be judged. It does not mean clear. */
    UNKNOWN;

    public static final double CAUTION_SECONDS = 60;
    public static final double WARNING_SECONDS = 30;

    /** The status of a time to conflict, which is infinite for none and NaN when not known. */
    public static Status ofSeconds(double seconds) {
        if (seconds > WARNING_SECONDS) {
            return seconds > CAUTION_SECONDS ? CLEAR : CAUTION;
        }
        if (seconds > 0) {
            return WARNING;
        }
        return Double.isNaN(seconds) ? UNKNOWN : BREACH;
    }
}
