package io.weilan.link.support;

import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One job with a thread of its own, which the control thread can start again and again without a lock or an
 * allocation. What the control thread wrote before {@link #start} is visible to the job, and what the job wrote is
 * visible once {@link #isRunning} is false. In between, the control thread must leave the job's data alone.
 */
public final class BackgroundJob implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BackgroundJob.class);
    private static final long CLOSE_TIMEOUT_MILLIS = 3000;

    private final Runnable job;
    private final Thread thread;
    private volatile boolean running;
    private volatile boolean closed;

    public BackgroundJob(String name, Runnable job) {
        this.job = job;
        thread = TaskThread.daemon(name, this::serve);
        thread.start();
    }

    public void start() {
        running = true;
        LockSupport.unpark(thread);
    }

    public boolean isRunning() {
        return running && !closed;
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        try {
            thread.join(CLOSE_TIMEOUT_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void serve() {
        while (!closed) {
            if (!running) {
                LockSupport.park();
                continue;
            }
            try {
                job.run();
            } catch (RuntimeException problem) {
                LOG.error("{} failed", thread.getName(), problem);
            }
            running = false;
        }
    }
}
