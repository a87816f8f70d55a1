package io.weilan.benchmarks.link;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Time and allocation since it was made, over the threads that were then alive. */
final class Meter {
    record Reading(double perSecond, double bytesEach) {}

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final long[] threadIds;
    private final long[] startBytes;
    private final long startNanos;

    /** Counts the threads whose names begin so. */
    Meter(String threadPrefix) {
        threadIds = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith(threadPrefix))
                .mapToLong(Thread::getId)
                .toArray();
        if (threadIds.length == 0) {
            throw new IllegalStateException("no thread has a name that begins with " + threadPrefix);
        }
        startBytes = THREADS.getThreadAllocatedBytes(threadIds);
        startNanos = System.nanoTime();
    }

    Reading read(long messages) {
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        long[] bytes = THREADS.getThreadAllocatedBytes(threadIds);
        long total = 0;
        for (int i = 0; i < bytes.length; i++) {
            total += Math.max(0, bytes[i] - startBytes[i]); // a thread that has ended reads -1
        }
        return new Reading(messages / seconds, (double) total / messages);
    }
}
