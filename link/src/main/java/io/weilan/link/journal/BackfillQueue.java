package io.weilan.link.journal;

import java.util.concurrent.atomic.AtomicLong;

/** Stored records on their way from the journal's thread to the link's, in order of {@code seq}. */
final class BackfillQueue {
    private static final int MAX_CAPACITY = 1024;

    private final int capacity;
    private final int slotBytes;
    private final byte[] payloads;
    private final int[] lengths;
    private final long[] seqs;
    private final AtomicLong added = new AtomicLong();
    private final AtomicLong removed = new AtomicLong();

    /** Set by the link: it needs no record before this one. */
    volatile long wantedSeq;

    /** Set by the journal: a record before this one that is not in the queue will not come. */
    volatile long passedSeq;

    BackfillQueue(JournalSettings settings) {
        capacity = Math.min(MAX_CAPACITY, settings.queueRecords);
        slotBytes = settings.maxPayloadBytes;
        payloads = new byte[capacity * slotBytes];
        lengths = new int[capacity];
        seqs = new long[capacity];
    }

    boolean isFull() {
        return added.get() - removed.get() == capacity;
    }

    /** True once while the queue empties. That is the moment to wake the journal's thread to refill it. */
    boolean isJustHalfFull() {
        return added.get() - removed.get() == capacity / 2;
    }

    /** False if the record is too long for a slot. */
    boolean add(Frame record) {
        if (record.bodyBytes() > slotBytes) {
            return false;
        }
        int slot = slot(added);
        System.arraycopy(record.array(), record.bodyOffset(), payloads, slot * slotBytes, record.bodyBytes());
        lengths[slot] = record.bodyBytes();
        seqs[slot] = record.seq();
        added.incrementAndGet();
        return true;
    }

    /** Discards the records before {@code seq}, and returns the first one left or {@link SeqRanges#NONE}. */
    long skipTo(long seq) {
        for (; removed.get() < added.get(); removed.incrementAndGet()) {
            if (seqs[slot(removed)] >= seq) {
                return seqs[slot(removed)];
            }
        }
        return SeqRanges.NONE;
    }

    /** Takes the first record, and returns its length. */
    int take(byte[] target) {
        int slot = slot(removed);
        int length = lengths[slot];
        System.arraycopy(payloads, slot * slotBytes, target, 0, length);
        removed.incrementAndGet();
        return length;
    }

    private int slot(AtomicLong position) {
        return (int) position.get() & (capacity - 1);
    }
}
