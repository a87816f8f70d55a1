package io.weilan.link.journal;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The content of the ledger: which records are waiting, delivered or dropped. The fields are in their stored order. */
final class LedgerState {
    private static final int NUMBERS = 9;

    /** No record has yet been given this {@code seq} or a higher one. */
    long reservedEndSeq = 1;

    /** The records before this {@code seq} are included in the totals below. */
    long countedEndSeq = 1;

    long syncedEndSeq;
    long newestSegment;
    long newestSealedSegment;
    long accepted;
    long delivered;
    long dropped;
    long setAside;
    final SeqRanges waiting = new SeqRanges();
    final SeqRanges aside = new SeqRanges();

    /** Counts as accepted and waiting those of these records that are not yet counted. */
    void accept(long fromSeq, long toSeq) {
        accepted += waiting.add(Math.max(fromSeq, countedEndSeq), toSeq);
        countedEndSeq = Math.max(countedEndSeq, toSeq);
    }

    int encodedBytes() {
        return NUMBERS * Long.BYTES + waiting.encodedBytes() + aside.encodedBytes();
    }

    void encode(ByteBuffer target) {
        target.putLong(reservedEndSeq).putLong(countedEndSeq).putLong(syncedEndSeq);
        target.putLong(newestSegment).putLong(newestSealedSegment);
        target.putLong(accepted).putLong(delivered).putLong(dropped).putLong(setAside);
        waiting.encode(target);
        aside.encode(target);
    }

    /** Returns null if the bytes are not a valid ledger. */
    static @Nullable LedgerState decode(ByteBuffer source) {
        LedgerState state = new LedgerState();
        try {
            state.reservedEndSeq = source.getLong();
            state.countedEndSeq = source.getLong();
            state.syncedEndSeq = source.getLong();
            state.newestSegment = source.getLong();
            state.newestSealedSegment = source.getLong();
            state.accepted = source.getLong();
            state.delivered = source.getLong();
            state.dropped = source.getLong();
            state.setAside = source.getLong();
            boolean sound = Frame.isSeq(state.reservedEndSeq)
                    && Frame.isSeq(state.countedEndSeq)
                    && Frame.isSeq(state.newestSegment + 1)
                    && state.waiting.decode(source, state.countedEndSeq)
                    && state.aside.decode(source, state.countedEndSeq)
                    && state.addsUp();
            return sound ? state : null;
        } catch (BufferUnderflowException cutShort) {
            return null;
        }
    }

    /** With totals that do not add up, the number of waiting records would reach 0 too early, or never. */
    private boolean addsUp() {
        return accepted == delivered + dropped + waiting.count(0, countedEndSeq);
    }
}
