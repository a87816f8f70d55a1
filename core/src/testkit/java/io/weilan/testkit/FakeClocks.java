package io.weilan.testkit;

import io.weilan.core.Clocks;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;

/** Clocks that move only when told. The monotonic one starts just short of overflow, to catch a wrong comparison. */
public final class FakeClocks implements Clocks {
    public static final long START_UTC_MILLIS =
            Instant.parse("2027-03-01T00:00:00Z").toEpochMilli();

    private final AtomicLong nanos = new AtomicLong(Long.MAX_VALUE - 5_000_000_000L);
    private final AtomicLong utcNanos = new AtomicLong(START_UTC_MILLIS * 1_000_000);

    @Override
    public long monotonicNanos() {
        return nanos.get();
    }

    @Override
    public long utcMillis() {
        return utcNanos.get() / 1_000_000;
    }

    public void advanceNanos(long delta) {
        nanos.addAndGet(delta);
        utcNanos.addAndGet(delta);
    }

    public void advanceMillis(long delta) {
        advanceNanos(delta * 1_000_000);
    }

    /** Sets the wall clock alone. */
    public void jumpUtcTo(long utcMillis) {
        utcNanos.set(utcMillis * 1_000_000);
    }
}
