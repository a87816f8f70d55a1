package io.weilan.link.mqtt;

import java.util.concurrent.atomic.AtomicLongArray;

/** Written by one thread, read by any. */
final class Counters {
    private final AtomicLongArray counts = new AtomicLongArray(MqttCounter.values().length);

    void increment(MqttCounter counter) {
        add(counter, 1);
    }

    @SuppressWarnings("EnumOrdinal") // an index that never leaves this class
    void add(MqttCounter counter, long amount) {
        counts.lazySet(counter.ordinal(), get(counter) + amount);
    }

    @SuppressWarnings("EnumOrdinal")
    long get(MqttCounter counter) {
        return counts.get(counter.ordinal());
    }
}
