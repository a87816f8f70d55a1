package io.weilan.fence;

import io.weilan.core.Fence;
import io.weilan.fence.engine.Airspace;
import org.jspecify.annotations.Nullable;

/**
 * The status held against each fence. It rises at once, and falls when a lower one has been seen for the whole of the
 * release time. Fences are known by id, so all this outlives a change of set.
 */
final class Alerts {
    /** Only a search of the present place may make a breach. */
    private static final double ALMOST_NOW_SECONDS = 0.01;

    private static final class Alert {
        String id = "";
        int idHash;

        @Nullable
        Fence fence;

        Status held = Status.CLEAR;
        double seconds;

        /** In this round. */
        boolean seen;

        boolean near;
        boolean calm;
        long calmSinceNanos;
    }

    private final Alert[] alerts;
    private final FenceListener listener;
    private final long releaseNanos;
    private int size;
    private int worst = -1;
    private boolean breachBegan;
    private boolean seenAny;
    private boolean seenBreach;

    Alerts(int capacity, long releaseNanos, FenceListener listener) {
        this.releaseNanos = releaseNanos;
        this.listener = listener;
        alerts = new Alert[capacity];
        for (int i = 0; i < capacity; i++) {
            alerts[i] = new Alert();
        }
    }

    void beginRound() {
        for (int i = 0; i < size; i++) {
            alerts[i].seen = false;
            alerts[i].near = false;
        }
        seenAny = false;
        seenBreach = false;
    }

    /** For a further pass of the same round: what was seen earlier has come nearer. */
    void age(double elapsedSeconds) {
        for (int i = 0; i < size; i++) {
            double seconds = alerts[i].seconds;
            alerts[i].seconds = Math.min(seconds, Math.max(ALMOST_NOW_SECONDS, seconds - elapsedSeconds));
        }
        seenBreach = false;
    }

    void see(Airspace airspace, int fence, double seconds) {
        String id = ConflictNames.id(airspace, fence);
        int index = indexOf(id);
        index = index < 0 ? open(id, seconds) : index;
        seenAny = true;
        seenBreach |= seconds == 0;
        if (index >= 0 && (!alerts[index].seen || seconds < alerts[index].seconds)) {
            Alert alert = alerts[index];
            alert.seen = true;
            alert.seconds = seconds;
            alert.fence = ConflictNames.fence(airspace, fence);
        }
    }

    /** Whether a breach is held that this round has not seen, so that its distance matters. */
    boolean isLeavingABreach() {
        for (int i = 0; i < size; i++) {
            if (alerts[i].held == Status.BREACH && (!alerts[i].seen || alerts[i].seconds > 0)) {
                return true;
            }
        }
        return false;
    }

    /** The aircraft is not yet well clear of this fence, so a breach of it stands. */
    void seeNear(String id) {
        int index = indexOf(id);
        if (index >= 0) {
            alerts[index].near = true;
        }
    }

    /** Ends a pass that is not the last of its round, so that no status can fall. */
    void raise() {
        breachBegan = false;
        for (int i = 0; i < size; i++) {
            Status seen = Status.ofSeconds(alerts[i].seconds);
            if (alerts[i].seen && seen.compareTo(alerts[i].held) > 0) {
                change(alerts[i], seen);
            }
        }
        findWorst();
    }

    /**
     * Lets the statuses rise and fall.
     *
     * @param mayRelease false if the round saw too little to lower anything; release times then start again
     * @param searchedSeconds a fence that was not seen has no conflict before this time, but may have one after it
     */
    void endRound(long nowNanos, boolean mayRelease, double searchedSeconds) {
        breachBegan = false;
        for (int i = 0; i < size; i++) {
            Alert alert = alerts[i];
            alert.seconds = alert.seen ? alert.seconds : Double.POSITIVE_INFINITY;
            Status seen = alert.near && alert.held == Status.BREACH ? Status.BREACH : Status.ofSeconds(alert.seconds);
            int rise = seen.compareTo(alert.held);
            boolean mayBeMissed =
                    !alert.seen && Status.ofSeconds(searchedSeconds).compareTo(alert.held) >= 0;
            boolean calm = rise < 0 && mayRelease && !mayBeMissed;
            if (calm && !alert.calm) {
                alert.calmSinceNanos = nowNanos;
            }
            alert.calm = calm;
            if (rise > 0 || (calm && nowNanos - alert.calmSinceNanos >= releaseNanos)) {
                change(alert, seen);
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            if (alerts[i].held == Status.CLEAR) {
                close(i);
            }
        }
        findWorst();
    }

    /** In this round. */
    boolean hasSeenAny() {
        return seenAny;
    }

    /** In this pass. */
    boolean hasSeenBreach() {
        return seenBreach;
    }

    /** Whether the release time is so long that one wild fix cannot lower a status. */
    boolean outlastsAJump() {
        return releaseNanos > 1_000_000_000;
    }

    boolean breachBegan() {
        return breachBegan;
    }

    Status worstStatus() {
        return worst < 0 ? Status.CLEAR : alerts[worst].held;
    }

    double worstSeconds() {
        if (worst < 0) {
            return Double.POSITIVE_INFINITY;
        }
        return alerts[worst].held == Status.BREACH ? 0 : alerts[worst].seconds;
    }

    @Nullable
    String worstId() {
        return worst < 0 ? null : alerts[worst].id;
    }

    @Nullable
    Fence worstFence() {
        return worst < 0 ? null : alerts[worst].fence;
    }

    private void findWorst() {
        worst = size - 1;
        for (int i = size - 2; i >= 0; i--) {
            worst = isWorse(alerts[worst], alerts[i]) ? worst : i;
        }
    }

    private static boolean isWorse(Alert one, Alert other) {
        return one.held == other.held ? one.seconds < other.seconds : one.held.compareTo(other.held) > 0;
    }

    private int indexOf(String id) {
        int hash = id.hashCode();
        for (int i = 0; i < size; i++) {
            if (alerts[i].idHash == hash && alerts[i].id.equals(id)) {
                return i;
            }
        }
        return -1;
    }

    /** When all are taken, the mildest that this round has not seen makes room for a graver one. Negative if none does. */
    private int open(String id, double seconds) {
        if (size == alerts.length) {
            int mildest = -1;
            for (int i = 0; i < size; i++) {
                if (!alerts[i].seen && (mildest < 0 || isWorse(alerts[mildest], alerts[i]))) {
                    mildest = i;
                }
            }
            if (mildest < 0 || alerts[mildest].held.compareTo(Status.ofSeconds(seconds)) >= 0) {
                return -1;
            }
            alerts[mildest].seconds = Double.POSITIVE_INFINITY;
            change(alerts[mildest], Status.CLEAR);
            close(mildest);
        }
        Alert alert = alerts[size];
        alert.id = id;
        alert.idHash = id.hashCode();
        alert.seen = false;
        alert.near = false;
        alert.calm = false;
        return size++;
    }

    private void close(int index) {
        Alert closed = alerts[index];
        System.arraycopy(alerts, index + 1, alerts, index, --size - index);
        alerts[size] = closed;
        closed.fence = null;
    }

    private void change(Alert alert, Status to) {
        Status from = alert.held;
        alert.held = to;
        alert.calm = false;
        breachBegan |= to == Status.BREACH;
        listener.onFenceEvent(alert.id, from, to, alert.seconds);
    }
}
