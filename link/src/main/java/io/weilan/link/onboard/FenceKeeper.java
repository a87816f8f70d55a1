package io.weilan.link.onboard;

import io.weilan.codec.zones.mht2011.FenceJsonReader;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.core.Fence;
import io.weilan.core.Position;
import io.weilan.core.TimeWindow;
import io.weilan.fence.Authorisations;
import io.weilan.fence.FenceSet;
import io.weilan.link.cloud.CloudFences;
import io.weilan.link.cloud.Failures;
import io.weilan.link.fencestore.FenceStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Takes fences from the integrator and the cloud to the store, and each new set from there to the control thread. */
final class FenceKeeper implements CloudFences {
    private final Clocks clocks;
    private final EventThread events;
    private final LocalFences files;
    private final InForce inForce;
    private final FenceStore store;
    private volatile boolean latestRefused;

    /** Blocks until the first set is in force. Without a {@code given} one, the settings' files are read. */
    FenceKeeper(
            OnboardSettings settings,
            @Nullable FenceSet given,
            Clocks clocks,
            Path folder,
            FlightWatch watch,
            EventThread events,
            Executor worker)
            throws IOException {
        this.clocks = clocks;
        this.events = events;
        files = new LocalFences(settings, clocks, folder.resolve("bundle-version"));
        List<Path> paths = settings.get(Settings.FENCE_FILES);
        FenceSet local = FenceSet.EMPTY;
        if (given != null) {
            files.requireTrusted(given.data());
            local = given;
        } else if (!paths.isEmpty()) {
            local = FenceSet.compile(files.read(paths));
        }
        Authorisations authorisations = local.authorisations();
        for (String id : settings.get(Settings.AUTHORISED)) {
            authorisations = authorisations.with(id, TimeWindow.FOR_EVER);
        }
        FenceJsonReader reader =
                new FenceJsonReader(settings.get(Settings.TIME_ZONE), settings.get(Settings.LIFT_AIRPORT_TOPS));
        inForce = new InForce(watch, events, authorisations, local.keepIn() || settings.get(Settings.KEEP_IN));
        store = FenceStore.open(folder.resolve("fences"), local, reader, clocks, worker, inForce::changed);
        inForce.begin(store);
        files.accepted(local.data());
        store.problems().forEach(events::fenceUpdateFailed);
    }

    synchronized void load(List<Path> paths) throws IOException {
        FenceSet fences;
        try {
            fences = FenceSet.compile(files.read(paths));
        } catch (IOException | BadInputException problem) {
            refused(problem);
            throw problem;
        }
        replace(fences);
    }

    synchronized void replace(FenceSet fences) {
        try {
            files.requireTrusted(fences.data());
            store.replaceLocal(fences);
        } catch (BadInputException problem) {
            refused(problem);
            throw problem;
        }
        files.accepted(fences.data());
        latestRefused = false;
    }

    void authorise(Authorisations authorisations) {
        inForce.authorise(authorisations);
    }

    boolean clearArea(String id) {
        return store.clearArea(id);
    }

    List<Fence> areas() {
        return store.areas();
    }

    boolean isLatestRefused() {
        return latestRefused;
    }

    /** Since the cloud last confirmed its fences: 0 if it never has, and for ever if the time now is not known. */
    long ageMillis(AircraftState state) {
        long updatedUtcMillis = store.updatedUtcMillis();
        long nowUtcMillis = Math.max(state.utcMillis(), clocks.utcMillis());
        if (updatedUtcMillis == AircraftState.NO_TIME) {
            return 0;
        }
        return nowUtcMillis > AircraftState.NO_TIME ? nowUtcMillis - updatedUtcMillis : Long.MAX_VALUE;
    }

    @Override
    public long versionFor(Position centre, int radiusMetres) {
        return store.versionFor(centre, radiusMetres);
    }

    @Override
    public CompletableFuture<?> apply(byte[] reply, Position centre, int radiusMetres, long askedVersion) {
        return store.apply(reply, centre, radiusMetres, askedVersion);
    }

    @Override
    public CompletableFuture<Boolean> restrict(Fence area) {
        return store.restrict(area);
    }

    private void refused(Exception problem) {
        latestRefused = true;
        events.fenceUpdateFailed(problem instanceof IOException ? problem.toString() : Failures.reason(problem));
    }

    /** Keep-in and the authorisations belong to the aircraft, and outlast any change of fences. */
    private static final class InForce {
        private final FlightWatch watch;
        private final EventThread events;
        private final boolean keepIn;
        private Authorisations authorisations;
        private @Nullable FenceStore store;

        InForce(FlightWatch watch, EventThread events, Authorisations authorisations, boolean keepIn) {
            this.watch = watch;
            this.events = events;
            this.authorisations = authorisations;
            this.keepIn = keepIn;
        }

        synchronized void begin(FenceStore opened) {
            store = opened;
            changed(opened.fences());
        }

        synchronized void authorise(Authorisations granted) {
            authorisations = granted;
            if (store != null) {
                changed(store.fences());
            }
        }

        synchronized void changed(FenceSet stored) {
            if (store != null) {
                FenceSet set = stored.withKeepIn(keepIn || stored.keepIn()).withAuthorisations(authorisations);
                watch.areas.use(store.areas());
                watch.monitor.replace(set);
                events.fencesChanged(set);
            }
        }
    }
}
