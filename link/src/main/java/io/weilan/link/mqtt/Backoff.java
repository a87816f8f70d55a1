package io.weilan.link.mqtt;

import java.util.SplittableRandom;

/** Doubling delays, each drawn from the upper half of its range so that a fleet does not return in step. */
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

    /** Only a connection that lasted earns a quick return: two clients with one id would otherwise duel flat out. */
    void connectionLasted(long nanos) {
        if (nanos >= longestNanos) {
            ceilingNanos = firstNanos;
        }
    }
}
