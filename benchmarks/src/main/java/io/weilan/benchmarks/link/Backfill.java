package io.weilan.benchmarks.link;

import io.weilan.link.onboard.Counter;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.ScratchFolder;
import io.weilan.standin.StandInCloud;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Path;

/** A backlog that an earlier run left on disk, delivered with no limit on the rate. */
final class Backfill {
    /**
     * @param drain of the last three quarters, and of Weilan's threads
     * @param withWritingPerSecond the rate if the time to journal the records is counted too
     */
    record Result(Meter.Reading drain, double withWritingPerSecond, double wireBytes) {}

    private Backfill() {}

    /** With {@code onPuback} a record is delivered once the broker has it, which is all that a bare client knows. */
    static Result measure(URI broker, int records, boolean onPuback) throws IOException {
        try (ScratchFolder folder = new ScratchFolder()) {
            double writingSeconds = Flight.leaveBacklog(folder.path(), records);
            try (StandInCloud cloud = StandInCloud.connect(broker).forgetful();
                    Onboard onboard = resume(broker, folder.path(), cloud, onPuback)) {
                Flight.awaitDelivered(onboard, records / 4);
                Meter meter = new Meter("weilan-");
                long before = onboard.count(Counter.REPORTS_DELIVERED);
                Flight.awaitDelivered(onboard, records);
                Meter.Reading drain = meter.read(records - before);
                return new Result(
                        drain,
                        1 / (1 / drain.perSecond() + writingSeconds / records),
                        (double) onboard.count(Counter.BYTES_SENT) / onboard.count(Counter.MESSAGES_SENT));
            }
        }
    }

    /** The most heap that the aircraft keeps, after a full collection at the start and in the middle of a backfill. */
    static long heapBytes(URI broker, int records) throws IOException {
        try (ScratchFolder folder = new ScratchFolder();
                StandInCloud cloud = StandInCloud.connect(broker).forgetful()) {
            Flight.leaveBacklog(folder.path(), records);
            long before = liveHeapBytes();
            try (Onboard onboard = resume(broker, folder.path(), cloud, true)) {
                long atStart = liveHeapBytes();
                Flight.awaitDelivered(onboard, records / 2);
                return Math.max(atStart, liveHeapBytes()) - before;
            }
        }
    }

    private static Onboard resume(URI broker, Path folder, StandInCloud cloud, boolean onPuback) throws IOException {
        Onboard onboard = Flight.aircraft(folder)
                .broker(broker)
                .set(Settings.REPORT_WINDOW, Publisher.WINDOW)
                .set(Settings.BACKFILL_PER_SECOND, Flight.NO_RATE_LIMIT)
                .set(Settings.DELIVERED_ON_PUBACK, onPuback)
                .start();
        Flight.awaitOnline(onboard);
        if (onPuback) {
            cloud.stop(); // it was needed for the access check alone
        }
        return onboard;
    }

    private static long liveHeapBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
