package io.weilan.link.journal;

import io.weilan.core.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The writing half of the journal's step. It copies records from the ring to segments, syncs them, keeps the size under
 * the cap, and saves the ledger. After a fault it waits, and then repairs the folder as it would after a crash.
 */
final class JournalWriter {
    static final long LONGEST_RETRY_NANOS = TimeUnit.SECONDS.toNanos(32);

    private static final Logger LOG = LoggerFactory.getLogger(JournalWriter.class);
    private static final long LEDGER_PERIOD_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final long FIRST_RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** With this many unsaved changes the ledger is saved sooner, so that a crash during backfill repeats little. */
    private static final long MANY_CHANGES = 4096;

    private final JournalSettings settings;
    private final Disk disk;
    private final RecordRing ring;
    private final Ledger ledger;
    private final Segments segments;
    private final FolderLock lock;
    private final LedgerFile ledgerFile;
    private final SegmentWriter writer;
    private final FrameReader reader;
    private final long syncNanos;
    private @Nullable SegmentScan scanFromRecovery;
    private boolean repaired;
    private long syncedNanos;
    private long savedNanos;
    private long savedChanges;
    private long failedNanos;
    private long retryDelayNanos;
    private volatile boolean failing;

    JournalWriter(
            JournalSettings settings,
            Disk disk,
            Recovery recovery,
            RecordRing ring,
            Ledger ledger,
            Segments segments,
            long nowNanos) {
        this.settings = settings;
        this.disk = disk;
        this.ring = ring;
        this.ledger = ledger;
        this.segments = segments;
        lock = recovery.lock;
        ledgerFile = recovery.ledgerFile;
        scanFromRecovery = recovery.tail;
        writer = new SegmentWriter(settings, disk, ledger);
        reader = new FrameReader(disk);
        long periodNanos = settings.syncPeriod.toNanos();
        syncNanos = Math.max(periodNanos / 2, periodNanos - 2 * Journal.IDLE_NANOS); // the step may come late
        syncedNanos = nowNanos;
        savedNanos = nowNanos;
        savedChanges = ledger.changes();
        if (recovery.fault != null) {
            fail(recovery.fault, nowNanos);
        }
    }

    int doWork(long nowNanos) {
        ledger.catchUp();
        if (failing && nowNanos - failedNanos < retryDelayNanos) {
            return 0;
        }
        try {
            repair();
            int written = write();
            if (writer.isDirty() && (failing || nowNanos - syncedNanos >= syncNanos)) {
                writer.sync();
                syncedNanos = nowNanos;
            }
            long changes = ledger.changes() - savedChanges;
            long periodNanos = changes >= MANY_CHANGES ? syncNanos : LEDGER_PERIOD_NANOS;
            if (failing || (changes > 0 && nowNanos - savedNanos >= periodNanos)) {
                saveLedger(Recovery.RESERVED_AHEAD);
                savedNanos = nowNanos;
            }
            if (failing) {
                LOG.info("The journal in {} is being written again", settings.folder);
                failing = false;
            }
            return written;
        } catch (IOException | RuntimeException problem) {
            fail(problem, nowNanos);
            return 0;
        }
    }

    boolean isFailing() {
        return failing;
    }

    /** Stores what is left in the closed ring, and gives back the {@code seq} that were reserved and not used. */
    void close() {
        try {
            try {
                repair();
                while (ledger.takenEndSeq() < ring.endSeq()) {
                    write();
                }
                writer.seal();
            } finally {
                if (lock.isHeld()) {
                    saveLedger(0);
                }
            }
        } catch (IOException | BadInputException problem) {
            disk.counts.increment(JournalCounter.DISK_FAULTS);
            LOG.warn("The journal in {} could not be closed in order: {}", settings.folder, problem.toString());
        } finally {
            writer.abandon();
            ledgerFile.close();
            lock.release();
        }
    }

    private int write() throws IOException {
        long seq = ledger.takenEndSeq();
        if (seq == ring.endSeq()) {
            return 0;
        }
        if (!writer.hasRoom()) {
            startNextSegment(seq);
        }
        return writer.write(ring, seq);
    }

    /** The new header lists the remaining segments before any is deleted, so a crash leaves no unexplained gap. */
    private void startNextSegment(long firstSeq) throws IOException {
        writer.seal();
        Segment newest = segments.newest();
        long number = 1 + Math.max(ledger.newestSegment(), newest == null ? 0 : newest.number);
        long spareBytes = settings.segmentBytes() + 2L * SegmentHeader.MAX_FRAME_BYTES + 2 * ledgerFile.bytesOnDisk();
        List<Segment> removed = segments.shrinkTo(settings.capBytes - spareBytes, firstSeq, true);
        try {
            writer.begin(Segment.in(settings.folder, number, firstSeq), segments);
        } finally {
            delete(removed);
        }
    }

    private void delete(List<Segment> removed) throws IOException {
        if (removed.isEmpty()) {
            return;
        }
        try {
            saveLedger(Recovery.RESERVED_AHEAD); // first, or after a crash their delivered records count as lost
        } finally {
            for (Segment segment : removed) {
                disk.delete(segment.file);
            }
        }
    }

    private void saveLedger(long reservedAhead) throws IOException {
        ledger.catchUp();
        savedChanges = ledger.changes();
        ledgerFile.save(ledger.encode(ledgerFile, reservedAhead));
    }

    private void repair() throws IOException {
        if (repaired) {
            return;
        }
        if (!lock.isHeld()) {
            lockLate();
        }
        SegmentScan tail = scanTail();
        long storedEndSeq = tail == null ? ring.firstSeq() : tail.endSeq;
        if (tail != null && tail.unreadable) {
            storedEndSeq = ledger.takenEndSeq();
        }
        ledger.takeAgainFrom(storedEndSeq);
        if (failing && disk.freeBytes(settings.folder) < settings.segmentBytes()) {
            delete(segments.shrinkTo(segments.bytes() - settings.segmentBytes(), storedEndSeq, false));
        }
        if (tail != null) {
            writer.follow(tail);
            sealLate(tail);
        }
        repaired = true;
    }

    /** Takes the lock that could not be taken at the start, if nobody has written to the folder since. */
    private void lockLate() throws IOException {
        lock.acquire();
        boolean unchanged = false;
        try {
            LedgerFile now = new LedgerFile(settings.folder, disk);
            now.load();
            unchanged = now.generation() == ledgerFile.generation()
                    && Segment.list(settings.folder).isEmpty() == (segments.newest() == null);
        } finally {
            if (!unchanged) {
                lock.release();
            }
        }
        if (!unchanged) {
            throw new IOException("the folder has changed since it was opened, and is left alone until the next start");
        }
    }

    /** Scans the newest segment. It first removes any file that was created but never got its header. */
    private @Nullable SegmentScan scanTail() throws IOException {
        for (Segment newest = segments.newest(); newest != null; newest = segments.newest()) {
            SegmentScan scan = scanFromRecovery == null ? new SegmentScan(newest, reader) : scanFromRecovery;
            scanFromRecovery = null;
            if (!scan.holdsNothing() || newest.number <= ledger.newestSegment()) {
                return scan;
            }
            disk.delete(newest.file);
            segments.discardNewest();
        }
        return null;
    }

    /** Seals a segment that was left open, unless it lost synced records or its seal: a new seal would hide that. */
    private void sealLate(SegmentScan tail) throws IOException {
        if (tail.seal == null
                && !tail.unreadable
                && ledger.mayBeSealed(tail.segment.number, tail.endSeq)
                && tail.segment.file.toFile().canWrite()) {
            writer.sealLate(tail);
        }
    }

    private void fail(Exception problem, long nowNanos) {
        disk.counts.increment(JournalCounter.DISK_FAULTS);
        if (!failing) {
            LOG.warn(
                    "The journal in {} cannot be written, so only the newest {} records are kept, in memory: {}",
                    settings.folder,
                    ring.capacity(),
                    problem.toString());
        }
        retryDelayNanos = failing ? Math.min(LONGEST_RETRY_NANOS, 2 * retryDelayNanos) : FIRST_RETRY_NANOS;
        failedNanos = nowNanos;
        failing = true;
        repaired = false;
        writer.abandon();
        ledgerFile.close();
    }
}
