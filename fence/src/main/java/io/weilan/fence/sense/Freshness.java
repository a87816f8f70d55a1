package io.weilan.fence.sense;

import io.weilan.core.AircraftState;
import org.jspecify.annotations.Nullable;

/** Tells how old a state's position is, also when the caller has merely stopped setting it. */
final class Freshness {
    private @Nullable AircraftState lastState;
    private long fixCount;
    private int latE7;
    private int lonE7;
    private long firstSeenNanos;
    private boolean newFix;

    /** Whether a position was set since this was last asked. */
    boolean takeNewFix() {
        boolean taken = newFix;
        newFix = false;
        return taken;
    }

    double ageSeconds(AircraftState state, long nowNanos) {
        if (state != lastState || state.fixCount() != fixCount || state.latE7() != latE7 || state.lonE7() != lonE7) {
            newFix = true;
            if (state != lastState) {
                lastState = state;
            }
            fixCount = state.fixCount();
            latE7 = state.latE7();
            lonE7 = state.lonE7();
            firstSeenNanos = nowNanos;
        }
        return Math.max(1e-3 * (double) state.positionAgeMillis(), 1e-9 * (double) (nowNanos - firstSeenNanos));
    }
}
