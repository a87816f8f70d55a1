package io.weilan.link.mht2011;

import io.weilan.codec.mht2011.wire.StoredReport;
import io.weilan.core.AircraftState;
import io.weilan.fence.Verdict;
import io.weilan.link.uplink.Dialect;
import io.weilan.link.uplink.LinkContext;
import io.weilan.link.uplink.LinkCounter;
import io.weilan.link.uplink.LinkSession;

/** Makes the flight records, alarms and progress notices of MH/T 2011, and journals them for its session to send. */
public final class Mht2011Dialect implements Dialect {
    private final LinkContext context;
    private final LinkSession session;
    private final long periodNanos;
    private final StoredReport report = new StoredReport();
    private boolean started;
    private long dueNanos;
    private long lastUtcMillis = AircraftState.NO_TIME;
    private long lastNanos;
    private String routeId = "";
    private int waypointCount;
    private int targetWaypoint;

    public Mht2011Dialect(LinkContext context, LinkSession session, double recordsPerSecond) {
        this.context = context;
        this.session = session;
        this.periodNanos = Math.round(1e9 / recordsPerSecond);
    }

    @Override
    public LinkSession session() {
        return session;
    }

    /** Notes the aircraft's time, with which the next reports are stamped. */
    @Override
    public void onState(AircraftState state, long nowNanos) {
        lastUtcMillis = state.utcMillis();
        lastNanos = nowNanos;
    }

    @Override
    public void onBreach(AircraftState state, String fenceId) {
        boolean left = fenceId.equals(Verdict.KEEP_IN) || fenceId.equals(Verdict.ROUTE);
        append(report.alarm(stateUtcMillis(), state, left ? "outside " : "inside ", fenceId));
        context.increment(LinkCounter.ALARMS_MADE);
    }

    @Override
    public void onAlarm(AircraftState state, String words) {
        append(report.alarm(stateUtcMillis(), state, words, ""));
        context.increment(LinkCounter.ALARMS_MADE);
    }

    @Override
    public void onVerdict(Pass pass) {
        if (pass.replayed || isRecordDue(pass.nowNanos)) {
            append(report.flightRecord(stateUtcMillis(), pass.state, pass.positionKnown));
            context.increment(LinkCounter.RECORDS_MADE);
        }
    }

    /** Makes a notice only if something has changed. */
    @Override
    public void onProgress(String newRouteId, int count, int target) {
        if (!newRouteId.equals(routeId) || count != waypointCount || target != targetWaypoint) {
            routeId = newRouteId;
            waypointCount = count;
            targetWaypoint = target;
            append(report.progress(presentUtcMillis(), routeId, count, target, false, ""));
        }
    }

    @Override
    public void onFlightEnd(String message) {
        append(report.progress(presentUtcMillis(), routeId, waypointCount, targetWaypoint, true, message));
        routeId = "";
        waypointCount = 0;
        targetWaypoint = 0;
    }

    /** Records fall due at fixed times, so the rate does not depend on the loop's period. Missed ones are skipped. */
    private boolean isRecordDue(long nowNanos) {
        long lateNanos = started ? nowNanos - dueNanos : 0;
        if (lateNanos < 0) {
            return false;
        }
        started = true;
        dueNanos = nowNanos + periodNanos - lateNanos % periodNanos;
        return true;
    }

    private void append(StoredReport made) {
        context.journal.append(made.array(), made.length());
    }

    private long stateUtcMillis() {
        return lastUtcMillis > AircraftState.NO_TIME ? lastUtcMillis : context.clocks.utcMillis();
    }

    private long presentUtcMillis() {
        return lastUtcMillis > AircraftState.NO_TIME
                ? lastUtcMillis + (context.clocks.monotonicNanos() - lastNanos) / 1_000_000
                : context.clocks.utcMillis();
    }
}
