package io.weilan.link.journal;

import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.link.support.TaskThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Numbers records, stores them, and offers them through its {@link Outbox} until they are delivered. Payloads are
 * opaque. Nothing allocates on any thread, except when a new segment begins.
 */
public final class Journal implements AutoCloseable {
    /** No record has it. */
    public static final long NO_SEQ = 0;

    static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private static final Logger LOG = LoggerFactory.getLogger(Journal.class);
    private static final long CLOSE_TIMEOUT_MILLIS = 10_000;

    private final Clocks clocks;
    private final RecordRing ring;
    private final Ledger ledger;
    private final JournalWriter writer;
    private final BackfillReader backfill;
    private final Outbox outbox;
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile @Nullable Thread thread;

    Journal(JournalSettings settings, Clocks clocks, Disk disk) {
        settings.check();
        this.clocks = clocks;
        Recovery recovery = new Recovery(settings, clocks, disk);
        ring = new RecordRing(recovery.firstSeq, settings.queueRecords, settings.maxPayloadBytes);
        ledger = new Ledger(recovery.state, ring, disk.counts);
        Segments segments = new Segments(recovery.segments, recovery.kept, ledger);
        writer = new JournalWriter(settings, disk, recovery, ring, ledger, segments, clocks.monotonicNanos());
        BackfillQueue queue = new BackfillQueue(settings);
        backfill = new BackfillReader(disk, ring, ledger, segments, queue);
        outbox = new Outbox(settings, ring, ledger, queue, () -> LockSupport.unpark(thread));
    }

    /**
     * Opens the folder, in whatever state it was left. If it cannot be written, the journal works from memory and keeps
     * trying.
     *
     * @throws BadInputException if a setting is out of range, another journal has the folder, or a later release wrote it
     */
    public static Journal open(JournalSettings settings, Clocks clocks) {
        return new Journal(settings, clocks, new Disk());
    }

    /** Gives {@link #doWork} a thread of its own. */
    public Journal start() {
        if (thread != null || closed.get()) {
            throw new IllegalStateException("the journal has already been started");
        }
        Thread started = TaskThread.daemon("weilan-journal", this::run);
        thread = started;
        started.start();
        return this;
    }

    /**
     * Copies a record in. Any thread may call it; it takes no lock and never waits. If the disk is a whole queue behind,
     * the oldest record in memory is overwritten and counted.
     *
     * @return its {@code seq}, or {@link #NO_SEQ} if it was not taken, as after {@link #close}
     */
    public long append(byte[] payload, int length) {
        return ring.append(payload, length);
    }

    /**
     * Whether a few more records can be appended without one being lost, for a caller that would rather wait. It takes a
     * brief lock, so it is not for a control loop.
     */
    public boolean hasRoom() {
        long neededSeq = ledger.takenEndSeq();
        if (writer.isFailing()) {
            neededSeq = ledger.nextWaiting(neededSeq);
        }
        boolean room = ring.endSeq() - neededSeq < ring.capacity() / 2;
        if (!room) {
            LockSupport.unpark(thread);
        }
        return room;
    }

    /** What the next record gets, unless another thread appends first. */
    long nextSeq() {
        return ring.endSeq();
    }

    public Outbox outbox() {
        return outbox;
    }

    /** For any thread; it takes no lock. */
    public long count(JournalCounter counter) {
        return ledger.count(counter);
    }

    /** Whether the last attempt to write failed. For any thread. */
    public boolean isDiskFailing() {
        return writer.isFailing();
    }

    /** The records of this run before this {@code seq} are on disk, except those counted as not stored. */
    long syncedEndSeq() {
        return ledger.syncedEndSeq();
    }

    /** One bounded step of writing and reading, which may block in the disk. Returns how much it did. */
    public int doWork(long nowNanos) {
        return closed.get() ? 0 : writer.doWork(nowNanos) + backfill.doWork(nowNanos);
    }

    /** Stores what is left and seals the segment. Once started, it waits no more than 10 s for a stalled disk. */
    @Override
    public void close() {
        ring.close();
        if (closed.getAndSet(true)) {
            return;
        }
        Thread running = thread;
        if (running == null) {
            finish();
            return;
        }
        LockSupport.unpark(running);
        boolean interrupted = Thread.interrupted(); // wait for the records even if the caller was interrupted
        try {
            running.join(CLOSE_TIMEOUT_MILLIS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (running.isAlive()) {
            LOG.warn("The journal's disk has not finished; its newest records may be lost");
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try {
            while (!closed.get()) {
                if (doWork(clocks.monotonicNanos()) == 0) {
                    LockSupport.parkNanos(IDLE_NANOS);
                }
            }
        } finally {
            finish();
        }
    }

    private void finish() {
        backfill.close();
        writer.close();
    }
}
