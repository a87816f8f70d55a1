package io.weilan.link.journal;

import io.weilan.core.Clocks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the folder at start-up, however the last run ended, and chooses the first {@code seq} of this run. */
final class Recovery {
    /** How many values of {@code seq} are reserved ahead. If the disk fails, they last for 23 hours at 50 Hz. */
    static final long RESERVED_AHEAD = 1 << 22;

    private static final Logger LOG = LoggerFactory.getLogger(Recovery.class);
    private static final long SEQ_PER_MILLISECOND = 1000;
    private static final long SMALLEST_JUMP = 1L << 32;
    private static final long LARGEST_JUMP = 1L << 46;

    final FolderLock lock;
    final LedgerFile ledgerFile;
    LedgerState state = new LedgerState();
    List<Segment> segments = new ArrayList<>();
    SeqRanges kept = new SeqRanges();
    long firstSeq = 1;

    /** The scan of the newest segment. */
    @Nullable
    SegmentScan tail;

    /** Why the folder cannot be written. */
    @Nullable
    IOException fault;

    Recovery(JournalSettings settings, Clocks clocks, Disk disk) {
        lock = new FolderLock(settings.folder, disk);
        ledgerFile = new LedgerFile(settings.folder, disk);
        try {
            lock.acquire();
        } catch (IOException problem) {
            fault = problem;
        }
        try {
            open(settings, clocks, disk);
        } catch (RuntimeException refusal) {
            ledgerFile.close();
            lock.release();
            throw refusal;
        }
    }

    private void open(JournalSettings settings, Clocks clocks, Disk disk) {
        try {
            segments = Segment.list(settings.folder);
            LedgerState saved = ledgerFile.load();
            disk.counts.add(JournalCounter.DAMAGED_SPANS, ledgerFile.damagedCopies());
            state = saved == null ? state : saved;
            countNewRecords(disk);
            firstSeq = Math.max(state.reservedEndSeq, state.countedEndSeq);
            if (saved == null && (!segments.isEmpty() || ledgerFile.damagedCopies() > 1)) {
                LOG.warn("The ledger in {} is lost, so every stored record is sent again", settings.folder);
                firstSeq = jumpAhead(clocks);
            }
        } catch (IOException problem) {
            fault = fault == null ? problem : fault;
            lock.release();
        }
        if (fault == null) {
            reserve();
        }
        if (fault != null) {
            firstSeq = jumpAhead(clocks);
        }
        state.countedEndSeq = firstSeq;
    }

    /** Counts the records written since the ledger was last saved. The backfill notices if any is missing. */
    private void countNewRecords(Disk disk) {
        FrameReader reader = new FrameReader(disk);
        SegmentHeader newestHeader = null;
        for (int i = 0; i < segments.size(); i++) {
            // Also scan the second newest segment, in case the newest has no header yet.
            boolean lastButOne = i + 2 == segments.size() && segments.get(i + 1).bytes < SegmentHeader.MAX_FRAME_BYTES;
            if (i + 1 == segments.size() || lastButOne || segments.get(i + 1).firstSeq > state.countedEndSeq) {
                SegmentScan scan = new SegmentScan(segments.get(i), reader);
                state.accept(scan.segment.firstSeq, scan.endSeq);
                disk.counts.add(JournalCounter.DAMAGED_SPANS, scan.damagedSpans);
                newestHeader = scan.header == null ? newestHeader : scan.header;
                tail = scan;
            }
        }
        if (newestHeader == null) {
            segments.forEach(segment -> kept.add(segment.number, segment.number + 1));
        } else {
            kept = newestHeader.kept;
        }
        long unlisted = newestHeader == null ? Math.max(1, state.newestSegment) : newestHeader.number;
        kept.add(unlisted, state.newestSegment + 1);
    }

    /** Saves the reservation in both copies of the ledger, so that no {@code seq} is reused if one copy is lost. */
    private void reserve() {
        state.countedEndSeq = firstSeq;
        state.reservedEndSeq = firstSeq + RESERVED_AHEAD;
        try {
            ledgerFile.save(ledgerFile.encode(state));
            ledgerFile.save(ledgerFile.encode(state));
        } catch (IOException problem) {
            fault = problem;
        }
    }

    /** Chooses an unused {@code seq} when the ledger cannot be trusted: from the clock, or at random without one. */
    private long jumpAhead(Clocks clocks) {
        long utcMillis = clocks.utcMillis();
        long byClock = utcMillis > 0 ? utcMillis * SEQ_PER_MILLISECOND : 0;
        return byClock > firstSeq + RESERVED_AHEAD && Frame.isSeq(byClock)
                ? byClock
                : firstSeq + ThreadLocalRandom.current().nextLong(SMALLEST_JUMP, LARGEST_JUMP);
    }
}
