package io.weilan.link.autotest.session;

import io.weilan.fence.Status;
import io.weilan.fence.Verdict;
import io.weilan.fence.route.RouteTracker;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What the control thread and a session tell each other beside the aircraft's state. It allocates nothing. */
public final class FlightFeed {
    final AtomicLong endsAsked = new AtomicLong();
    volatile boolean seen;
    volatile long seenNanos;
    volatile Status status = Status.CLEAR;
    volatile String fenceId = "";
    volatile double routeMetres = Double.NaN;
    volatile boolean onBranch;
    volatile boolean ordered;

    /** On the control thread, after each verdict. */
    public void see(Verdict verdict, @Nullable RouteTracker tracker, long nowNanos) {
        String id = verdict.fenceId();
        fenceId = id == null ? "" : id;
        status = verdict.status();
        routeMetres = tracker == null ? Double.NaN : tracker.progressMetres();
        onBranch = tracker != null && tracker.isOnBranch();
        seenNanos = nowNanos;
        seen = true;
    }

    public void endFlight() {
        endsAsked.incrementAndGet();
    }

    /** Whether a take-off command has passed its checks, and its flight is not over. */
    public boolean isOrdered() {
        return ordered;
    }
}
