package io.weilan.codec.mavlink;

/** The autopilot's UTC, carried forward on the monotonic clock between its reports. */
final class UtcEstimate {
    /** 2010: an earlier time is a clock that was never set. */
    static final long EARLIEST_UTC_MILLIS = 1_262_304_000_000L;

    private static final long YEAR_2100_UTC_MILLIS = 4_102_444_800_000L;
    private static final long MAX_DELAY_MILLIS = 1000;

    private boolean known;
    private long anchorUtcMillis;
    private long anchorNanos;

    void report(long utcMillis, long nowNanos) {
        if (utcMillis < EARLIEST_UTC_MILLIS || utcMillis > YEAR_2100_UTC_MILLIS) {
            return;
        }
        // A report that is a little behind was only delayed on its way: following it would make time step back.
        long behindMillis = at(nowNanos, utcMillis) - utcMillis;
        if (behindMillis <= 0 || behindMillis > MAX_DELAY_MILLIS) {
            known = true;
            anchorUtcMillis = utcMillis;
            anchorNanos = nowNanos;
        }
    }

    long at(long nowNanos, long fallbackUtcMillis) {
        return known ? anchorUtcMillis + (nowNanos - anchorNanos) / 1_000_000 : fallbackUtcMillis;
    }
}
