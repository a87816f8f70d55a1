package io.weilan.fence;

/** The rows of MH/T 2008 table 7, each with the lowest safety level that has it. Any thread; no allocation. */
public enum SafetyFeature {
    HOLD_OR_LAND(1),
    SIGNAL_AT_60_SECONDS(1),
    RETURN_HOME(2),
    REFUSE_TO_START(2),
    SIGNAL_AT_30_SECONDS(2),
    SIGNAL_INSIDE(2),
    DATA_UPDATE(2),
    ONLINE_AUTHORISATION(3),
    CELL_POSITION_CHECK(4);

    private final int lowestLevel;

    SafetyFeature(int lowestLevel) {
        this.lowestLevel = lowestLevel;
    }

    public int lowestLevel() {
        return lowestLevel;
    }
}
