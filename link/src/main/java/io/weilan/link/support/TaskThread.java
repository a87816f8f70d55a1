package io.weilan.link.support;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs tasks in order on one daemon thread, and logs what they throw. Once closed, it ignores new ones. */
public final class TaskThread implements Executor, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TaskThread.class);
    private static final long CLOSE_TIMEOUT_SECONDS = 3;

    private final String name;
    private final ThreadPoolExecutor executor;

    public TaskThread(String name) {
        this.name = name;
        this.executor = new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                task -> daemon(name, task),
                new ThreadPoolExecutor.DiscardPolicy());
    }

    public static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public void execute(Runnable task) {
        executor.execute(() -> {
            try {
                task.run();
            } catch (RuntimeException problem) {
                LOG.error("a task on {} failed", name, problem);
            }
        });
    }

    public int waiting() {
        return executor.getQueue().size();
    }

    @Override
    public void close() {
        executor.shutdown();
        awaitEnd(executor, name);
    }

    /** Gives the tasks of an executor that has been shut down a few seconds to finish. */
    public static void awaitEnd(ExecutorService executor, String name) {
        try {
            if (!executor.awaitTermination(CLOSE_TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                LOG.warn("{} is still busy, and is left behind", name);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
