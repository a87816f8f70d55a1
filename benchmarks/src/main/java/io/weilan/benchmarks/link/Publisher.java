package io.weilan.benchmarks.link;

import java.time.Duration;

/** A client that publishes one payload over and over at QoS 1, keeping a window full. */
interface Publisher extends AutoCloseable {
    int WINDOW = 32;
    int PAYLOAD_BYTES = 300;
    String TOPIC = "bench/up";

    /** Returns when all that it sent has been acknowledged, and says how many those are. */
    long publishFor(Duration time);

    @Override
    void close();

    /** Counts the allocation of every thread in this JVM. */
    static Meter.Reading measure(Publisher opened, Duration warmUp, Duration time) {
        try (Publisher publisher = opened) {
            publisher.publishFor(warmUp);
            Meter meter = new Meter("");
            return meter.read(publisher.publishFor(time));
        }
    }
}
