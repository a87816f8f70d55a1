package io.weilan.fence;

import io.weilan.core.AircraftState;
import org.jspecify.annotations.Nullable;

/** Tells how old a state's position is, also when the caller has merely stopped setting it. */
final class Freshness {
    private @Nullable AircraftState lastState;
    private long fixCount;
    private int latE7;
    private int lonE7;
    private long firstSeenNanos;

    double ageSeconds(AircraftState state, long nowNanos) {
        if (state != lastState || state.fixCount() != fixCount || state.latE7() != latE7 || state.lonE7() != lonE7) {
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
