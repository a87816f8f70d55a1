package io.weilan.codec.mavlink;

import io.weilan.core.AircraftState;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * Reads a ground station's telemetry log: frames, each after a big-endian count of Unix microseconds. Stray bytes,
 * damaged frames and a cut-off end are passed over; a file of another kind just has no frames.
 *
 * <p>It belongs to one thread. Only the constructor allocates.
 */
public final class TlogReader implements Closeable {
    private static final long NONE = -1;
    private static final long YEAR_2100_UTC_MICROS = 4_102_444_800_000_000L;
    private static final long MAX_STEP_MICROS = 600_000_000L;

    private final InputStream in;
    private final ByteBuffer chunk = ByteBuffer.allocate(16_384).limit(0);
    private final MavlinkFramer framer = new MavlinkFramer();
    private boolean ended;
    private long stampMicros = NONE;
    private long doubtedMicros = NONE;
    private long elapsedNanos;

    /** Closing the reader closes the stream. */
    public TlogReader(InputStream in) {
        this.in = in;
    }

    /** Moves to the next intact frame of a known type; false at the end. */
    public boolean next() throws IOException {
        while (!ended && !framer.next(chunk)) {
            int count = in.read(chunk.array());
            ended = count < 0;
            chunk.position(0).limit(Math.max(count, 0));
        }
        if (ended && !framer.nextAtEnd()) {
            return false;
        }
        takeStamp(framer.bigEndianLongBeforeFrame());
        return true;
    }

    /** The current frame; always the same object. */
    public MavlinkFrame frame() {
        return framer.frame();
    }

    /** When the ground station logged the frame, by its own clock, or {@link AircraftState#NO_TIME}. */
    public long utcMillis() {
        return stampMicros < UtcEstimate.EARLIEST_UTC_MILLIS * 1000 ? AircraftState.NO_TIME : stampMicros / 1000;
    }

    /** The time since the first frame. Unlike {@link #utcMillis} it never steps back, so it can drive timers. */
    public long elapsedNanos() {
        return elapsedNanos;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Stray bytes can stand where the stamp should, so a leap counts only when the next stamp bears it out. */
    private void takeStamp(long micros) {
        if (micros < 0 || micros > YEAR_2100_UTC_MICROS) {
            return;
        }
        if (stampMicros != NONE) {
            if (!isNear(micros, stampMicros) && !(doubtedMicros != NONE && isNear(micros, doubtedMicros))) {
                doubtedMicros = micros;
                return;
            }
            elapsedNanos += 1000 * Math.max(0, Math.min(micros - stampMicros, MAX_STEP_MICROS));
        }
        stampMicros = micros;
        doubtedMicros = NONE;
    }

    private static boolean isNear(long micros, long otherMicros) {
        return Math.abs(micros - otherMicros) <= MAX_STEP_MICROS;
    }
}
