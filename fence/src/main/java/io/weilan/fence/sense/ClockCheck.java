package io.weilan.fence.sense;

import io.weilan.core.AircraftState;
import io.weilan.fence.engine.Situation;

/** Doubts a UTC that is absurd, or that stands still or crawls while the monotonic clock runs. */
final class ClockCheck {
    /** Long enough for a source that gives the time only once in a few seconds. */
    private static final double PERIOD_SECONDS = 10;

    private static final double LEAST_PACE = 0.25;

    private long sinceUtcMillis = AircraftState.NO_TIME;
    private double periodSeconds;
    private boolean stalled;

    /** A missing time is not doubted, because the state says so itself. */
    boolean isDoubted(long utcMillis, double elapsedSeconds) {
        if (!Situation.isPlausible(utcMillis)) {
            sinceUtcMillis = AircraftState.NO_TIME;
            return utcMillis != AircraftState.NO_TIME;
        }
        periodSeconds += elapsedSeconds;
        boolean first = sinceUtcMillis == AircraftState.NO_TIME;
        boolean ran = 1e-3 * (double) Math.abs(utcMillis - sinceUtcMillis) >= LEAST_PACE * PERIOD_SECONDS;
        if (first || ran) {
            // A clock that crawls also gets this far in the end, but too late.
            stalled = !first && stalled && periodSeconds > PERIOD_SECONDS;
            sinceUtcMillis = utcMillis;
            periodSeconds = 0;
        }
        stalled |= periodSeconds > PERIOD_SECONDS;
        return stalled;
    }
}
