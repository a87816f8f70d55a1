package io.weilan.link.journal;

import io.weilan.core.Clocks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes stock of a folder, however the last run ended, and settles the first {@code seq} of this one. */
final class Opening {
    /** How far ahead of use {@code seq} is reserved: 23 hours at 50 Hz, should the disk fail just after. */
    static final long RESERVED_AHEAD = 1 << 22;

    private static final Logger LOG = LoggerFactory.getLogger(Opening.class);
    private static final long SEQ_PER_MILLISECOND = 1000;
    private static final long LEAST_LEAP = 1L << 32;
    private static final long GREATEST_LEAP = 1L << 46;

    final FolderLock lock;
    final LedgerFile ledgerFile;
    Account account = new Account();
    List<Segment> segments = new ArrayList<>();
    SeqRanges kept = new SeqRanges();
    long firstSeq = 1;

    /** Of the newest segment. */
    @Nullable
    SegmentScan tail;

    /** Why the folder cannot be written. */
    @Nullable
    IOException fault;

    Opening(JournalSettings settings, Clocks clocks, Disk disk) {
        lock = new FolderLock(settings.folder(), disk);
        ledgerFile = new LedgerFile(settings.folder(), disk);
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
            segments = Segment.list(settings.folder());
            Account saved = ledgerFile.load();
            disk.counts.add(JournalCounter.DAMAGED_SPANS, ledgerFile.damagedCopies());
            account = saved == null ? account : saved;
            countNewRecords(disk);
            firstSeq = Math.max(account.reservedEndSeq, account.countedEndSeq);
            if (saved == null && (!segments.isEmpty() || ledgerFile.damagedCopies() > 1)) {
                LOG.warn("The ledger in {} is lost, so every stored record is sent again", settings.folder());
                firstSeq = leap(clocks);
            }
        } catch (IOException problem) {
            fault = fault == null ? problem : fault;
            lock.release();
        }
        if (fault == null) {
            reserve();
        }
        if (fault != null) {
            firstSeq = leap(clocks);
        }
        account.countedEndSeq = firstSeq;
    }

    /** Those written since the ledger was last saved. Any of them that is missing is found out by the backfill. */
    private void countNewRecords(Disk disk) {
        FrameReader reader = new FrameReader(disk);
        SegmentHeader newestHeader = null;
        for (int i = 0; i < segments.size(); i++) {
            // The last but one also, in case the last has no header yet.
            boolean lastButOne = i + 2 == segments.size() && segments.get(i + 1).bytes < SegmentHeader.MAX_FRAME_BYTES;
            if (i + 1 == segments.size() || lastButOne || segments.get(i + 1).firstSeq > account.countedEndSeq) {
                SegmentScan scan = new SegmentScan(segments.get(i), reader);
                account.accept(scan.segment.firstSeq, scan.endSeq);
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
        long unlisted = newestHeader == null ? Math.max(1, account.newestSegment) : newestHeader.number;
        kept.add(unlisted, account.newestSegment + 1);
    }

    /** In both copies, so that neither alone can lead to a {@code seq} being used again. */
    private void reserve() {
        account.countedEndSeq = firstSeq;
        account.reservedEndSeq = firstSeq + RESERVED_AHEAD;
        try {
            ledgerFile.save(ledgerFile.encode(account));
            ledgerFile.save(ledgerFile.encode(account));
        } catch (IOException problem) {
            fault = problem;
        }
    }

    /** Where the disk cannot vouch for a {@code seq}, the clock does; without a clock, chance. */
    private long leap(Clocks clocks) {
        long utcMillis = clocks.utcMillis();
        long byClock = utcMillis > 0 ? utcMillis * SEQ_PER_MILLISECOND : 0;
        return byClock > firstSeq + RESERVED_AHEAD && Frame.isSeq(byClock)
                ? byClock
                : firstSeq + ThreadLocalRandom.current().nextLong(LEAST_LEAP, GREATEST_LEAP);
    }
}
