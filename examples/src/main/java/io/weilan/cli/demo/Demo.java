package io.weilan.cli.demo;

import io.weilan.codec.FenceFiles;
import io.weilan.codec.mht2008.Mht2008Writer;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.core.AircraftState;
import io.weilan.fence.FenceSet;
import io.weilan.link.map.MapPage;
import io.weilan.link.map.MapPage.Level;
import io.weilan.link.onboard.Counter;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.Settings;
import io.weilan.standin.CloudMessage;
import io.weilan.standin.FaultyProxy;
import io.weilan.standin.Inbox;
import io.weilan.standin.ScratchFolder;
import io.weilan.standin.StandInCloud;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** Flies the scene through a real {@link Onboard}, and compares what it reported with what the cloud holds. */
public final class Demo {
    private static final String REGNO = "UAS00000001";
    private static final long TICK_MILLIS = 200;
    private static final Duration LONGEST_HOLD = Duration.ofMillis(20);
    private static final long POLL_NANOS = 200_000;
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final double speedup;
    private final PrintWriter out;
    private final FlightClocks clocks = new FlightClocks();
    private final MapPage page = new MapPage("Weilan demo");
    private final Timeline timeline;
    private final Set<Long> recordTimes = new HashSet<>();
    private long lastWaiting;

    public Demo(double speedup, PrintWriter out) {
        this.speedup = speedup;
        this.out = out;
        this.timeline = new Timeline(clocks, out, page);
    }

    /** Returns whether the cloud received every record. */
    public boolean fly(URI broker, StandInCloud cloud) throws IOException {
        cloud.clock(clocks::utcMillis);
        out.printf("Started an MQTT broker at %s, and a stand-in MH/T 2011 cloud.%n", broker);
        try (ScratchFolder folder = new ScratchFolder();
                FaultyProxy network = FaultyProxy.inFrontOf(broker);
                Onboard onboard = Onboard.builder(REGNO)
                        .fences(decodeFences(folder.path().resolve("fences.bin")))
                        .broker(network.uri())
                        .dataDir(folder.path().resolve("aircraft"))
                        .set(Settings.FENCE_UPDATES, false)
                        .clocks(clocks)
                        .listener(timeline)
                        .start()) {
            awaitCloud(onboard);
            Outage outage = new Outage(network, onboard, timeline, page);
            flyScene(onboard, outage);
            awaitDelivery(onboard, outage);
        }
        return tally(cloud.inbox());
    }

    public void draw(Path file) throws IOException {
        page.write(file);
        out.println("Open the flight on a map: " + file.toAbsolutePath().toUri());
    }

    private FenceSet decodeFences(Path file) throws IOException {
        Files.write(file, Mht2008Writer.toBytes(Scene.fences()));
        FenceSet fences = FenceSet.compile(FenceFiles.read(file));
        out.printf(
                Locale.ROOT,
                "Decoded %d no-fly fences from %d bytes of MH/T 2008: an airport surface, a polygon and a sector.%n",
                fences.size(),
                Files.size(file));
        page.fences(fences);
        return fences;
    }

    /** On the ground time passes at its real pace, so that a slow start times nothing out. */
    private void awaitCloud(Onboard onboard) throws IOException {
        long stepMillis = 10;
        while (onboard.linkState() != LinkState.ONLINE) {
            if (clocks.monotonicNanos() > PATIENCE.toNanos()) {
                throw new IOException("the aircraft did not reach the stand-in cloud on 127.0.0.1");
            }
            LockSupport.parkNanos(stepMillis * 1_000_000);
            clocks.advance(stepMillis);
        }
        out.printf(
                Locale.ROOT,
                "The cloud admitted %s. It flies at %.0f m/s, makes %d records a second, and is shown %.0f times as fast.%n%n",
                REGNO,
                Pilot.SPEED_METRES_PER_SECOND,
                1000 / TICK_MILLIS,
                speedup);
    }

    private void flyScene(Onboard onboard, Outage outage) {
        AircraftState state = new AircraftState();
        timeline.takeOff();
        Pilot pilot = new Pilot(onboard, timeline);
        while (!pilot.hasLanded()) {
            pilot.sense(state.time(clocks.utcMillis()));
            page.sample(state.utcMillis(), state, onboard.updateAndReport(state));
            recordTimes.add(state.utcMillis());
            outage.step(timeline.flightSeconds(), state.utcMillis());
            pilot.fly(state, TICK_MILLIS / 1000.0);
            tick(onboard);
        }
        timeline.tell(Level.INFO, "pilot", "lands");
        onboard.endFlight();
    }

    private void awaitDelivery(Onboard onboard, Outage outage) {
        long startNanos = System.nanoTime();
        while ((!outage.isOver() || onboard.count(Counter.REPORTS_WAITING) > 0)
                && System.nanoTime() - startNanos < PATIENCE.toNanos()) {
            outage.step(timeline.flightSeconds(), clocks.utcMillis());
            tick(onboard);
        }
    }

    /** On a slow computer the flight waits a little for the link, which has to keep up with the speed-up too. */
    private void tick(Onboard onboard) {
        LockSupport.parkNanos((long) (TICK_MILLIS * 1e6 / speedup));
        long startNanos = System.nanoTime();
        while (onboard.linkState() == LinkState.ONLINE
                && onboard.count(Counter.REPORTS_WAITING) > Math.max(Outage.LIVE_RECORDS, lastWaiting - 1)
                && System.nanoTime() - startNanos < LONGEST_HOLD.toNanos()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        lastWaiting = onboard.count(Counter.REPORTS_WAITING);
        clocks.advance(TICK_MILLIS);
    }

    /** Each record is looked for under its own time, so no surplus can hide a gap. */
    private boolean tally(Inbox inbox) {
        Set<Long> missing = new HashSet<>(recordTimes);
        inbox.records(REGNO)
                .forEach(record -> missing.remove(record.data().path("time").asLong()));
        long alarms = inbox.reports(REGNO).stream()
                .filter(report -> report.id() == CloudMessage.ZONE_ALARM)
                .count();
        int received = recordTimes.size() - missing.size();
        out.printf(Locale.ROOT, "%nRecords made:                %d%n", recordTimes.size());
        out.printf(Locale.ROOT, "Records the cloud received:  %d%n", received);
        out.printf(Locale.ROOT, "Alarms the cloud received:   %d%n", alarms);
        inbox.faults().forEach(fault -> out.println("FAULT: " + fault));
        out.println(missing.isEmpty() ? "No record is missing." : "MISSING: " + missing.size());
        page.fact("Records made", Integer.toString(recordTimes.size())).fact("Received", Integer.toString(received));
        return missing.isEmpty() && inbox.faults().isEmpty();
    }
}
