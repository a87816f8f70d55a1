package io.weilan.link.delivery;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.AircraftState;
import io.weilan.link.onboard.Counter;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.Inbox;
import io.weilan.testkit.Await;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.stream.LongStream;

/** A whole {@link Onboard} on the real clock. Its n-th record has a time and a latitude that say n. */
final class Aircraft implements AutoCloseable {
    private static final int FIRST_LAT_E7 = 300_000_000;

    final Onboard onboard;
    private final String regno;
    private final AircraftState state = new AircraftState();
    private int made;

    Aircraft(String regno, Onboard.Builder builder) throws IOException {
        this.regno = regno;
        this.onboard = builder.set(Settings.REGNO, regno).start();
    }

    /** With short timers. One that fires early on a busy machine only adds a fault, which must lose nothing either. */
    static Onboard.Builder builder(URI broker, Path folder) {
        return Onboard.builder("")
                .broker(broker)
                .dataDir(folder)
                .set(Settings.FENCE_UPDATES, false)
                .set(Settings.BACKFILL_PER_SECOND, 100_000)
                .set(Settings.REQUEST_TIMEOUT, ofMillis(400))
                .set(Settings.CONNECT_TIMEOUT, ofSeconds(1))
                .set(Settings.BACKOFF_FIRST, ofMillis(20))
                .set(Settings.BACKOFF_LONGEST, ofMillis(200));
    }

    void record(int count) {
        for (int i = 0; i < count; i++, made++) {
            Await.until("the journal has room", onboard::hasRoom);
            state.time(FakeClocks.START_UTC_MILLIS + made)
                    .positionE7(FIRST_LAT_E7 + made, 1_140_000_000)
                    .height(50);
            onboard.updateAndReport(state);
        }
    }

    void awaitOnline() {
        Await.until(regno + " is online", () -> onboard.linkState() == LinkState.ONLINE);
    }

    /** Makes records before and after the cause shows in the counter. */
    void recordUntilMore(Counter counter, Runnable cause) {
        long before = onboard.count(counter);
        cause.run();
        record(50);
        Await.until(counter + " rises", () -> onboard.count(counter) > before);
        record(50);
    }

    void assertAllReach(Inbox inbox) {
        assertThat(onboard.awaitDelivered(Await.PATIENCE))
                .as(onboard.lastLinkProblem())
                .isTrue();
        assertThat(inbox.faults()).isEmpty();
        var records = inbox.records(regno);
        var numbers = LongStream.range(0, made).boxed().toList();
        assertThat(records)
                .extracting(record -> record.data().get("time").asLong() - FakeClocks.START_UTC_MILLIS)
                .isEqualTo(numbers);
        assertThat(records)
                .extracting(record -> record.data().get("lat").asLong() - FIRST_LAT_E7)
                .isEqualTo(numbers);
        assertThat(onboard.count(Counter.REPORTS_DELIVERED)).isEqualTo(made);
        assertThat(onboard.count(Counter.LINK_ERRORS)).isZero();
    }

    @Override
    public void close() {
        onboard.close();
    }
}
