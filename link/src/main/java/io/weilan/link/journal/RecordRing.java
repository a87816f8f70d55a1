package io.weilan.link.journal;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The newest records, by {@code seq}. A writer never waits for a reader: it overwrites the oldest record, and a reader
 * checks after copying that this has not happened. Any thread may do either, with no lock and no allocation.
 */
final class RecordRing {
    static final int NOT_YET = -1;
    static final int GONE = -2;

    private static final long CLOSED = Long.MIN_VALUE;

    private final long firstSeq;
    private final int capacity;
    private final int slotBytes;
    private final byte[] payloads;
    private final int[] lengths;
    private final AtomicLongArray published;
    private final AtomicLong next;
    private final AtomicLong rejected = new AtomicLong();

    RecordRing(long firstSeq, int capacity, int slotBytes) {
        this.firstSeq = firstSeq;
        this.capacity = capacity;
        this.slotBytes = slotBytes;
        payloads = new byte[capacity * slotBytes];
        lengths = new int[capacity];
        published = new AtomicLongArray(capacity);
        next = new AtomicLong(firstSeq);
        for (long seq = firstSeq - capacity; seq < firstSeq; seq++) {
            published.set(slot(seq), seq);
        }
    }

    /** The loop repeats only if another thread appended at the same instant. */
    long append(byte[] payload, int length) {
        if (length < 0 || length > slotBytes || length > payload.length) {
            throw new IllegalArgumentException("a payload of " + length + " bytes; the limit is " + slotBytes);
        }
        for (long seq = next.get(); seq >= 0; seq = next.get()) {
            int slot = slot(seq);
            if (published.get(slot) < seq - capacity) {
                rejected.incrementAndGet(); // another writer has not finished with this slot, a whole ring ago
                break;
            }
            if (next.compareAndSet(seq, seq + 1)) {
                VarHandle.storeStoreFence();
                System.arraycopy(payload, 0, payloads, slot * slotBytes, length);
                lengths[slot] = length;
                published.set(slot, seq);
                return seq;
            }
        }
        return Journal.NO_SEQ;
    }

    /** Returns the payload's length, {@link #NOT_YET} or {@link #GONE}. */
    int copy(long seq, byte[] target, int offset) {
        if (seq < oldestSeq()) {
            return GONE;
        }
        int slot = slot(seq);
        if (published.get(slot) < seq) {
            return NOT_YET;
        }
        int length = lengths[slot];
        System.arraycopy(payloads, slot * slotBytes, target, offset, length);
        VarHandle.acquireFence();
        return seq < oldestSeq() ? GONE : length;
    }

    long firstSeq() {
        return firstSeq;
    }

    long oldestSeq() {
        return Math.max(firstSeq, endSeq() - capacity);
    }

    /** The {@code seq} that the next record gets. */
    long endSeq() {
        return next.get() & ~CLOSED;
    }

    /** Records that got no {@code seq} although the ring was open. */
    long rejected() {
        return rejected.get();
    }

    int capacity() {
        return capacity;
    }

    void close() {
        next.getAndUpdate(seq -> seq | CLOSED);
    }

    private int slot(long seq) {
        return (int) seq & (capacity - 1);
    }
}
