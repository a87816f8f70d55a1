package io.weilan.link.onboard;

import io.weilan.codec.mht2011.LaunchRequest;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Reply;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.core.Fence;
import io.weilan.core.Intent;
import io.weilan.core.Performance;
import io.weilan.core.Position;
import io.weilan.fence.Authorisations;
import io.weilan.fence.FenceMonitor;
import io.weilan.fence.FenceSet;
import io.weilan.fence.TakeOffReason;
import io.weilan.fence.Velocity;
import io.weilan.fence.Verdict;
import io.weilan.fence.route.RouteTracker;
import io.weilan.link.autotest.TestInterface;
import io.weilan.link.uplink.LinkSession;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The aircraft's side of it all: it judges each state against the fences, journals it, and reports it to the cloud.
 *
 * <p>Each method belongs to one of three groups. Those of the <em>control thread</em> must all be called from one
 * thread; they allocate nothing, take no lock and do no I/O, whatever the network and the disk are doing. Those for
 * <em>any thread</em> never block, and allocate only where they say so. Those that <em>block</em> may be called from
 * any thread but the control thread, and allocate.
 */
public final class Onboard implements AutoCloseable {
    private static final long DELIVERY_POLL_NANOS = 2_000_000;

    private final Wiring wiring;
    private final FlightWatch watch;
    private final LinkSession link;

    private Onboard(Wiring wiring) {
        this.wiring = wiring;
        this.watch = wiring.watch;
        this.link = wiring.dialects.session();
    }

    /** For the aircraft with this registration number. */
    public static Builder builder(String regno) {
        return new Builder().set(Settings.REGNO, regno);
    }

    /**
     * Control thread: judges the state, raises an alarm for a new breach, and makes a flight record when one is due.
     * Call it on every pass, with or without a new fix. When {@code telemetry().airborne()} shows a landing, access and
     * fences are checked anew and the launch authorisation is used up.
     *
     * @return overwritten by the next call. Its action also answers a lost link and the cloud's area controls
     */
    public Verdict update(AircraftState state) {
        return watch.update(state, false);
    }

    /**
     * Control thread: as {@link #update}, for a recorded or simulated flight. Every state makes a record, and the
     * monitor's timers follow the states' own times. Do not mix the two in one flight.
     */
    public Verdict updateAndReport(AircraftState state) {
        return watch.update(state, true);
    }

    /** Control thread, after {@link #update}: see {@link FenceMonitor#safeVelocity}. The next call overwrites it. */
    public Velocity safeVelocity(double northMetresPerSecond, double eastMetresPerSecond, double upMetresPerSecond) {
        return watch.monitor.safeVelocity(northMetresPerSecond, eastMetresPerSecond, upMetresPerSecond);
    }

    /** Control thread: what the autopilot reports of itself; see {@link FenceMonitor#performance}. */
    public void performance(Performance reported) {
        watch.monitor.performance(reported);
    }

    /** Control thread: the next waypoints of an automatic flight; see {@link FenceMonitor#expect}. */
    public void expect(Intent intent) {
        watch.monitor.expect(intent);
    }

    /** Control thread: every reason against taking off from here; none means go. The next call overwrites the set. */
    public Set<TakeOffReason> checkTakeOff(AircraftState state) {
        return wiring.takeOff.check(state);
    }

    /** Control thread: has the cloud check access and fences anew. Until it has, {@link #checkTakeOff} objects. */
    public void prepareTakeOff() {
        wiring.clearance.openRound();
    }

    /**
     * Control thread: says where a return would lead, in 1e-7 degree. Until it is called, home is the last position on
     * the ground, or the first position if the states do not say whether the aircraft is airborne.
     */
    public void home(int latE7, int lonE7) {
        watch.home(latE7, lonE7);
    }

    /** Control thread: reports progress along a route that is not {@linkplain #follow followed}, if it has changed. */
    public void progress(String routeId, int waypointCount, int targetWaypoint) {
        wiring.dialects.onProgress(routeId, waypointCount, targetWaypoint);
    }

    /** Control thread: journals an alarm with these words, at the state's position, and sends it to the cloud. */
    public void raiseAlarm(AircraftState state, String words) {
        wiring.dialects.onAlarm(state, words);
    }

    /** Control thread: tells the cloud that the flight is over, ends the route and uses up the launch authorisation. */
    public void endFlight() {
        endFlight("");
    }

    /** Control thread: as {@link #endFlight()}, with a few words on what went wrong. */
    public void endFlight(String message) {
        watch.endFlight(message);
    }

    /**
     * Any thread; it allocates. From the next update, the route's protection area is a keep-in and each waypoint is
     * reported. The tracker passes to the control thread.
     */
    public void follow(String routeId, RouteTracker tracker) {
        watch.follow(routeId, tracker);
    }

    /** Any thread. */
    public void stopFollowing() {
        watch.stopFollowing();
    }

    /** Any thread: where the cell network places the aircraft, for safety level 4; null for nowhere. */
    public void cellPosition(@Nullable Position position) {
        wiring.takeOff.cellPosition(position);
    }

    /**
     * Any thread; it allocates. Applies for launch authorisation, which {@link #checkTakeOff} then knows of.
     *
     * @return the cloud's reply, of which only {@link Reply#SUCCESS} authorises. It fails with a {@link
     *     java.util.concurrent.TimeoutException} after three request timeouts, and at once without a broker. It
     *     completes off the link's thread, so what depends on it may block
     */
    public CompletableFuture<Reply> requestLaunch(LaunchRequest request) {
        CompletableFuture<Reply> outcome = link.requestLaunch(request);
        return outcome.isDone() ? outcome : outcome.whenCompleteAsync((reply, problem) -> {});
    }

    /** Any thread; it allocates. Present when {@link Settings#PROFILE} is {@link Profile#TEST}. */
    public Optional<TestInterface> testInterface() {
        return Optional.ofNullable(wiring.dialects.find(TestInterface.class));
    }

    /** Any thread: the settings that it was started with. */
    public OnboardSettings settings() {
        return wiring.settings;
    }

    /** Any thread: the set in force, with the local fences, the cloud's and the controlled areas. */
    public FenceSet fences() {
        return watch.monitor.fences();
    }

    /** Any thread: the areas that the cloud has put under control. */
    public List<Fence> areas() {
        return wiring.fences.store.areas();
    }

    /** Any thread. */
    public LinkState linkState() {
        return link.state();
    }

    /** Any thread: why the last connection or attempt ended, in words; empty if none has. */
    public String lastLinkProblem() {
        return link.lastProblem();
    }

    /** Any thread. */
    public long count(Counter counter) {
        return counter.source.applyAsLong(wiring);
    }

    /**
     * Blocks. Reads fence files as the settings say, and puts them in force in place of the local fences.
     *
     * @throws BadInputException if one is bad, or is not the signed, current bundle that trusted keys demand. Then, as
     *     on an {@link IOException}, the set in force stays and take-off is refused until fences are accepted again
     */
    public void loadFences(List<Path> files) throws IOException {
        wiring.fences.load(files);
    }

    /** Blocks. As {@link #loadFences}, for a compiled set. The authorisations stay as they are. Keep-in stays on, unless a replacement turned it on and this set turns it off. */
    public void replaceFences(FenceSet fences) {
        wiring.fences.replace(fences);
    }

    /** Blocks. Replaces the authorisations. They are not stored. */
    public void authorise(Authorisations authorisations) {
        wiring.fences.authorise(authorisations);
    }

    /** Blocks. Lifts the control of one of the {@link #areas}, for good; false if there is none with this id. */
    public boolean clearArea(String id) {
        return wiring.fences.store.clearArea(id);
    }

    /** May block briefly. Whether a state can be recorded now with no risk of loss, for a replay that can wait. */
    public boolean hasRoom() {
        return wiring.dialects.hasRoom();
    }

    /** Blocks until no report is waiting. False if one still is after this much real time, or on an interrupt. */
    public boolean awaitDelivered(Duration timeout) {
        long startNanos = System.nanoTime();
        long timeoutNanos = TimeUnit.NANOSECONDS.convert(timeout);
        while (count(Counter.REPORTS_WAITING) > 0) {
            if (System.nanoTime() - startNanos >= timeoutNanos
                    || Thread.currentThread().isInterrupted()) {
                return false;
            }
            LockSupport.parkNanos(DELIVERY_POLL_NANOS);
        }
        return true;
    }

    /** Blocks while it disconnects and syncs the journal. What was not delivered goes up after the next start. */
    @Override
    public void close() {
        wiring.close();
    }

    /** Collects what an {@link Onboard} needs. It belongs to one thread, and allocates. */
    public static final class Builder {
        private OnboardSettings base = OnboardSettings.DEFAULT;
        private OnboardSettings overrides = OnboardSettings.DEFAULT;
        private @Nullable FenceSet fences;
        private OnboardListener listener = new OnboardListener() {};
        private Clocks clocks = Clocks.SYSTEM;

        private Builder() {}

        /** The other methods win over these, in whatever order they are called. */
        public Builder settings(OnboardSettings settings) {
            base = settings;
            return this;
        }

        public <T> Builder set(Setting<T> setting, T value) {
            overrides = overrides.with(setting, value);
            return this;
        }

        /** The local fences, in place of {@link Settings#FENCE_FILES}. The cloud's are added to them. */
        public Builder fences(FenceSet localFences) {
            fences = localFences;
            return this;
        }

        /** {@code tcp://HOST:PORT}, or {@code ssl://HOST:PORT} for TLS. Without one, reports are only journalled. */
        public Builder broker(URI broker) {
            return set(Settings.BROKER, broker.toString());
        }

        /** A folder for this aircraft alone. It is made if need be. */
        public Builder dataDir(Path folder) {
            return set(Settings.DATA_DIR, Optional.of(folder));
        }

        public Builder listener(OnboardListener newListener) {
            listener = newListener;
            return this;
        }

        /** For tests and simulators. */
        public Builder clocks(Clocks newClocks) {
            clocks = newClocks;
            return this;
        }

        /**
         * Returns with the fences in force, and connects in the background. A disk or a network that fails is no error.
         *
         * @throws BadInputException for settings that do not fit, refused fences, or a folder that is in use
         * @throws IOException if a fence file, a key or a key store cannot be read
         */
        public Onboard start() throws IOException {
            OnboardSettings settings = base.overlaidWith(overrides);
            return start(settings, DialectSetup.choose(settings));
        }

        Onboard start(OnboardSettings settings, List<DialectSetup> dialects) throws IOException {
            return new Onboard(new Wiring(settings, dialects, fences, listener, clocks));
        }
    }
}
