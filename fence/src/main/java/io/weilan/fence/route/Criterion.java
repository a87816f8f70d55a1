package io.weilan.fence.route;

/**
 * The tolerances of §8.1.2 and §8.1.3 of the draft on automation-level testing.
 *
 * <p>Immutable; any thread; allocates nothing.
 */
public enum Criterion {
    HOVER_POSITION("8.1.2 a", "hover position", 2, "m"),
    HOVER_HEIGHT("8.1.2 a", "hover height", 2, "m"),
    STRAIGHT_CROSS_TRACK("8.1.2 b", "straight cross-track", 5, "m"),
    STRAIGHT_HEIGHT("8.1.2 c", "straight height", 5, "m"),
    TURN_HEIGHT("8.1.2 d", "turn height", 5, "m"),
    TAKE_OFF_HEADING("8.1.2 e", "take-off heading", 5, "deg"),
    SPEED("8.1.2 f", "speed", 20, "%"),
    LONG_RANGE_CROSS_TRACK("8.1.3 a", "long-range cross-track", 5, "m"),
    LONG_RANGE_HEIGHT("8.1.3 b", "long-range height", 5, "m"),
    LANDING_POINT("8.1.3 d", "landing point", 1, "m");

    private final String clause;
    private final String label;
    private final double limit;
    private final String unit;

    Criterion(String clause, String label, double limit, String unit) {
        this.clause = clause;
        this.label = label;
        this.limit = limit;
        this.unit = unit;
    }

    public String clause() {
        return clause;
    }

    public String label() {
        return label;
    }

    /** The largest deviation that meets it, in {@link #unit()}. */
    public double limit() {
        return limit;
    }

    public String unit() {
        return unit;
    }
}
