package io.weilan.link.journal;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** What has become of every record: the content of the ledger, in the order in which it is stored. */
final class Account {
    private static final int NUMBERS = 9;

    /** No record has had a {@code seq} from here on. */
    long reservedEndSeq = 1;

    /** The records before this one are counted below. */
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

    /** Null if the bytes are no account. */
    static @Nullable Account decode(ByteBuffer source) {
        Account account = new Account();
        try {
            account.reservedEndSeq = source.getLong();
            account.countedEndSeq = source.getLong();
            account.syncedEndSeq = source.getLong();
            account.newestSegment = source.getLong();
            account.newestSealedSegment = source.getLong();
            account.accepted = source.getLong();
            account.delivered = source.getLong();
            account.dropped = source.getLong();
            account.setAside = source.getLong();
            boolean sound = Frame.isSeq(account.reservedEndSeq)
                    && Frame.isSeq(account.countedEndSeq)
                    && Frame.isSeq(account.newestSegment + 1)
                    && account.waiting.decode(source, account.countedEndSeq)
                    && account.aside.decode(source, account.countedEndSeq)
                    && account.addsUp();
            return sound ? account : null;
        } catch (BufferUnderflowException cutShort) {
            return null;
        }
    }

    /** Otherwise the count of waiting records would never come to 0, or would come to it with some still unsent. */
    private boolean addsUp() {
        return accepted == delivered + dropped + waiting.count(0, countedEndSeq);
    }
}
