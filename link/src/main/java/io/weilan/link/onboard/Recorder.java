package io.weilan.link.onboard;

import io.weilan.codec.mht2011.wire.StoredReport;
import io.weilan.core.AircraftState;
import io.weilan.core.Clocks;
import io.weilan.fence.Verdict;
import io.weilan.link.journal.Journal;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Makes flight records, alarms and progress notices, and journals them. For the control thread; it allocates nothing. */
final class Recorder {
    private final @Nullable Journal journal;
    private final Clocks clocks;
    private final long periodNanos;
    private final StoredReport report = new StoredReport();
    private final AtomicLong records = new AtomicLong();
    private final AtomicLong alarms = new AtomicLong();
    private boolean started;
    private long dueNanos;
    private long lastUtcMillis = AircraftState.NO_TIME;
    private long lastNanos;
    private String routeId = "";
    private int waypointCount;
    private int targetWaypoint;

    /** With no journal it keeps and counts nothing: the test profile makes reports of its own. */
    Recorder(@Nullable Journal journal, Clocks clocks, double recordsPerSecond) {
        this.journal = journal;
        this.clocks = clocks;
        this.periodNanos = Math.round(1e9 / recordsPerSecond);
    }

    /** Any thread. */
    long records() {
        return records.get();
    }

    /** Any thread. */
    long alarms() {
        return alarms.get();
    }

    /** Notes the aircraft's time, which stamps what follows. */
    void see(AircraftState state, long nowNanos) {
        lastUtcMillis = state.utcMillis();
        lastNanos = nowNanos;
    }

    /** Keeps the phase, so that the rate holds whatever the loop's period, and makes no burst after a pause. */
    boolean takeTurn(long nowNanos) {
        long lateNanos = started ? nowNanos - dueNanos : 0;
        if (lateNanos < 0) {
            return false;
        }
        started = true;
        dueNanos = nowNanos + periodNanos - lateNanos % periodNanos;
        return true;
    }

    void record(AircraftState state, boolean positionKnown) {
        append(report.flightRecord(stateUtcMillis(), state, positionKnown));
        records.addAndGet(journal == null ? 0 : 1);
    }

    void alarm(AircraftState state, String fenceId) {
        boolean left = fenceId.equals(Verdict.KEEP_IN) || fenceId.equals(Verdict.ROUTE);
        append(report.alarm(stateUtcMillis(), state, left ? "outside " : "inside ", fenceId));
        alarms.addAndGet(journal == null ? 0 : 1);
    }

    /** Makes a notice if anything has changed. */
    void progress(String newRouteId, int count, int target) {
        if (!newRouteId.equals(routeId) || count != waypointCount || target != targetWaypoint) {
            routeId = newRouteId;
            waypointCount = count;
            targetWaypoint = target;
            append(report.progress(presentUtcMillis(), routeId, count, target, false, ""));
        }
    }

    void finish(String message) {
        append(report.progress(presentUtcMillis(), routeId, waypointCount, targetWaypoint, true, message));
        routeId = "";
        waypointCount = 0;
        targetWaypoint = 0;
    }

    private void append(StoredReport made) {
        if (journal != null) {
            journal.append(made.array(), made.length());
        }
    }

    private long stateUtcMillis() {
        return lastUtcMillis > AircraftState.NO_TIME ? lastUtcMillis : clocks.utcMillis();
    }

    private long presentUtcMillis() {
        return lastUtcMillis > AircraftState.NO_TIME
                ? lastUtcMillis + (clocks.monotonicNanos() - lastNanos) / 1_000_000
                : clocks.utcMillis();
    }
}
