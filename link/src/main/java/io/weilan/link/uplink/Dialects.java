package io.weilan.link.uplink;

import io.weilan.core.AircraftState;
import io.weilan.link.journal.JournalCounter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The dialects that are running, seen as one. Each call from the control thread goes to all of them, and their counters
 * are added up. They are all added before the control loop starts. After that, no method allocates.
 */
public final class Dialects implements Dialect {
    private record Entry(Dialect dialect, LinkContext context) {}

    private Entry[] entries = {};

    public void add(Dialect dialect, LinkContext context) {
        entries = Arrays.copyOf(entries, entries.length + 1);
        entries[entries.length - 1] = new Entry(dialect, context);
    }

    /** The session of the first dialect. That is the link to the cloud, whose state the integrator sees. */
    @Override
    public LinkSession session() {
        return entries[0].dialect.session();
    }

    @Override
    public void onState(AircraftState state, long nowNanos) {
        for (Entry entry : entries) {
            entry.dialect.onState(state, nowNanos);
        }
    }

    @Override
    public void onBreach(AircraftState state, String fenceId) {
        for (Entry entry : entries) {
            entry.dialect.onBreach(state, fenceId);
        }
    }

    @Override
    public void onAlarm(AircraftState state, String words) {
        for (Entry entry : entries) {
            entry.dialect.onAlarm(state, words);
        }
    }

    @Override
    public void onVerdict(Pass pass) {
        for (Entry entry : entries) {
            entry.context.latest.write(pass.state, pass.positionKnown, pass.nowNanos);
            entry.dialect.onVerdict(pass);
        }
    }

    @Override
    public void onProgress(String routeId, int waypointCount, int targetWaypoint) {
        for (Entry entry : entries) {
            entry.dialect.onProgress(routeId, waypointCount, targetWaypoint);
        }
    }

    @Override
    public void onFlightEnd(String message) {
        for (Entry entry : entries) {
            entry.dialect.onFlightEnd(message);
        }
    }

    /** The first dialect that offers this interface to the integrator, or null. */
    public <T> @Nullable T find(Class<T> api) {
        for (Entry entry : entries) {
            if (api.isInstance(entry.dialect)) {
                return api.cast(entry.dialect);
            }
        }
        return null;
    }

    /** Whether every journal has room. It takes a brief lock, so it is not for the control thread. */
    public boolean hasRoom() {
        boolean room = true;
        for (Entry entry : entries) {
            room &= entry.context.journal.hasRoom();
        }
        return room;
    }

    public long count(LinkCounter counter) {
        long sum = 0;
        for (Entry entry : entries) {
            sum += entry.context.count(counter);
        }
        return sum;
    }

    public long count(JournalCounter counter) {
        long sum = 0;
        for (Entry entry : entries) {
            sum += entry.context.journal.count(counter);
        }
        return sum;
    }
}
