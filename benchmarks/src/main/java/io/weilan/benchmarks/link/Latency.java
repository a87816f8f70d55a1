package io.weilan.benchmarks.link;

import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.link.onboard.Counter;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.OnboardListener;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.CloudMessage;
import io.weilan.standin.ScratchFolder;
import io.weilan.standin.StandInCloud;
import io.weilan.testkit.Await;
import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.ConcurrentHistogram;
import org.HdrHistogram.Histogram;

/**
 * How long a command takes from the cloud's call to the aircraft's listener, and a record from {@code update} to the
 * cloud's. Both are sent on a schedule, whether or not the last has arrived, so a stall delays every sample behind it.
 */
final class Latency implements OnboardListener {
    /** @param backfilledPerSecond NaN if the backlog did not outlast the samples */
    record Result(Histogram commandNanos, Histogram recordNanos, double backfilledPerSecond) {}

    /** One kind of message, each known by its index. The first fifth warms up. */
    private static final class Trips {
        final Histogram nanos = new ConcurrentHistogram(3);
        final AtomicLongArray sentNanos;
        final AtomicInteger arrivals = new AtomicInteger();

        Trips(int count) {
            sentNanos = new AtomicLongArray(count);
        }

        void arrived(int index) {
            long sent = sentNanos.getAndSet(index, 0);
            if (sent != 0) {
                if (index >= sentNanos.length() / 5) {
                    nanos.recordValue(System.nanoTime() - sent);
                }
                arrivals.incrementAndGet();
            }
        }
    }

    /** Twice the highest reporting rate, and no multiple of the link's rest. */
    static final long PERIOD_NANOS = 9_700_000;

    private static final int LEAVE = 1;

    private final int count;
    private final Trips commands;
    private final Trips records;

    private Latency(int count) {
        this.count = count;
        this.commands = new Trips(count);
        this.records = new Trips(count);
    }

    static Result measure(URI broker, int count, int backlog, int backfillPerSecond) throws IOException {
        Latency latency = new Latency(count);
        try (ScratchFolder folder = new ScratchFolder();
                StandInCloud cloud = StandInCloud.connect(broker).forgetful().onMessage(latency::atCloud)) {
            Flight.leaveBacklog(folder.path(), backlog);
            try (Onboard onboard = Flight.aircraft(folder.path())
                    .broker(broker)
                    .set(Settings.BACKFILL_PER_SECOND, backfillPerSecond)
                    .listener(latency)
                    .start()) {
                Flight.awaitOnline(onboard);
                return latency.run(onboard, cloud, backlog > 0);
            }
        }
    }

    @Override
    public void onCommand(ControlCommand command, CommandReply reply) {
        commands.arrived((int) command.timeLimit().orElseThrow().toSeconds());
        reply.done();
    }

    private void atCloud(CloudMessage message) {
        long index = Flight.indexAt(message.data().path("time").asLong());
        if (message.id() == CloudMessage.FLIGHT_RECORD && index >= 0) {
            records.arrived((int) index);
        }
    }

    private Result run(Onboard onboard, StandInCloud cloud, boolean backfilling) {
        Flight flight = new Flight();
        long startNanos = System.nanoTime();
        for (int index = 0; index < count; index++) {
            sleepUntil(startNanos + index * PERIOD_NANOS);
            records.sentNanos.set(index, System.nanoTime());
            flight.record(onboard, index);
            sleepUntil(startNanos + index * PERIOD_NANOS + PERIOD_NANOS / 2);
            commands.sentNanos.set(index, System.nanoTime());
            var unused = cloud.command(
                    Flight.REGNO, StandInCloud.object().put("atcType", LEAVE).put("timout", index));
        }
        double perSecond = onboard.count(Counter.REPORTS_BACKFILLED) * 1e9 / (System.nanoTime() - startNanos);
        boolean ranDry = backfilling && onboard.count(Counter.REPORTS_WAITING) <= Publisher.WINDOW;
        Await.until("every sample has arrived", () -> commands.arrivals.get() + records.arrivals.get() == 2 * count);
        return new Result(commands.nanos, records.nanos, ranDry ? Double.NaN : perSecond);
    }

    private static void sleepUntil(long nanos) {
        while (nanos - System.nanoTime() > 0) {
            LockSupport.parkNanos(nanos - System.nanoTime());
        }
    }
}
