package io.weilan.benchmarks.soak;

import io.weilan.benchmarks.soak.Ledger.Kind;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.Clocks;
import io.weilan.core.Fence;
import io.weilan.core.Sector;
import io.weilan.core.Wgs84;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import io.weilan.link.autopilot.Autopilot;
import io.weilan.link.autopilot.AutopilotListener;
import io.weilan.link.autopilot.AutopilotSettings;
import io.weilan.link.autopilot.Companion;
import io.weilan.link.onboard.Counter;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.OnboardListener;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * The aircraft's side, with default settings: MAVLink over UDP at 50 Hz, the monitor, the journal and the link. Each
 * hour has a reset connection and a ten-minute outage, every fourth a change of fences, and each lap a breach.
 */
public final class SoakFlight {
    private static final int STEP_MILLIS = 20;
    private static final int STEPS_PER_MINUTE = 60_000 / STEP_MILLIS;
    private static final int RESET_MINUTE = 7;
    private static final int FENCES_MINUTE = 12;
    private static final int FENCES_EVERY_HOURS = 4;
    private static final int OUTAGE_MINUTE = 31;
    private static final int RESTORE_MINUTE = 41;
    private static final int FENCES = 12;
    /** Fewer than the seconds of a request's timeout, so that the fast clock does not make the network look dead. */
    private static final int REPORTS_AHEAD = 2;

    private static final long SLOW_STEP_NANOS = 1_000_000;
    private static final long PATIENCE_NANOS = 120_000_000_000L;

    private final SimulatedClocks clocks;
    private final Feed feed;
    private final Companion companion;
    private final Onboard onboard;
    private boolean inOutage;
    private long verdicts;

    private SoakFlight(SimulatedClocks clocks, Feed feed, Companion companion) {
        this.clocks = clocks;
        this.feed = feed;
        this.companion = companion;
        onboard = companion.onboard();
    }

    /** The arguments are the hours, the broker, a free UDP port and the folder. */
    public static void main(String[] args) throws IOException {
        SimulatedClocks clocks = new SimulatedClocks();
        Path folder = Path.of(args[3]);
        Onboard.Builder builder = Onboard.builder("UAS00000001")
                .broker(URI.create(args[1]))
                .dataDir(folder.resolve("data"))
                .fences(fences())
                .clocks(clocks);
        AutopilotSettings settings =
                AutopilotSettings.at("udp:127.0.0.1:".concat(args[2])).withPositionHertz(50);
        boolean passed;
        try (Autopilot autopilot = Autopilot.open(settings, clocks, AutopilotListener.NONE);
                Companion companion = Companion.start(autopilot, builder, new OnboardListener() {});
                Feed feed = new Feed(folder, Integer.parseInt(args[2]))) {
            passed = new SoakFlight(clocks, feed, companion).fly(60 * Integer.parseInt(args[0]));
        }
        System.exit(passed ? 0 : 1);
    }

    /** One lies across the circle, and the others beside it. */
    private static FenceSet fences() {
        List<Fence> fences = new ArrayList<>();
        for (int i = 0; i < FENCES; i++) {
            double distance = Feed.RADIUS_METRES + (i == FENCES / 2 ? 0 : 350);
            fences.add(Fence.noFly(
                    "zone" + i, Sector.circle(Wgs84.destination(Feed.CENTRE, 360.0 * i / FENCES, distance), 250)));
        }
        return FenceSet.compile(fences);
    }

    private boolean fly(int minutes) throws IOException {
        long startNanos = System.nanoTime();
        while (companion.verdict().status() == Status.UNKNOWN) {
            step();
            requirePatience(startNanos);
        }
        cue(Cue.FIRST_VERDICT);
        while (onboard.count(Counter.FENCE_UPDATES) == 0) {
            step();
            LockSupport.parkNanos(10 * SLOW_STEP_NANOS);
            requirePatience(startNanos);
        }
        long startUpBytes = Ledger.heapUsed();
        Ledger ledger = new Ledger(minutes);
        ledger.open();
        for (int minute = 0; minute < minutes; minute++) {
            ledger.closeMinute(flyMinute(minute / 60, minute % 60));
        }
        long drainNanos = System.nanoTime();
        while (onboard.count(Counter.REPORTS_WAITING) > 0) {
            clocks.millis.addAndGet(STEP_MILLIS);
            LockSupport.parkNanos(SLOW_STEP_NANOS);
            requirePatience(drainNanos);
        }
        long endBytes = Ledger.heapUsed();
        cue(Cue.LANDED);
        print("verdicts", verdicts);
        print("start_up_bytes", startUpBytes);
        print("heap_used_bytes", endBytes);
        return report(ledger);
    }

    private Kind flyMinute(int hour, int ofHour) throws IOException {
        if (hour % FENCES_EVERY_HOURS == 0 && ofHour == FENCES_MINUTE) {
            cue(Cue.CHANGE_FENCES);
        }
        switch (ofHour) {
            case RESET_MINUTE -> cue(Cue.RESET_CONNECTION);

            case OUTAGE_MINUTE -> cue(Cue.BEGIN_OUTAGE);
            case RESTORE_MINUTE -> cue(Cue.END_OUTAGE);
            default -> {}
        }
        inOutage = ofHour >= OUTAGE_MINUTE && ofHour < RESTORE_MINUTE;
        long connects = onboard.count(Counter.CONNECTS);
        long checks = onboard.count(Counter.FENCE_UPDATES);
        long version = onboard.fences().version();
        for (int i = 0; i < STEPS_PER_MINUTE; i++) {
            step();
        }
        if (inOutage || ofHour == RESTORE_MINUTE) {
            return Kind.OUTAGE;
        }
        if (onboard.fences().version() != version) {
            return Kind.FENCE_UPDATE;
        }
        if (onboard.count(Counter.CONNECTS) != connects) {
            return Kind.RECONNECT;
        }
        return onboard.count(Counter.FENCE_UPDATES) != checks ? Kind.FENCE_CHECK : Kind.STEADY;
    }

    /** Time runs as fast as the machine allows, and slows while the link or the disk is behind. */
    private void step() throws IOException {
        long startNanos = System.nanoTime();
        feed.send(clocks.millis.getAndAdd(STEP_MILLIS));
        while (!companion.step()) {
            requirePatience(startNanos);
        }
        verdicts++;
        while (!onboard.hasRoom()) {
            LockSupport.parkNanos(SLOW_STEP_NANOS);
            requirePatience(startNanos);
        }
        if (!inOutage
                && (onboard.linkState() != LinkState.ONLINE
                        || onboard.count(Counter.REPORTS_WAITING) > REPORTS_AHEAD)) {
            LockSupport.parkNanos(SLOW_STEP_NANOS);
        }
    }

    private boolean report(Ledger ledger) {
        for (Kind kind : Kind.values()) {
            long[] bytes = ledger.bytesOf(kind);
            String name = kind.name().toLowerCase(Locale.ROOT);
            long total = 0;
            for (long minute : bytes) {
                total += minute;
            }
            print(name.concat("_minutes"), bytes.length);
            print(name.concat("_median_bytes"), bytes.length == 0 ? 0 : bytes[bytes.length / 2]);
            print(name.concat("_total_bytes"), total);
        }
        for (Counter counter : List.of(
                Counter.CONNECTS,
                Counter.FAILED_CONNECTS,
                Counter.REPORTS_BACKFILLED,
                Counter.REPORTS_DROPPED,
                Counter.LINK_ERRORS,
                Counter.RECORDS_MADE,
                Counter.ALARMS_MADE)) {
            print(counter.name().toLowerCase(Locale.ROOT), onboard.count(counter));
        }
        // A few steady minutes load a class or start a journal segment.
        long[] steady = ledger.bytesOf(Kind.STEADY);
        long allocating = Arrays.stream(steady).filter(bytes -> bytes > 0).count();
        print("steady_minutes_that_allocated", allocating);
        return 2 * allocating < steady.length
                && onboard.count(Counter.REPORTS_BACKFILLED) > 0
                && onboard.count(Counter.LINK_ERRORS) == 0;
    }

    private static void print(String name, long value) {
        System.out.append(name).append('=').println(value);
    }

    private static void cue(char cue) throws IOException {
        System.out.write(cue);
        System.out.flush();
        if (System.in.read() != cue) {
            throw new IOException("the ground's process has gone");
        }
    }

    private static void requirePatience(long sinceNanos) throws IOException {
        if (System.nanoTime() - sinceNanos > PATIENCE_NANOS) {
            throw new IOException("no progress for two minutes");
        }
    }

    private static final class SimulatedClocks implements Clocks {
        private final long startUtcMillis = System.currentTimeMillis();
        final AtomicLong millis = new AtomicLong();

        @Override
        public long monotonicNanos() {
            return millis.get() * 1_000_000;
        }

        @Override
        public long utcMillis() {
            return startUtcMillis + millis.get();
        }
    }
}
