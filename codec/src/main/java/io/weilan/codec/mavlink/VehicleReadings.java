package io.weilan.codec.mavlink;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The latest values that the autopilot reported. One that never came, that the autopilot marks unknown or that is
 * more than 5 s old is NaN.
 *
 * <p>Any thread may read it; two values may then be from successive messages. No method allocates.
 */
public final class VehicleReadings {
    public static final int SERVOS = 16;
    public static final int BATTERIES = 4;
    public static final int CELLS = 14;

    static final int PACK_VOLTS = 0;
    static final int PACK_AMPS = 1;
    static final int PACK_CELSIUS = 2;
    static final int PACK_PERCENT = 3;
    static final int PACK_FIRST_CELL = 4;

    private static final int PACK_SLOTS = PACK_FIRST_CELL + CELLS;
    private static final int FIRST_SERVO = Reading.values().length;
    private static final int FIRST_PACK = FIRST_SERVO + SERVOS;
    private static final int SLOTS = FIRST_PACK + BATTERIES * PACK_SLOTS;
    private static final long FRESH_NANOS = 5_000_000_000L;
    private static final long UNKNOWN_BITS = Double.doubleToLongBits(Double.NaN);

    private final AtomicLongArray bits = new AtomicLongArray(SLOTS);
    private final long[] setAtNanos = new long[SLOTS];

    VehicleReadings() {
        clear();
    }

    public double get(Reading reading) {
        return read(slot(reading));
    }

    /** The pulse width of an output, counted from 0. */
    public double servoMicros(int servo) {
        return read(servoSlot(servo));
    }

    /** Batteries are counted from 0. */
    public double batteryVolts(int battery) {
        return read(packSlot(battery, PACK_VOLTS));
    }

    public double batteryAmps(int battery) {
        return read(packSlot(battery, PACK_AMPS));
    }

    public double batteryCelsius(int battery) {
        return read(packSlot(battery, PACK_CELSIUS));
    }

    public double batteryPercent(int battery) {
        return read(packSlot(battery, PACK_PERCENT));
    }

    /** NaN for every cell of a battery that reports only its total. */
    public double cellVolts(int battery, int cell) {
        return read(packSlot(battery, PACK_FIRST_CELL + Objects.checkIndex(cell, CELLS)));
    }

    @SuppressWarnings("EnumOrdinal") // The slots are never stored.
    static int slot(Reading reading) {
        return reading.ordinal();
    }

    static int servoSlot(int servo) {
        return FIRST_SERVO + Objects.checkIndex(servo, SERVOS);
    }

    static int packSlot(int battery, int field) {
        return FIRST_PACK + Objects.checkIndex(battery, BATTERIES) * PACK_SLOTS + field;
    }

    void set(int slot, double value, long nowNanos) {
        bits.lazySet(slot, Double.isFinite(value) ? Double.doubleToLongBits(value) : UNKNOWN_BITS);
        setAtNanos[slot] = nowNanos;
    }

    void expire(long nowNanos) {
        for (int slot = 0; slot < SLOTS; slot++) {
            if (nowNanos - setAtNanos[slot] > FRESH_NANOS && bits.get(slot) != UNKNOWN_BITS) {
                bits.lazySet(slot, UNKNOWN_BITS);
            }
        }
    }

    void clear() {
        for (int slot = 0; slot < SLOTS; slot++) {
            bits.lazySet(slot, UNKNOWN_BITS);
        }
    }

    private double read(int slot) {
        return Double.longBitsToDouble(bits.get(slot));
    }
}
