package io.weilan.core;

/**
 * The two clocks: the monotonic one drives every timer, and UTC only stamps records and opens fences.
 *
 * <p>Called from any thread; an implementation must not allocate or block.
 */
public interface Clocks {
    /** The JVM's clocks. UTC reads as unknown before 2020, where a board without a battery starts. */
    Clocks SYSTEM = new Clocks() {
        private static final long YEAR_2020_UTC_MILLIS = 1_577_836_800_000L;

        @Override
        public long monotonicNanos() {
            return System.nanoTime();
        }

        @Override
        public long utcMillis() {
            long now = System.currentTimeMillis();
            return now < YEAR_2020_UTC_MILLIS ? AircraftState.NO_TIME : now;
        }
    };

    /** From an arbitrary origin, so compare two readings by subtraction. */
    long monotonicNanos();

    /** Unix milliseconds, or {@link AircraftState#NO_TIME}. */
    long utcMillis();
}
