package io.weilan.link.fencestore;

import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Warnings;
import io.weilan.codec.zones.mht2011.FenceJsonReader;
import io.weilan.codec.zones.mht2011.FenceUpdate;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.Position;
import io.weilan.core.TimeWindow;
import io.weilan.fence.Coverage;
import io.weilan.fence.FenceSet;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The set in force: the local fences, the cloud's, and the areas that the cloud has closed. Each is kept apart, so the
 * cloud cannot touch a local fence. A change is compiled, put in force and then stored; a refused change has no
 * effect. A change that cannot be stored is still in force.
 *
 * <p>Any thread may call it. Its public accessors take no lock and allocate nothing.
 */
public final class FenceStore {
    public static final int MAX_AREAS = 1000;

    private static final Logger LOG = LoggerFactory.getLogger(FenceStore.class);
    private static final Duration DISK_TIMEOUT = Duration.ofSeconds(10);

    private record State(FenceSet local, CloudFences cloud, List<Fence> areas, FenceSet set) {
        static State of(FenceSet local, CloudFences cloud, List<Fence> areas, FenceSet compiled) {
            Coverage coverage = cloud.circles().all().isEmpty()
                    ? local.coverage()
                    : cloud.circles().coverage();
            return new State(local, cloud, areas, compiled.withCoverage(coverage));
        }
    }

    private final StoreFiles files;
    private final FenceJsonReader reader;
    private final Clocks clocks;
    private final Executor worker;
    private final Consumer<FenceSet> inForce;
    private final BackgroundWriter writer = new BackgroundWriter(this::write, DISK_TIMEOUT);
    private final List<String> problems;
    private volatile State state;
    private volatile CloudFences storedCloud;
    private volatile List<Fence> storedAreas;

    /**
     * Blocks. A folder that is missing, damaged or read-only is no error. The caller keeps other processes out of it.
     *
     * @param local gives the set its keep-in and authorisations, and its coverage until the cloud has given any
     * @param inForce is told of each set that follows the first, one at a time
     */
    public FenceStore(
            Path folder,
            FenceSet local,
            FenceJsonReader reader,
            Clocks clocks,
            Executor worker,
            Consumer<FenceSet> inForce) {
        this.reader = reader;
        this.clocks = clocks;
        this.worker = worker;
        this.inForce = inForce;
        files = new StoreFiles(folder);
        CloudFences cloud = files.readCloud();
        List<Fence> areas = files.readAreas();
        List<String> found = new ArrayList<>(files.problems());
        try {
            state = compile(local, cloud, areas, List.of());
        } catch (BadInputException refusal) {
            found.add("the stored fences of the cloud are passed over: " + refusal.getMessage());
            state = compile(local, CloudFences.NONE, areas, List.of());
        }
        storedCloud = state.cloud();
        storedAreas = state.areas();
        problems = List.copyOf(found);
        problems.forEach(problem -> LOG.warn("{}", problem));
    }

    /** The version from which to ask for changes, or 0 unless all of the circle is held. */
    public long versionFor(Position centre, int radiusMetres) {
        return state.cloud().circles().versionFor(new Circle(centre, radiusMetres));
    }

    /** Merges the reply to a fence request, on the worker. A {@link BadInputException} fails the future. */
    public CompletableFuture<FenceSet> apply(byte[] reply, Position centre, int radiusMetres, long askedVersion) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return merge(read(reply, askedVersion), new Circle(centre, radiusMetres), askedVersion);
                    } catch (BadInputException refusal) {
                        throw refusal.at("the fence update is refused, and the fences in force stay");
                    }
                },
                worker);
    }

    /** Adds an area, on the worker. It gives false if the id is already restricted from the same or an earlier time. */
    public CompletableFuture<Boolean> restrict(Fence area) {
        return CompletableFuture.supplyAsync(() -> addArea(area), worker);
    }

    /** Blocks. False if there is no such area. */
    public synchronized boolean clearArea(String id) {
        List<Fence> others = areasWithout(id).toList();
        if (others.size() == state.areas().size()) {
            return false;
        }
        useAreas(others);
        return true;
    }

    /** Blocks. Throws {@link BadInputException} if they cannot be compiled with the cloud's. */
    public synchronized void replaceLocal(FenceSet local) {
        publish(compile(local, state.cloud(), state.areas(), List.of()));
    }

    public FenceSet fences() {
        return state.set();
    }

    public List<Fence> areas() {
        return state.areas();
    }

    /** The circles that the cloud has answered for. */
    Coverage coverage() {
        return state.cloud().circles().coverage();
    }

    /** When the last reply was accepted; {@link AircraftState#NO_TIME} if there was none, or no clock. */
    public long updatedUtcMillis() {
        return state.cloud().updatedUtcMillis();
    }

    /** Whether a restart would find all that is in force. Each later change tries the disk again. */
    @SuppressWarnings("ReferenceEquality") // comparing the fences themselves would allocate
    public boolean isStored() {
        State now = state;
        return now.cloud() == storedCloud && now.areas() == storedAreas;
    }

    /** What was found damaged on opening. */
    public List<String> problems() {
        return problems;
    }

    private FenceUpdate read(byte[] reply, long askedVersion) {
        Json message = Json.parse(reply);
        if (FenceJsonReader.recognises(message)) {
            return reader.readUpdate(message);
        }
        Json body = message.get("data").or(message.get("payload")).or(message);
        Json version = body.get("current_fence_version", "version");
        if (askedVersion == FenceData.NO_VERSION || version.isBlank() || version.whole() != askedVersion) {
            throw new BadInputException("the reply holds no fence data");
        }
        return new FenceUpdate(askedVersion, List.of(), List.of(), List.of());
    }

    private synchronized FenceSet merge(FenceUpdate update, Circle request, long askedVersion) {
        State old = state;
        if (askedVersion > old.cloud().circles().versionFor(request)) {
            throw new BadInputException("it gives changes to version " + askedVersion + ", which is not held there");
        }
        Warnings removals = new Warnings();
        CloudFences cloud = old.cloud().merge(update, request, askedVersion, clocks.utcMillis(), removals);
        if (!cloud.fences().equals(old.cloud().fences())) {
            List<String> warnings = Stream.concat(update.warnings().stream(), removals.lines().stream())
                    .toList();
            publish(compile(old.local(), cloud, old.areas(), warnings));
        } else if (!cloud.circles().equals(old.cloud().circles())) {
            publish(State.of(old.local(), cloud, old.areas(), old.set()));
        } else {
            state = new State(old.local(), cloud, old.areas(), old.set());
        }
        writer.save();
        return state.set();
    }

    private synchronized boolean addArea(Fence area) {
        if (state.areas().stream().anyMatch(held -> held.id().equals(area.id()) && begin(held) <= begin(area))) {
            writer.save();
            return false;
        }
        List<Fence> areas =
                Stream.concat(areasWithout(area.id()), Stream.of(area)).toList();
        if (areas.size() > MAX_AREAS) {
            throw new BadInputException(MAX_AREAS + " areas are already restricted; clear some");
        }
        useAreas(areas);
        return true;
    }

    private Stream<Fence> areasWithout(String id) {
        return state.areas().stream().filter(held -> !held.id().equals(id));
    }

    private static long begin(Fence area) {
        return area.windows().stream()
                .mapToLong(window ->
                        window instanceof TimeWindow.Dated dated ? dated.beginUtcMillis() : TimeWindow.SINCE_ALWAYS)
                .min()
                .orElse(TimeWindow.SINCE_ALWAYS);
    }

    private void useAreas(List<Fence> areas) {
        publish(compile(state.local(), state.cloud(), areas, List.of()));
        writer.save();
    }

    private void publish(State next) {
        state = next;
        inForce.accept(next.set());
    }

    @SuppressWarnings("ReferenceEquality") // as in isStored
    private void write() throws IOException {
        State now = state;
        if (now.areas() != storedAreas) {
            files.writeAreas(now.areas());
            storedAreas = now.areas();
        }
        if (now.cloud() != storedCloud) {
            files.writeCloud(now.cloud());
            storedCloud = now.cloud();
        }
    }

    /** The expiry and the signature are those of the local fences: the cloud's come with neither. */
    private static State compile(FenceSet local, CloudFences cloud, List<Fence> areas, List<String> warnings) {
        if (cloud.fences().isEmpty() && areas.isEmpty() && cloud.fencesVersion() == FenceData.NO_VERSION) {
            return State.of(local, cloud, areas, local);
        }
        FenceData own = local.data();
        FenceData all = new FenceData(
                Stream.of(own.fences(), cloud.fences(), areas)
                        .flatMap(List::stream)
                        .toList(),
                Stream.concat(own.warnings().stream(), warnings.stream()).toList(),
                Math.max(own.version(), cloud.fencesVersion()),
                own.expiresUtcMillis(),
                own.signed());
        FenceSet set = FenceSet.compile(all).withKeepIn(local.keepIn()).withAuthorisations(local.authorisations());
        return State.of(local, cloud, areas, set);
    }
}
