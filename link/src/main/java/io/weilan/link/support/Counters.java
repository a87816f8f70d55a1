package io.weilan.link.support;

import java.util.concurrent.atomic.AtomicLongArray;

/** One counter for each constant of an enum. Any thread may use it, and it allocates nothing. */
@SuppressWarnings("EnumOrdinal") // the index never leaves this class
public final class Counters<E extends Enum<E>> {
    private final AtomicLongArray values;

    public Counters(Class<E> names) {
        values = new AtomicLongArray(names.getEnumConstants().length);
    }

    public long get(E counter) {
        return values.get(counter.ordinal());
    }

    public void set(E counter, long value) {
        values.set(counter.ordinal(), value);
    }

    public void add(E counter, long amount) {
        values.addAndGet(counter.ordinal(), amount);
    }

    public void increment(E counter) {
        add(counter, 1);
    }
}
