package io.weilan.link.onboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.core.Position;
import io.weilan.core.Wgs84;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Verdict;
import io.weilan.standin.CloudMessage;
import io.weilan.standin.EmbeddedBroker;
import io.weilan.standin.PahoPeer;
import io.weilan.standin.StandInCloud;
import io.weilan.testkit.Await;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An aircraft on a clock that the test moves, a real broker and the stand-in cloud. No timer runs unless it is set. */
abstract class Rig {
    static final Position HOME = Position.ofDegrees(30, 120);
    static final Duration NEVER = Duration.ofHours(18);
    static final EmbeddedBroker BROKER = startBroker();

    private static final AtomicInteger AIRCRAFT = new AtomicInteger();

    final String regno = "UAS" + (10_000_000 + AIRCRAFT.incrementAndGet());
    final FakeClocks clocks = new FakeClocks();
    final AircraftState state = new AircraftState();
    final Heard heard = new Heard();
    private final AtomicLong linkSteps = new AtomicLong();
    private long barrierNumber = 1_000_000;

    @TempDir
    Path folder;

    StandInCloud cloud;
    Onboard onboard;
    FenceSet fences = FenceSet.EMPTY;
    OnboardSettings settings = OnboardSettings.DEFAULT
            .with(Settings.BROKER, BROKER.uri().toString())
            .with(Settings.KEEP_ALIVE, NEVER)
            .with(Settings.PING_TIMEOUT, NEVER)
            .with(Settings.ACK_TIMEOUT, NEVER)
            .with(Settings.CONNECT_TIMEOUT, NEVER)
            .with(Settings.REQUEST_TIMEOUT, NEVER)
            .with(Settings.HEARTBEAT_PERIOD, NEVER)
            .with(Settings.FENCE_UPDATES, false);

    @BeforeEach
    void connectCloud() throws IOException {
        cloud = StandInCloud.connect(BROKER.uri()).clock(clocks::utcMillis);
    }

    @AfterEach
    void stopAll() {
        if (onboard != null) {
            onboard.close();
        }
        cloud.close();
        assertThat(cloud.inbox().faults()).isEmpty();
    }

    <T> void set(Setting<T> setting, T value) {
        settings = settings.with(setting, value);
    }

    interface Restart {
        Onboard run() throws IOException;
    }

    /** Returns once connected. */
    void start() throws IOException {
        restartUntilConnected(this::startUnconnected);
    }

    /** The embedded broker drops a connection now and then, and on a clock that stands still no back-off would end. */
    static void restartUntilConnected(Restart restart) throws IOException {
        String problem = "";
        for (int attempt = 0; attempt < 10; attempt++) {
            Onboard started = restart.run();
            Await.until(
                    "the attempt ends", () -> isConnectedOrOff(started) || started.count(Counter.FAILED_CONNECTS) > 0);
            if (isConnectedOrOff(started)) {
                return;
            }
            problem = started.lastLinkProblem();
        }
        throw new AssertionError(problem);
    }

    /** Stops the aircraft first if it is running. */
    Onboard startUnconnected() throws IOException {
        if (onboard != null) {
            onboard.close();
        }
        Onboard.Builder builder = Onboard.builder(regno)
                .settings(settings)
                .dataDir(folder.resolve("data"))
                .listener(heard)
                .clocks(new WatchedClocks());
        onboard = (fences == null ? builder : builder.fences(fences)).start();
        return onboard;
    }

    void startOnline() throws IOException {
        start();
        awaitLink(LinkState.ONLINE);
    }

    void awaitLink(LinkState wanted) {
        Await.until("the link is " + wanted, () -> onboard.linkState() == wanted);
    }

    /** Moves the clock, and returns once the link thread has done a whole step at the new time. */
    void advance(Duration time) {
        clocks.advanceNanos(time.toNanos());
        long before = linkSteps.get();
        Await.until("the link steps", () -> linkSteps.get() > before + 2);
    }

    /** Lets time pass meanwhile, for back-offs and rate limits. */
    void runUntil(String what, BooleanSupplier condition) {
        Await.until(what, () -> {
            clocks.advanceMillis(10);
            return condition.getAsBoolean();
        });
    }

    void runUntilDelivered() {
        runUntil("all is delivered", () -> onboard.count(Counter.REPORTS_WAITING) == 0);
    }

    /** The state at rest, now, 50 m up and so far north of {@link #HOME}. */
    AircraftState at(double northMetres) {
        Position place = north(northMetres);
        return state.time(clocks.utcMillis())
                .positionE7(place.latE7(), place.lonE7())
                .height(50)
                .velocity(0, 0, 0);
    }

    static Position north(double metres) {
        return Wgs84.destination(HOME, 0, metres);
    }

    Verdict hover(double northMetres) {
        return onboard.update(at(northMetres));
    }

    /** Stays there for over a second, after which a place that the aircraft has jumped to is believed. */
    Verdict stay(double northMetres) {
        hover(northMetres);
        clocks.advanceMillis(1100);
        return hover(northMetres);
    }

    /** One a second. */
    void makeRecords(int count) {
        for (int i = 0; i < count; i++) {
            Await.until("there is room", onboard::hasRoom);
            clocks.advanceMillis(1000);
            hover(0);
        }
    }

    List<CloudMessage> received(int id) {
        return cloud.inbox().withId(id).stream()
                .filter(message -> message.regno().equals(regno))
                .toList();
    }

    /** The last of them. */
    CloudMessage awaitReceived(int id, int count) {
        Await.until(count + " of " + id + " arrive", () -> received(id).size() >= count);
        return received(id).get(count - 1);
    }

    void awaitCount(Counter counter, long count) {
        Await.until(counter + " is " + count, () -> onboard.count(counter) >= count);
    }

    static <T> T outcome(CompletableFuture<T> future) {
        Await.until("there is an outcome", future::isDone);
        return future.join();
    }

    /** Returns when all that either side sent before has arrived, and the listener has heard it. */
    void roundTrip() {
        long number = ++barrierNumber;
        publish(message(CloudMessage.NOTICE, number, "{\"content\":\"" + number + "\"}"));
        Await.until(
                "the notice is answered",
                () -> received(CloudMessage.NOTICE + CloudMessage.REPLY_OFFSET).stream()
                        .anyMatch(reply -> reply.number() == number));
        Await.until(
                "the notice is heard",
                () -> heard.notices.stream().anyMatch(notice -> notice.content().equals(String.valueOf(number))));
    }

    /** A message from the cloud, stamped now. */
    String message(int id, long number, String data) {
        return "{\"head\":{\"msg_id\":%d,\"msg_no\":%d,\"res\":3,\"des\":1,\"timestamp\":%d},\"data\":%s}"
                .formatted(id, number, clocks.utcMillis(), data);
    }

    /** Returns once the broker holds it. */
    void retain(String topic, String payload) throws IOException {
        cloud.publish(topic, payload, true);
        // The first subscriber may get it in passing; the second can only find it stored.
        for (int subscriber = 0; subscriber < 2; subscriber++) {
            CompletableFuture<String> seen = new CompletableFuture<>();
            PahoPeer peer =
                    PahoPeer.connect(BROKER.uri(), PahoPeer.options(), topic, (name, bytes) -> seen.complete(name));
            try (peer) {
                outcome(seen);
            }
        }
    }

    void publish(String payload) {
        cloud.publish(cloud.downTopic(regno), payload, false);
    }

    private static boolean isConnectedOrOff(Onboard onboard) {
        return onboard.linkState() == LinkState.OFF || onboard.count(Counter.CONNECTS) > 0;
    }

    private static EmbeddedBroker startBroker() {
        try {
            EmbeddedBroker broker = EmbeddedBroker.start();
            Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
            return broker;
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private final class WatchedClocks implements Clocks {
        @Override
        public long monotonicNanos() {
            if (Thread.currentThread().getName().equals("weilan-link")) {
                linkSteps.incrementAndGet();
            }
            return clocks.monotonicNanos();
        }

        @Override
        public long utcMillis() {
            return clocks.utcMillis();
        }
    }
}
