package io.weilan.link.mqtt;

import java.util.SplittableRandom;

/** Delays that double. Each is shortened by up to half at random, so that a fleet does not reconnect all at once. */
final class Backoff {
    private final long firstNanos;
    private final long longestNanos;
    private final SplittableRandom random;
    private long ceilingNanos;

    Backoff(long firstNanos, long longestNanos, long seed) {
        this.firstNanos = firstNanos;
        this.longestNanos = longestNanos;
        this.random = new SplittableRandom(seed);
        this.ceilingNanos = firstNanos;
    }

    long nextDelayNanos() {
        long delay = random.nextLong(ceilingNanos / 2, ceilingNanos + 1);
        ceilingNanos = Math.min(longestNanos, ceilingNanos * 2);
        return delay;
    }

    /**
     * Resets the delay only after a long connection. Otherwise two clients with the same id would keep pushing each
     * other off the broker at full speed.
     */
    void connectionLasted(long nanos) {
        if (nanos >= longestNanos) {
            ceilingNanos = firstNanos;
        }
    }
}
