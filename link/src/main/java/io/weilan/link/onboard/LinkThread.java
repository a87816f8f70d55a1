package io.weilan.link.onboard;

import io.weilan.core.Clocks;
import io.weilan.link.cloud.CloudLink;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Steps a link until it is closed. A step that throws is counted, and the next one follows. */
final class LinkThread implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LinkThread.class);

    private static final long CLOSE_TIMEOUT_MILLIS = 5000;

    private final CloudLink link;
    private final Clocks clocks;
    private final long longestRestNanos;
    private final Thread thread = TaskThread.daemon("weilan-link", this::run);
    private final AtomicLong errors = new AtomicLong();
    private volatile boolean closing;

    LinkThread(CloudLink link, Clocks clocks, Duration longestRest) {
        this.link = link;
        this.clocks = clocks;
        this.longestRestNanos = longestRest.toNanos();
    }

    void start() {
        thread.start();
    }

    long errors() {
        return errors.get();
    }

    @Override
    public void close() {
        closing = true;
        LockSupport.unpark(thread);
        try {
            thread.join(CLOSE_TIMEOUT_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try (link) {
            while (!closing) {
                step();
            }
        }
    }

    private void step() {
        try {
            if (link.doWork(clocks.monotonicNanos()) == 0) {
                link.client().awaitActivity(longestRestNanos);
            }
        } catch (RuntimeException | OutOfMemoryError problem) {
            long count = errors.incrementAndGet();
            if (Long.bitCount(count) == 1) {
                LOG.error("a step of the link failed ({} so far)", count, problem);
            }
            LockSupport.parkNanos(longestRestNanos);
        }
    }
}
