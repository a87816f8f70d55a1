package io.weilan.link.journal;

import io.weilan.link.support.Counters;
import java.nio.ByteBuffer;

/**
 * The account, shared by the link's thread and the journal's. Its lock is never held during I/O, and neither a thread
 * that appends nor one that reads a counter takes it.
 */
final class Ledger {
    private final Account account;
    private final RecordRing ring;
    private final Counters<JournalCounter> counts;
    private final long acceptedBeforeRun;
    private long takenEndSeq;
    private long turnedAway;
    private long changes;

    /** Delivered plus dropped, less the turned away, as one number so that a reader sees a whole step or none. */
    private volatile long settled;

    Ledger(Account account, RecordRing ring, Counters<JournalCounter> counts) {
        this.account = account;
        this.ring = ring;
        this.counts = counts;
        acceptedBeforeRun = account.accepted;
        takenEndSeq = ring.firstSeq();
        publish();
    }

    long count(JournalCounter counter) {
        if (counter == JournalCounter.ACCEPTED) {
            return numbered() + ring.turnedAway();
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
        long newlyTurnedAway = ring.turnedAway() - turnedAway;
        if (endSeq == account.countedEndSeq && newlyTurnedAway == 0) {
            return;
        }
        account.accept(ring.firstSeq(), endSeq);
        turnedAway += newlyTurnedAway;
        account.accepted += newlyTurnedAway;
        account.dropped += newlyTurnedAway;
        if (takenEndSeq < oldestSeq) {
            counts.add(JournalCounter.NOT_STORED, oldestSeq - takenEndSeq);
            account.dropped += account.waiting.remove(takenEndSeq, oldestSeq);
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
        return account.waiting.next(fromSeq);
    }

    synchronized boolean anySetAside(long fromSeq, long toSeq) {
        return account.aside.next(fromSeq) < toSeq;
    }

    /** For a record that the outbox held, once. */
    synchronized void delivered(long seq) {
        release(seq);
        account.delivered++;
        publish();
    }

    /** For a record that the outbox held, once. */
    synchronized void setAside(long seq) {
        release(seq);
        account.dropped++;
        account.setAside++;
        account.aside.add(seq, seq + 1);
        publish();
    }

    /** The outbox has let go of a record that is still waiting. */
    void putOff() {
        counts.add(JournalCounter.PUT_OFF, 1);
    }

    /** These records are not on disk, or soon will not be. Returns how many of them were waiting. */
    synchronized long drop(long fromSeq, long toSeq) {
        catchUp();
        long lost = account.waiting.remove(fromSeq, toSeq);
        account.dropped += lost;
        account.aside.remove(fromSeq, toSeq);
        publish();
        return lost;
    }

    synchronized void synced(long segment, long endSeq, boolean sealed) {
        account.newestSegment = segment;
        account.syncedEndSeq = Math.max(account.syncedEndSeq, endSeq);
        if (sealed) {
            account.newestSealedSegment = segment;
        }
        changes++;
    }

    /** Whether a segment that ends so has lost nothing that is known to have been synced, its seal included. */
    synchronized boolean mayBeSealed(long segment, long endSeq) {
        return segment > account.newestSealedSegment
                && segment >= account.newestSegment
                && endSeq >= account.syncedEndSeq;
    }

    synchronized long newestSegment() {
        return account.newestSegment;
    }

    /** Rises whenever there is something new to save. */
    synchronized long changes() {
        return changes;
    }

    /** Encodes the account for the file, reserving {@code ahead} more of {@code seq}. */
    synchronized ByteBuffer encode(LedgerFile file, long ahead) {
        catchUp();
        account.reservedEndSeq = account.countedEndSeq + ahead;
        return file.encode(account);
    }

    /** A record that was given up for lost while the outbox still had a copy is not lost after all. */
    private void release(long seq) {
        catchUp();
        if (account.waiting.remove(seq, seq + 1) == 0) {
            account.dropped--;
        }
    }

    private long numbered() {
        return acceptedBeforeRun + ring.endSeq() - ring.firstSeq();
    }

    private void publish() {
        changes++;
        counts.set(JournalCounter.DELIVERED, account.delivered);
        counts.set(JournalCounter.DROPPED, account.dropped);
        counts.set(JournalCounter.SET_ASIDE, account.setAside);
        settled = account.delivered + account.dropped - turnedAway;
    }
}
