package io.weilan.link.uplink;

import io.weilan.link.support.TaskThread;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Steps a session until it is closed. A step that throws is counted, and the next one follows. */
public final class LinkThread implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LinkThread.class);
    private static final long CLOSE_TIMEOUT_MILLIS = 5000;

    private final LinkSession session;
    private final LinkContext context;
    private final long longestRestNanos;
    private final Thread thread;
    private volatile boolean closing;

    /** Starts the thread. */
    public LinkThread(String name, LinkSession session, LinkContext context, Duration longestRest) {
        this.session = session;
        this.context = context;
        this.longestRestNanos = longestRest.toNanos();
        this.thread = TaskThread.daemon(name, this::run);
        thread.start();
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
        try (session) {
            while (!closing) {
                step();
            }
        }
    }

    private void step() {
        try {
            if (session.doWork(context.clocks.monotonicNanos()) == 0) {
                session.rest(longestRestNanos);
            }
        } catch (RuntimeException | OutOfMemoryError problem) {
            context.increment(LinkCounter.LINK_ERRORS);
            long count = context.count(LinkCounter.LINK_ERRORS);
            if (Long.bitCount(count) == 1) {
                LOG.error("a step of the link failed ({} so far)", count, problem);
            }
            LockSupport.parkNanos(longestRestNanos);
        }
    }
}
