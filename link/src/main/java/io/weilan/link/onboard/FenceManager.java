package io.weilan.link.onboard;

import io.weilan.codec.zones.mht2011.FenceJsonReader;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.core.TimeWindow;
import io.weilan.fence.Authorisations;
import io.weilan.fence.FenceSet;
import io.weilan.link.fencestore.FenceStore;
import io.weilan.link.support.Failures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Loads the local fences into the store, and hands each new set from the store to the control thread. */
final class FenceManager {
    final FenceStore store;

    private final Clocks clocks;
    private final EventThread events;
    private final LocalFences files;
    private final FlightWatch watch;
    private final boolean keepIn;

    /** Guards the authorisations. The store takes it while holding its own lock, so it cannot be this object's. */
    private final Object activeLock = new Object();

    private Authorisations authorisations;
    private volatile boolean latestRefused;

    /** Blocks until the first set is in force. If no set is {@code given}, the files in the settings are read. */
    FenceManager(
            OnboardSettings settings,
            @Nullable FenceSet given,
            Clocks clocks,
            Path folder,
            FlightWatch watch,
            EventThread events,
            Executor worker)
            throws IOException {
        this.clocks = clocks;
        this.watch = watch;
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
        keepIn = local.keepIn() || settings.get(Settings.KEEP_IN);
        authorisations = local.authorisations();
        for (String id : settings.get(Settings.AUTHORISED)) {
            authorisations = authorisations.with(id, TimeWindow.FOR_EVER);
        }
        FenceJsonReader reader =
                new FenceJsonReader(settings.get(Settings.TIME_ZONE), settings.get(Settings.LIFT_AIRPORT_TOPS));

        store = new FenceStore(folder.resolve("fences"), local, reader, clocks, worker, this::putInForce);
        putInForce(store.fences());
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
            store.replaceLocal(fences.inPlaceOf(store.fences()));
        } catch (BadInputException problem) {
            refused(problem);
            throw problem;
        }
        files.accepted(fences.data());
        latestRefused = false;
    }

    void authorise(Authorisations granted) {
        synchronized (activeLock) {
            authorisations = granted;
            putInForce(store.fences());
        }
    }

    boolean isLatestRefused() {
        return latestRefused;
    }

    /** How long ago the cloud last confirmed its fences: 0 if it never has, and the maximum if the time is not known. */
    long ageMillis(AircraftState state) {
        long updatedUtcMillis = store.updatedUtcMillis();
        long nowUtcMillis = Math.max(state.utcMillis(), clocks.utcMillis());
        if (updatedUtcMillis == AircraftState.NO_TIME) {
            return 0;
        }
        return nowUtcMillis > AircraftState.NO_TIME ? nowUtcMillis - updatedUtcMillis : Long.MAX_VALUE;
    }

    private void refused(Exception problem) {
        latestRefused = true;
        events.fenceUpdateFailed(problem instanceof IOException ? problem.toString() : Failures.reason(problem));
    }

    /** Adds the aircraft's keep-in flag and authorisations to a set from the store, and hands it on. */
    private void putInForce(FenceSet stored) {
        synchronized (activeLock) {
            FenceSet set = stored.withKeepIn(keepIn || stored.keepIn()).withAuthorisations(authorisations);
            watch.areas.use(store.areas());
            watch.monitor.replace(set);
            events.fencesChanged(set);
        }
    }
}
