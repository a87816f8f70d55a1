package io.weilan.link.cloud;

import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLongArray;

/** What the parts of a session share with each other and with the aircraft. */
public final class LinkContext {
    private static final int TASKS_PER_STEP = 16;

    public final CloudEvents events;
    final Clearance clearance;

    /** For what may be slow: the disk, and reading a large message. */
    public final Executor worker;

    private final Clocks clocks;
    private final LatestState latest;
    private final AtomicLongArray counts = new AtomicLongArray(CloudCounter.values().length);
    private final Queue<Runnable> mailbox = new ConcurrentLinkedQueue<>();
    private long nowNanos;

    public LinkContext(Clocks clocks, LatestState latest, Clearance clearance, CloudEvents events, Executor worker) {
        this.clocks = clocks;
        this.latest = latest;
        this.clearance = clearance;
        this.events = events;
        this.worker = worker;
    }

    /** Any thread. */
    @SuppressWarnings("EnumOrdinal")
    public long count(CloudCounter counter) {
        return counts.get(counter.ordinal());
    }

    @SuppressWarnings("EnumOrdinal")
    public void increment(CloudCounter counter) {
        counts.incrementAndGet(counter.ordinal());
    }

    /** Any thread: has the link thread run a task. */
    public void post(Runnable task) {
        mailbox.add(task);
    }

    /** Takes the time of this step, and runs what other threads have posted. */
    public int beginStep(long nowNanos) {
        this.nowNanos = nowNanos;
        int done = 0;
        for (Runnable task; done < TASKS_PER_STEP && (task = mailbox.poll()) != null; done++) {
            task.run();
        }
        return done;
    }

    public long nowNanos() {
        return nowNanos;
    }

    /** Any thread. */
    long nanosSince(long thenNanos) {
        return clocks.monotonicNanos() - thenNanos;
    }

    /** Good until the next call. */
    public AircraftState aircraft() {
        return latest.read();
    }

    long boardUtcMillis() {
        return clocks.utcMillis();
    }

    long aircraftUtcMillis() {
        return latest.utcMillis(nowNanos);
    }

    /** The board's time or else the aircraft's; {@link AircraftState#NO_TIME} if neither is known. */
    public long utcMillis() {
        long board = boardUtcMillis();
        return board > AircraftState.NO_TIME ? board : aircraftUtcMillis();
    }
}
