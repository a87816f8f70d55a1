package io.weilan.fence;

import io.weilan.core.Fence;
import io.weilan.fence.engine.Airspace;
import org.jspecify.annotations.Nullable;

/**
 * The status held against each fence. It rises at once, and falls when a lower one has been seen for the whole of the
 * release time. Fences are known by id, so all this outlives a change of set.
 */
final class Alerts {
    private static final class Alert {
        String id = "";

        @Nullable
        Fence fence;

        Status held = Status.CLEAR;
        /** As seen in this round. */
        double seconds;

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
            alerts[i].seconds = Double.POSITIVE_INFINITY;
            alerts[i].near = false;
        }
    }

    void see(Airspace airspace, int culprit, double seconds) {
        String id = Culprit.id(airspace, culprit);
        int index = indexOf(id);
        Alert alert = alerts[index < 0 ? open(id) : index];
        if (seconds < alert.seconds) {
            alert.seconds = seconds;
            alert.fence = Culprit.fence(airspace, culprit);
        }
    }

    /** Whether a breach is held that this round has not seen, so that its distance matters. */
    boolean isLeavingABreach() {
        for (int i = 0; i < size; i++) {
            if (alerts[i].held == Status.BREACH && alerts[i].seconds > 0) {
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

    /** With {@code mayRelease} false, the round saw too little to lower anything, and release times start again. */
    void endRound(long nowNanos, boolean mayRelease) {
        breachBegan = false;
        for (int i = 0; i < size; i++) {
            Alert alert = alerts[i];
            Status seen = alert.near && alert.held == Status.BREACH ? Status.BREACH : Status.ofSeconds(alert.seconds);
            int rise = seen.compareTo(alert.held);
            boolean calm = rise < 0 && mayRelease;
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
        worst = size - 1;
        for (int i = size - 2; i >= 0; i--) {
            worst = isWorse(alerts[worst], alerts[i]) ? worst : i;
        }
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

    private static boolean isWorse(Alert one, Alert other) {
        return one.held == other.held ? one.seconds < other.seconds : one.held.compareTo(other.held) > 0;
    }

    private int indexOf(String id) {
        for (int i = 0; i < size; i++) {
            if (alerts[i].id.equals(id)) {
                return i;
            }
        }
        return -1;
    }

    /** When all are taken, the mildest that this round has not seen makes room. */
    private int open(String id) {
        if (size == alerts.length) {
            int mildest = -1;
            for (int i = 0; i < size; i++) {
                if (alerts[i].seconds == Double.POSITIVE_INFINITY
                        && (mildest < 0 || isWorse(alerts[mildest], alerts[i]))) {
                    mildest = i;
                }
            }
            change(alerts[mildest], Status.CLEAR);
            close(mildest);
        }
        Alert alert = alerts[size];
        alert.id = id;
        alert.seconds = Double.POSITIVE_INFINITY;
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
