package io.weilan.link.uplink;

import io.weilan.core.AircraftState;
import java.util.concurrent.atomic.AtomicInteger;

/** A triple buffer that passes the newest state from the control thread to a link thread. Neither ever waits. */
final class LatestState {
    private static final int SLOT_MASK = 3;
    private static final int UNREAD = 4;

    private final AircraftState[] states = {new AircraftState(), new AircraftState(), new AircraftState()};
    private final long[] writtenNanos = new long[states.length];
    private final AtomicInteger spare = new AtomicInteger(1);
    private int writing = 0;
    private int reading = 2;

    /** On the control thread. */
    void write(AircraftState state, boolean positionKnown, long nowNanos) {
        states[writing].copyFrom(state);
        if (!positionKnown) {
            states[writing].noPosition();
        }
        writtenNanos[writing] = nowNanos;
        writing = spare.getAndSet(writing | UNREAD) & SLOT_MASK;
    }

    /** On the link thread; the state is valid until that thread's next call. */
    AircraftState read() {
        if ((spare.get() & UNREAD) != 0) {
            reading = spare.getAndSet(reading) & SLOT_MASK;
        }
        return states[reading];
    }

    /** On the link thread: the newest state's time, carried forward to now. */
    long utcMillis(long nowNanos) {
        AircraftState state = read();
        return state.hasTime()
                ? state.utcMillis() + (nowNanos - writtenNanos[reading]) / 1_000_000
                : AircraftState.NO_TIME;
    }
}
