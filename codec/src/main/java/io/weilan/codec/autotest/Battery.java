package io.weilan.codec.autotest;

/**
 * One battery of tables B.17 and B.18, as a part of {@link TestValues}.
 *
 * <p>Any thread may use it. No method allocates.
 */
public final class Battery {
    public static final int CELLS = 24;

    /** Immutable; any thread; allocates nothing. */
    public enum Value {
        VOLTS,
        AMPS,
        CELSIUS,
        /** From 0 to 1. */
        REMAINING,
        CYCLES
    }

    /** Where it is installed. Immutable; any thread; allocates nothing. */
    public enum Side {
        UNKNOWN,
        LEFT,
        RIGHT
    }

    /** What does not change in flight; a text that is not known is empty. Immutable; any thread; making one allocates. */
    public record Label(Side side, String softwareVersion, String hardwareVersion, String model, String serialNumber) {
        public static final Label UNKNOWN = new Label(Side.UNKNOWN, "", "", "", "");

        public Label {
            AtomicDoubles.shortText("a battery's software version", softwareVersion);
            AtomicDoubles.shortText("a battery's hardware version", hardwareVersion);
            AtomicDoubles.shortText("a battery's model", model);
            AtomicDoubles.shortText("a battery's serial number", serialNumber);
        }
    }

    private final AtomicDoubles values = new AtomicDoubles(Value.values().length);
    private final AtomicDoubles cells = new AtomicDoubles(CELLS);
    private volatile Label label = Label.UNKNOWN;

    Battery() {}

    @SuppressWarnings("EnumOrdinal") // The slots are never stored.
    public Battery set(Value which, double value) {
        values.set(which.ordinal(), value);
        return this;
    }

    @SuppressWarnings("EnumOrdinal")
    public double get(Value which) {
        return values.get(which.ordinal());
    }

    /** Cells are counted from 0. */
    public Battery cellVolts(int cell, double volts) {
        cells.set(cell, volts);
        return this;
    }

    public double cellVolts(int cell) {
        return cells.get(cell);
    }

    public Battery label(Label value) {
        label = value;
        return this;
    }

    public Label label() {
        return label;
    }
}
