package io.weilan.link.fencestore;

import io.weilan.link.support.TaskThread;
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
 * Writes on its own thread. If the disk stalls, the first caller waits until a timeout, and later callers do not wait
 * at all. The thread ends when it is idle. It is for one caller at a time.
 */
final class BackgroundWriter {
    private static final Logger LOG = LoggerFactory.getLogger(BackgroundWriter.class);

    /** Stores the newest state, so one call serves all the requests before it. */
    @FunctionalInterface
    interface Write {
        void run() throws IOException;
    }

    private final Write write;
    private final Duration timeout;
    private final ThreadPoolExecutor thread = new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> TaskThread.daemon("weilan-fence-store", task));
    private Future<?> latest = CompletableFuture.completedFuture(null);

    BackgroundWriter(Write write, Duration timeout) {
        this.write = write;
        this.timeout = timeout;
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
            latest.get(stalled ? 0 : timeout.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException problem) {
            LOG.warn("The fences are in force, and could not be stored: {}", String.valueOf(problem.getCause()));
        } catch (TimeoutException slow) {
            LOG.warn("The fences are in force, and the disk has not yet stored them");
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
