package io.weilan.fence;

import io.weilan.fence.sense.Axes;

/**
 * The answer of {@link FenceMonitor#safeVelocity}, over the ground. The next call overwrites it, so read it at once, on
 * the same thread. It allocates nothing.
 */
public final class Velocity {
    final Axes wanted = new Axes();
    final Axes safe = new Axes();

    Velocity() {}

    public double northMetresPerSecond() {
        return safe.north;
    }

    public double eastMetresPerSecond() {
        return safe.east;
    }

    public double upMetresPerSecond() {
        return safe.up;
    }

    /** Whether it differs from the wanted velocity. */
    public boolean isLimited() {
        return safe.north != wanted.north || safe.east != wanted.east || safe.up != wanted.up;
    }
}
