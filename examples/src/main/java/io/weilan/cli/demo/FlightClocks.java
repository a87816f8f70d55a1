package io.weilan.cli.demo;

import io.weilan.core.Clocks;
import java.util.concurrent.atomic.AtomicLong;

/** The time of the simulation. The link's timers run on it too, so a minute without heartbeats is a minute of flight. */
final class FlightClocks implements Clocks {
    private final long startUtcMillis = System.currentTimeMillis() / 1000 * 1000;
    private final AtomicLong elapsedMillis = new AtomicLong();

    void advance(long millis) {
        elapsedMillis.addAndGet(millis);
    }

    @Override
    public long monotonicNanos() {
        return elapsedMillis.get() * 1_000_000;
    }

    @Override
    public long utcMillis() {
        return startUtcMillis + elapsedMillis.get();
    }
}
