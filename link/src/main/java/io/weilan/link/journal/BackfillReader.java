package io.weilan.link.journal;

import io.weilan.link.support.Counters;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The reading half of the journal's step. It reads the waiting records that are no longer in the ring. A record that is
 * missing from its segment is counted as dropped. One that the disk fails to read stays waiting until the next start.
 */
final class BackfillReader {
    private static final Logger LOG = LoggerFactory.getLogger(BackfillReader.class);
    private static final int FRAMES_PER_STEP = 4096;
    private static final int ATTEMPTS = 3;
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Counters<JournalCounter> counts;
    private final RecordRing ring;
    private final Ledger ledger;
    private final Segments segments;
    private final BackfillQueue queue;
    private final FrameReader reader;
    private @Nullable Segment open;

    /** A frame that has been read but is not needed yet. */
    private @Nullable Frame ahead;

    private boolean afterUnreadable;
    private int failures;
    private long failedNanos;
    private boolean warned;

    BackfillReader(Disk disk, RecordRing ring, Ledger ledger, Segments segments, BackfillQueue queue) {
        this.counts = disk.counts;
        this.ring = ring;
        this.ledger = ledger;
        this.segments = segments;
        this.queue = queue;
        reader = new FrameReader(disk);
    }

    int doWork(long nowNanos) {
        if (open != null && open.removed) {
            close(); // a deleted file takes up space until it is closed
        }
        if (failures > 0 && nowNanos - failedNanos < RETRY_NANOS) {
            return 0;
        }
        long limitSeq = ring.oldestSeq();
        int work = 0;
        for (; work < FRAMES_PER_STEP && !queue.isFull(); work++) {
            long seq = ledger.nextWaiting(Math.max(queue.passedSeq, queue.wantedSeq));
            if (seq >= limitSeq) {
                break;
            }
            long endSeq = Math.min(limitSeq, segments.nextFirstSeq(seq));
            try {
                advance(seq, endSeq);
                failures = 0;
            } catch (NoSuchFileException deleted) {
                missing(seq, endSeq);
            } catch (IOException | RuntimeException problem) {
                fail(problem, endSeq, nowNanos);
                break;
            }
        }
        return work;
    }

    void close() {
        reader.close();
        open = null;
        ahead = null;
        afterUnreadable = false;
    }

    /** Moves one frame toward the record {@code seq}, whose segment holds nothing from {@code endSeq} on. */
    private void advance(long seq, long endSeq) throws IOException {
        Segment segment = segments.holding(seq);
        if (segment == null) {
            missing(seq, endSeq);
            return;
        }
        if (open == null || !open.file.equals(segment.file)) {
            close();
            reader.open(segment);
            open = segment;
        }
        Frame frame = ahead;
        ahead = null;
        if (frame == null) {
            frame = reader.next();
            counts.add(JournalCounter.DAMAGED_SPANS, Long.signum(reader.skippedBytes()));
        }
        if (frame == null) {
            missing(seq, endSeq);
        } else if (frame.type() == Frame.RECORD) {
            offer(frame, seq, endSeq);
        }
    }

    private void offer(Frame record, long seq, long endSeq) {
        if (record.seq() > seq) {
            ahead = record;
            missing(seq, Math.min(endSeq, record.seq()));
        } else if (record.seq() == seq) {
            if (!queue.add(record)) {
                warnOnce("Record " + seq + " is longer than the largest payload now allowed, and stays waiting");
            }
            queue.passedSeq = seq + 1;
        }
        afterUnreadable = false;
    }

    private void missing(long fromSeq, long toSeq) {
        if (!afterUnreadable) {
            long lost = ledger.drop(fromSeq, toSeq);
            LOG.warn("{} undelivered records from seq {} on are damaged or missing in the journal", lost, fromSeq);
        }
        queue.passedSeq = toSeq;
    }

    private void fail(Exception problem, long endSeq, long nowNanos) {
        counts.increment(JournalCounter.DISK_FAULTS);
        warnOnce("The journal's backlog cannot be read: " + problem);
        failedNanos = nowNanos;
        if (++failures < ATTEMPTS) {
            return;
        }
        if (open == null || reader.position() >= open.bytes) {
            queue.passedSeq = endSeq;
        } else {
            reader.skipBlock();
            afterUnreadable = true;
        }
    }

    private void warnOnce(String message) {
        if (!warned) {
            LOG.warn("{}", message);
            warned = true;
        }
    }
}
