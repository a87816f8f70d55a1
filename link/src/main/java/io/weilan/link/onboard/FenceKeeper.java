package io.weilan.link.onboard;

import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.Position;
import io.weilan.fence.Authorisations;
import io.weilan.fence.FenceSet;
import io.weilan.link.cloud.CloudFences;
import io.weilan.link.cloud.Failures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Puts the local fences in force. */
final class FenceKeeper implements CloudFences {
    private final OnboardSettings settings;
    private final FlightWatch watch;
    private final EventThread events;
    private final LocalFences files;
    private FenceSet local = FenceSet.EMPTY;
    private Authorisations authorisations;
    private volatile boolean latestRefused;

    @SuppressWarnings("UnusedVariable")
    FenceKeeper(
            OnboardSettings settings,
            Clocks clocks,
            Path folder,
            FlightWatch watch,
            EventThread events,
            Executor worker)
            throws IOException {
        this.settings = settings;
        this.watch = watch;
        this.events = events;
        this.files = new LocalFences(settings, clocks, folder.resolve("bundle-version"));
        this.authorisations = Authorisations.of(settings.get(Settings.AUTHORISED));
    }

    synchronized void start(@Nullable FenceSet given, List<Path> paths) throws IOException {
        if (given != null) {
            replace(given);
        } else if (!paths.isEmpty()) {
            load(paths);
        } else {
            publish();
        }
    }

    synchronized void load(List<Path> paths) throws IOException {
        try {
            adopt(FenceSet.compile(files.read(paths)));
        } catch (IOException | BadInputException problem) {
            refused(problem);
            throw problem;
        }
    }

    synchronized void replace(FenceSet fences) {
        try {
            files.requireTrusted(fences.data());
            if (!fences.authorisations().fenceIds().isEmpty()) {
                authorisations = fences.authorisations();
            }
            adopt(fences);
        } catch (BadInputException problem) {
            refused(problem);
            throw problem;
        }
    }

    synchronized void authorise(Authorisations granted) {
        authorisations = granted;
        publish();
    }

    boolean clearArea(String id) {
        return areas().stream().anyMatch(area -> area.id().equals(id));
    }

    List<Fence> areas() {
        return List.of();
    }

    boolean isLatestRefused() {
        return latestRefused;
    }

    long ageMillis(AircraftState state) {
        return 0;
    }

    @Override
    public long versionFor(Position centre, int radiusMetres) {
        return FenceData.NO_VERSION;
    }

    @Override
    public CompletableFuture<?> apply(byte[] reply, Position centre, int radiusMetres, long askedVersion) {
        return CompletableFuture.failedFuture(new BadInputException("there is no store for the cloud's fences"));
    }

    @Override
    public CompletableFuture<Boolean> restrict(Fence area) {
        return CompletableFuture.failedFuture(new BadInputException("there is no store for the cloud's areas"));
    }

    private void adopt(FenceSet fences) {
        local = fences;
        publish();
        files.accepted(fences.data());
        latestRefused = false;
    }

    private void refused(Exception problem) {
        latestRefused = true;
        events.fenceUpdateFailed(Failures.reason(problem));
    }

    private void publish() {
        FenceSet set = local.withKeepIn(local.keepIn() || settings.get(Settings.KEEP_IN))
                .withAuthorisations(authorisations);
        watch.areas.use(areas());
        watch.monitor.replace(set);
        events.fencesChanged(set);
    }
}
