package io.weilan.fence.index;

/**
 * How much work a search may still do. One unit is about the cost of testing one edge against a point. A search stops
 * when its budget is spent: what it has found by then is true, but there may be more. At first there is no limit.
 */
public final class Budget {
    public static final long UNLIMITED = Long.MAX_VALUE;

    private long allowed = UNLIMITED;
    private long left = UNLIMITED;

    public void allow(long units) {
        allowed = units;
        left = units;
    }

    /** Returns whether the work may be done. */
    public boolean spend(long units) {
        left -= units;
        return left >= 0;
    }

    public boolean isSpent() {
        return left < 0;
    }

    /** Since {@link #allow}. */
    public long used() {
        return allowed - Math.max(0, left);
    }
}
