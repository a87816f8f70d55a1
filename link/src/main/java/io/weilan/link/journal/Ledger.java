package io.weilan.link.journal;

import io.weilan.link.support.Counters;
import java.nio.ByteBuffer;

/**
 * Keeps track of every record. The link's thread and the journal's thread share it. Its lock is never held during I/O.
 * Appending a record and reading a counter do not take the lock.
 */
final class Ledger {
    private final LedgerState state;
    private final RecordRing ring;
    private final Counters<JournalCounter> counts;
    private final long acceptedBeforeRun;
    private long takenEndSeq;
    private long rejected;
    private long changes;

    /** Delivered plus dropped, without the rejected. It is one field, so that a reader never sees half of an update. */
    private volatile long settled;

    Ledger(LedgerState state, RecordRing ring, Counters<JournalCounter> counts) {
        this.state = state;
        this.ring = ring;
        this.counts = counts;
        acceptedBeforeRun = state.accepted;
        takenEndSeq = ring.firstSeq();
        publish();
    }

    long count(JournalCounter counter) {
        if (counter == JournalCounter.ACCEPTED) {
            return numbered() + ring.rejected();
        }
        if (counter == JournalCounter.WAITING) {
            long settledFirst = settled;
            return numbered() - settledFirst;
        }
        return counts.get(counter);
    }

    /** Counts the records appended since the last call, and those overwritten before the disk took them. */
    synchronized void catchUp() {
        long oldestSeq = ring.oldestSeq();
        long endSeq = ring.endSeq();
        long newlyRejected = ring.rejected() - rejected;
        if (endSeq == state.countedEndSeq && newlyRejected == 0) {
            return;
        }
        state.accept(ring.firstSeq(), endSeq);
        rejected += newlyRejected;
        state.accepted += newlyRejected;
        state.dropped += newlyRejected;
        if (takenEndSeq < oldestSeq) {
            counts.add(JournalCounter.NOT_STORED, oldestSeq - takenEndSeq);
            state.dropped += state.waiting.remove(takenEndSeq, oldestSeq);
            takenEndSeq = oldestSeq;
        }
        publish();
    }

    /** The first record that the journal's thread has still to take from the ring. */
    synchronized long takenEndSeq() {
        catchUp();
        return takenEndSeq;
    }

    synchronized void taken(long endSeq) {
        takenEndSeq = Math.max(takenEndSeq, endSeq);
    }

    /** After a fault of the disk, the records from this one on must be written again. */
    synchronized void takeAgainFrom(long seq) {
        takenEndSeq = Math.min(takenEndSeq, Math.max(seq, ring.oldestSeq()));
    }

    synchronized long nextWaiting(long fromSeq) {
        catchUp();
        return state.waiting.next(fromSeq);
    }

    synchronized boolean anySetAside(long fromSeq, long toSeq) {
        return state.aside.next(fromSeq) < toSeq;
    }

    /** Call it once, for a record that the outbox held. */
    synchronized void delivered(long seq) {
        release(seq);
        state.delivered++;
        publish();
    }

    /** Call it once, for a record that the outbox held. */
    synchronized void setAside(long seq) {
        release(seq);
        state.dropped++;
        state.setAside++;
        state.aside.add(seq, seq + 1);
        publish();
    }

    /** Counts a record that the outbox has released while it is still waiting. */
    void putOff() {
        counts.increment(JournalCounter.PUT_OFF);
    }

    /** These records are not on disk, or soon will not be. Returns how many of them were waiting. */
    synchronized long drop(long fromSeq, long toSeq) {
        catchUp();
        long lost = state.waiting.remove(fromSeq, toSeq);
        state.dropped += lost;
        state.aside.remove(fromSeq, toSeq);
        publish();
        return lost;
    }

    synchronized void synced(long segment, long endSeq, boolean sealed) {
        state.newestSegment = segment;
        state.syncedEndSeq = Math.max(state.syncedEndSeq, endSeq);
        if (sealed) {
            state.newestSealedSegment = segment;
        }
        changes++;
    }

    /** Whether a segment that ends at this {@code seq} still has all that was synced to it, and was never sealed. */
    synchronized boolean mayBeSealed(long segment, long endSeq) {
        return segment > state.newestSealedSegment && segment >= state.newestSegment && endSeq >= state.syncedEndSeq;
    }

    synchronized long syncedEndSeq() {
        return state.syncedEndSeq;
    }

    synchronized long newestSegment() {
        return state.newestSegment;
    }

    /** Rises whenever there is something new to save. */
    synchronized long changes() {
        return changes;
    }

    /** Encodes the ledger for the file, and reserves the next {@code ahead} values of {@code seq}. */
    synchronized ByteBuffer encode(LedgerFile file, long ahead) {
        catchUp();
        state.reservedEndSeq = state.countedEndSeq + ahead;
        return file.encode(state);
    }

    /** Takes a record off the waiting list. If it was counted as dropped while the outbox held it, that is undone. */
    private void release(long seq) {
        catchUp();
        if (state.waiting.remove(seq, seq + 1) == 0) {
            state.dropped--;
        }
    }

    private long numbered() {
        return acceptedBeforeRun + ring.endSeq() - ring.firstSeq();
    }

    private void publish() {
        changes++;
        counts.set(JournalCounter.DELIVERED, state.delivered);
        counts.set(JournalCounter.DROPPED, state.dropped);
        counts.set(JournalCounter.SET_ASIDE, state.setAside);
        settled = state.delivered + state.dropped - rejected;
    }
}
