package io.weilan.link.uplink;

import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.link.journal.Journal;
import io.weilan.link.support.Counters;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;

/** What one dialect is given to work with. Its methods are for that dialect's link thread, unless they say otherwise. */
public final class LinkContext {
    private static final int TASKS_PER_STEP = 16;

    public final Clocks clocks;

    /** The dialect's own journal. */
    public final Journal journal;

    /** Shared by all dialects. */
    public final TakeOffClearance clearance;

    /** Runs what may be slow, such as writing to the disk or reading a large message. */
    public final Executor worker;

    final LatestState latest = new LatestState();

    private final Counters<LinkCounter> counters = new Counters<>(LinkCounter.class);
    private final Queue<Runnable> mailbox = new ConcurrentLinkedQueue<>();
    private long nowNanos;

    public LinkContext(Clocks clocks, Journal journal, TakeOffClearance clearance, Executor worker) {
        this.clocks = clocks;
        this.journal = journal;
        this.clearance = clearance;
        this.worker = worker;
    }

    /** Any thread. */
    public long count(LinkCounter counter) {
        return counters.get(counter);
    }

    /** Any thread. */
    public void increment(LinkCounter counter) {
        counters.increment(counter);
    }

    /** Any thread: asks the link thread to run a task. */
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

    /** The newest state from the control thread. It is valid until the next call. */
    public AircraftState aircraft() {
        return latest.read();
    }

    /** The time of the newest state, carried forward to now. */
    public long aircraftUtcMillis() {
        return latest.utcMillis(nowNanos);
    }

    /** The board's time or else the aircraft's; {@link AircraftState#NO_TIME} if neither is known. */
    public long utcMillis() {
        long board = clocks.utcMillis();
        return board > AircraftState.NO_TIME ? board : aircraftUtcMillis();
    }
}
