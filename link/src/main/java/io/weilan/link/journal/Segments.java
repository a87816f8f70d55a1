package io.weilan.link.journal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The segments in the folder, oldest first. It chooses which to delete to make room. For the journal's thread. */
final class Segments {
    private static final Logger LOG = LoggerFactory.getLogger(Segments.class);

    private final List<Segment> all;
    private final Ledger ledger;
    private final SeqRanges kept;

    Segments(List<Segment> all, SeqRanges kept, Ledger ledger) {
        this.kept = kept;
        this.all = all;
        this.ledger = ledger;
    }

    @Nullable
    Segment newest() {
        return all.isEmpty() ? null : all.get(all.size() - 1);
    }

    void add(Segment segment) {
        all.add(segment);
        kept.add(segment.number, segment.number + 1);
        kept.keepHighest(SegmentHeader.MAX_KEPT_RANGES);
    }

    /** Removes the newest segment, to which nothing was ever written. */
    void discardNewest() {
        long number = all.remove(all.size() - 1).number;
        kept.remove(number, number + 1);
    }

    /** The one segment that can hold this record. */
    @Nullable
    Segment holding(long seq) {
        int index = countStartingBy(seq);
        return index == 0 ? null : all.get(index - 1);
    }

    /** The first {@code seq} of the segment after the one that can hold this record. */
    long nextFirstSeq(long seq) {
        int index = countStartingBy(seq);
        return index < all.size() ? all.get(index).firstSeq : SeqRanges.NONE;
    }

    /** The numbers of the segments that should exist. If one is missing, the journal did not delete it. */
    SeqRanges kept() {
        return kept;
    }

    long bytes() {
        long bytes = 0;
        for (Segment segment : all) {
            bytes += segment.bytes;
        }
        return bytes;
    }

    /**
     * Takes out closed segments until the rest fit: first those that are wholly delivered, then those with nothing
     * waiting, and only then, if {@code evenWaiting}, the oldest. The caller deletes the files.
     *
     * @param endSeq after the last record of the newest segment
     */
    List<Segment> shrinkTo(long limitBytes, long endSeq, boolean evenWaiting) {
        List<Segment> removed = new ArrayList<>();
        long excess = bytes() - limitBytes;
        for (int pass = 0; pass < (evenWaiting ? 3 : 2); pass++) {
            int index = 0;
            while (index < all.size() && excess > 0) {
                Segment segment = all.get(index);
                long toSeq = index + 1 < all.size() ? all.get(index + 1).firstSeq : endSeq;
                boolean spared = (pass < 2 && ledger.nextWaiting(segment.firstSeq) < toSeq)
                        || (pass < 1 && ledger.anySetAside(segment.firstSeq, toSeq));
                if (spared) {
                    index++;
                } else {
                    remove(index, toSeq);
                    removed.add(segment);
                    excess -= segment.bytes;
                }
            }
        }
        return removed;
    }

    private void remove(int index, long toSeq) {
        Segment segment = all.remove(index);
        segment.removed = true;
        kept.remove(index == 0 ? 0 : segment.number, segment.number + 1);
        long lost = ledger.drop(segment.firstSeq, toSeq);
        if (lost > 0) {
            LOG.warn("The journal is at its cap: {} records in {} are dropped undelivered", lost, segment.file);
        }
    }

    private int countStartingBy(long seq) {
        int low = 0;
        int high = all.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (all.get(middle).firstSeq <= seq) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
