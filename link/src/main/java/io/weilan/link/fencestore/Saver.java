package io.weilan.link.fencestore;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes on a thread of its own, so that a stalled disk delays one change by a bounded time and the later ones not at
 * all. The thread ends when idle. For one caller at a time.
 */
final class Saver {
    private static final Logger LOG = LoggerFactory.getLogger(Saver.class);

    /** Stores the latest of everything, so one call does for all the requests before it. */
    @FunctionalInterface
    interface Write {
        void run() throws IOException;
    }

    private final Write write;
    private final Duration patience;
    private final ThreadPoolExecutor thread =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Saver::daemon);
    private Future<?> latest = CompletableFuture.completedFuture(null);

    Saver(Write write, Duration patience) {
        this.write = write;
        this.patience = patience;
    }

    /** Returns once it is written, unless the disk fails or stalls. */
    void save() {
        boolean stalled = !latest.isDone();
        if (thread.getQueue().isEmpty()) {
            latest = thread.submit(() -> {
                write.run();
                return null;
            });
        }
        try {
            latest.get(stalled ? 0 : patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException problem) {
            LOG.warn("The fences are in force, and could not be stored: {}", String.valueOf(problem.getCause()));
        } catch (TimeoutException slow) {
            LOG.warn("The fences are in force, and the disk has not yet stored them");
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "weilan-fence-store");
        thread.setDaemon(true);
        return thread;
    }
}
