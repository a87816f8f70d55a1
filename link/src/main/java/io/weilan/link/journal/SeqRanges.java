package io.weilan.link.journal;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A set of {@code seq} values or segment numbers, as sorted half-open ranges. It allocates only when it grows. */
final class SeqRanges {
    static final long NONE = Long.MAX_VALUE;

    private static final int INITIAL_BOUNDS = 1024;

    /** Strictly rising: a range begins at each even index, and ends before the bound that follows. */
    private long[] bounds = new long[INITIAL_BOUNDS];

    private int size;

    /** Returns how many were not yet in the set. */
    long add(long from, long to) {
        return from < to ? to - from - setRange(from, to, true) : 0;
    }

    /** Returns how many were in the set. */
    long remove(long from, long to) {
        return from < to ? setRange(from, to, false) : 0;
    }

    /** The least member from {@code seq} on, or {@link #NONE}. */
    long next(long seq) {
        int index = boundsUpTo(seq);
        if (index % 2 == 1) {
            return seq;
        }
        return index < size ? bounds[index] : NONE;
    }

    boolean contains(long seq) {
        return next(seq) == seq;
    }

    long count(long from, long to) {
        long count = 0;
        for (int i = boundsUpTo(from) & ~1; i < size && bounds[i] < to; i += 2) {
            count += Math.min(to, bounds[i + 1]) - Math.max(from, bounds[i]);
        }
        return count;
    }

    /** Forgets the lowest ranges, until no more than these are left. */
    void keepHighest(int ranges) {
        if (size > 2 * ranges) {
            remove(0, bounds[size - 2 * ranges]);
        }
    }

    int encodedBytes() {
        return Integer.BYTES + size * Long.BYTES;
    }

    void encode(ByteBuffer target) {
        target.putInt(size / 2);
        for (int i = 0; i < size; i++) {
            target.putLong(bounds[i]);
        }
    }

    /** Adds the encoded ranges; false if they are cut short, out of order or reach past {@code endSeq}. */
    boolean decode(ByteBuffer source, long endSeq) {
        int ranges = source.remaining() < Integer.BYTES ? -1 : source.getInt();
        if (ranges < 0 || ranges > source.remaining() / (2 * Long.BYTES)) {
            return false;
        }
        for (long last = 0; ranges > 0; ranges--) {
            long from = source.getLong();
            long to = source.getLong();
            if (from <= last || to <= from || to > endSeq) {
                return false;
            }
            add(from, to);
            last = to;
        }
        return true;
    }

    private long setRange(long from, long to, boolean member) {
        long before = count(from, to);
        int low = boundsUpTo(from - 1);
        int high = boundsUpTo(to);
        boolean boundAtFrom = (low % 2 == 1) != member;
        boolean boundAtTo = (high % 2 == 1) != member;
        int tail = low + (boundAtFrom ? 1 : 0) + (boundAtTo ? 1 : 0);
        if (size + 2 > bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        System.arraycopy(bounds, high, bounds, tail, size - high);
        size += tail - high;
        if (boundAtFrom) {
            bounds[low] = from;
        }
        if (boundAtTo) {
            bounds[tail - 1] = to;
        }
        return before;
    }

    private int boundsUpTo(long seq) {
        int found = Arrays.binarySearch(bounds, 0, size, seq);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
