package io.weilan.link.autopilot.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.Clocks;
import io.weilan.fence.FenceSet;
import io.weilan.link.autopilot.Autopilot;
import io.weilan.link.autopilot.AutopilotListener;
import io.weilan.link.autopilot.AutopilotSettings;
import io.weilan.link.autopilot.Companion;
import io.weilan.link.autopilot.Manoeuvre;
import io.weilan.link.autopilot.Outcome;
import io.weilan.link.autopilot.simulator.Simulator.Vehicle;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.OnboardListener;
import io.weilan.link.onboard.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One flight in a simulator. Weilan runs on this thread, with clocks that follow the simulator's, so that neither the
 * speed of the simulation nor a busy machine changes what it sees.
 */
final class Flight implements Clocks, AutopilotListener, AutoCloseable {
    private static final long STALL_NANOS = TimeUnit.SECONDS.toNanos(60);

    final List<String> outcomes = new ArrayList<>();
    final Onboard.Builder builder =
            Onboard.builder("UAS1").set(Settings.FENCE_UPDATES, false).set(Settings.EXEMPT, true);
    final Vehicle vehicle;

    Simulator simulator;
    GroundStation station;
    AutopilotSettings settings;
    Autopilot autopilot;
    Companion companion;
    /** Runs ten times a second. */
    Runnable sticks = () -> {};
    /** The deepest that the true position has been in any zone; negative if it stayed out. */
    double deepestMetres = Double.NEGATIVE_INFINITY;

    double highestMetres;

    private final Path folder;
    private final String parameters;
    private final long startUtcMillis = System.currentTimeMillis();
    private List<Zone> zones = List.of();
    private long earlierBootsMillis;
    private volatile long nowMillis;
    private long sticksMillis;

    Flight(Vehicle vehicle, Path folder, String parameters) throws IOException {
        this.vehicle = vehicle;
        this.folder = folder;
        this.parameters = parameters;
        boot();
        settings = AutopilotSettings.at(simulator.companionAddress()).withActing(true);
    }

    /** Zones to measure the depth in, whether or not Weilan runs. */
    Flight measure(Zone... measured) {
        zones = List.of(measured);
        deepestMetres = Double.NEGATIVE_INFINITY;
        return this;
    }

    Flight startWeilan(Zone... fences) throws IOException {
        measure(fences);
        autopilot = Autopilot.open(settings, this, this);
        companion = Companion.start(
                autopilot, builder.fences(compile(fences)).dataDir(dataDir()).clocks(this), new OnboardListener() {});
        return this;
    }

    /** The zones appear at once, as when the cloud sends them. */
    void replaceZones(Zone... fences) {
        measure(fences);
        companion.onboard().replaceFences(compile(fences));
    }

    /** Weilan stops without a word to the autopilot. */
    void killWeilan() {
        if (companion != null) {
            autopilot.close();
            companion.close();
            companion = null;
        }
    }

    /** Cuts the autopilot's power, and starts it again at home with the same storage. */
    void reboot(double secondsOff) throws IOException {
        simulator.close();
        long offMillis = nowMillis;
        for (long millis = 0; millis <= secondsOff * 1000; millis += 100) {
            nowMillis = offMillis + millis;
            stepWeilan();
        }
        earlierBootsMillis = nowMillis;
        boot();
    }

    Path dataDir() {
        return folder.resolve("weilan");
    }

    double depthMetres() {
        return zones.stream()
                .mapToDouble(zone -> zone.depthMetres(station.north, station.east, station.height))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    void run(double seconds) {
        runUntil(seconds, () -> false);
    }

    boolean runUntil(double seconds, BooleanSupplier done) {
        long endMillis = nowMillis + (long) (seconds * 1000);
        long heardNanos = System.nanoTime();
        while (nowMillis < endMillis && !done.getAsBoolean()) {
            if (station.receive()) {
                heardNanos = System.nanoTime();
                nowMillis = earlierBootsMillis + station.millis;
                deepestMetres = Math.max(deepestMetres, depthMetres());
                highestMetres = Math.max(highestMetres, station.height);
            } else if (!simulator.isAlive() || System.nanoTime() - heardNanos > STALL_NANOS) {
                throw new AssertionError("the simulator has stopped; see its output in " + folder);
            } else {
                LockSupport.parkNanos(200_000);
            }
            stepWeilan();
            if (nowMillis - sticksMillis >= 100) {
                sticksMillis = nowMillis;
                sticks.run();
            }
        }
        return done.getAsBoolean();
    }

    void await(String what, double seconds, BooleanSupplier done) {
        assertThat(runUntil(seconds, done))
                .as("%s; texts: %s", what, station.texts)
                .isTrue();
    }

    /** Prints a row of the table of flights. */
    void report(String name, Object... remarks) {
        System.out.printf(
                Locale.ROOT,
                "FLIGHT %s | %s | depth %+.1f m | delay %d ms | %s%n",
                vehicle,
                name,
                deepestMetres,
                station.worstDelayMillis,
                Stream.of(remarks).map(String::valueOf).collect(Collectors.joining(" ")));
    }

    void assertStayedOut(String name, Object... remarks) {
        report(name, remarks);
        assertThat(deepestMetres).as(name).isNegative();
    }

    long count(String outcome) {
        return outcomes.stream().filter(outcome::equals).count();
    }

    @Override
    public void onOutcome(Manoeuvre manoeuvre, Outcome outcome) {
        outcomes.add(manoeuvre + " " + outcome);
        station.trace("(" + manoeuvre + " " + outcome + ")");
    }

    @Override
    public void onReboot() {
        outcomes.add("reboot");
    }

    @Override
    public long monotonicNanos() {
        return nowMillis * 1_000_000;
    }

    @Override
    public long utcMillis() {
        return startUtcMillis + nowMillis;
    }

    @Override
    public void close() throws IOException {
        killWeilan();
        simulator.close();
    }

    private void boot() throws IOException {
        simulator = new Simulator(vehicle, folder.resolve("autopilot"), parameters);
        station = new GroundStation(simulator);
    }

    private void stepWeilan() {
        boolean more = companion != null;
        while (more) {
            more = companion.step();
        }
    }

    private static FenceSet compile(Zone... fences) {
        return FenceSet.compile(Stream.of(fences).map(Zone::fence).toList());
    }
}
