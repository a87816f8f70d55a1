package io.weilan.link.journal;

import java.util.concurrent.atomic.AtomicLongArray;

/** The counters' values, for any thread. */
final class Counts {
    private final AtomicLongArray values = new AtomicLongArray(JournalCounter.values().length);

    long get(JournalCounter counter) {
        return values.get(index(counter));
    }

    void set(JournalCounter counter, long value) {
        values.set(index(counter), value);
    }

    void add(JournalCounter counter, long amount) {
        values.addAndGet(index(counter), amount);
    }

    @SuppressWarnings("EnumOrdinal") // never stored
    private static int index(JournalCounter counter) {
        return counter.ordinal();
    }
}
