package io.weilan.codec.autotest;

import io.weilan.core.BadInputException;
import java.util.concurrent.atomic.AtomicLongArray;

/** Numbers that any thread may set and get without allocating. Each is NaN at first. */
final class AtomicDoubles {
    /** With texts no longer than this, every report fits in one record of the journal. */
    private static final int MAX_TEXT_CHARS = 64;

    private final AtomicLongArray bits;

    AtomicDoubles(int count) {
        bits = new AtomicLongArray(count);
        for (int i = 0; i < count; i++) {
            set(i, Double.NaN);
        }
    }

    void set(int index, double value) {
        bits.set(index, Double.doubleToLongBits(Double.isFinite(value) ? value : Double.NaN));
    }

    double get(int index) {
        return Double.longBitsToDouble(bits.get(index));
    }

    static String shortText(String what, String text) {
        if (text.length() > MAX_TEXT_CHARS) {
            throw new BadInputException(what + " is longer than " + MAX_TEXT_CHARS + " characters");
        }
        return text;
    }
}
