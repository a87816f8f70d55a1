package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MessageType;
import io.weilan.codec.mavlink.wire.RcChannels;
import java.util.concurrent.TimeUnit;

/**
 * The pilot's emergency switch. It counts only when it is seen to move from low to high and stay there, so one that was
 * left high does nothing. The override ends when the switch goes back, its channel has no value, or the flight ends.
 */
final class OverrideSwitch {
    private static final int LEAST_MICROS = 800;
    private static final int LOW_MICROS = 1300;
    private static final int HIGH_MICROS = 1800;
    private static final int MOST_MICROS = 2200;
    private static final long STEADY_NANOS = TimeUnit.MILLISECONDS.toNanos(400);
    private static final long SILENCE_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final int channel;
    private final RcChannels radio = new RcChannels();
    private boolean seenLow;
    private boolean high;
    private long highSinceNanos;
    private long heardNanos;

    /** Channel 0 is no switch. */
    OverrideSwitch(int channel) {
        this.channel = channel;
    }

    void accept(MavlinkFrame frame, long nowNanos) {
        if (channel == 0 || frame.type() != MessageType.RC_CHANNELS) {
            return;
        }
        int micros = radio.wrap(frame).micros(channel - 1);
        heardNanos = nowNanos;
        if (micros < LEAST_MICROS || micros > MOST_MICROS) {
            reset();
            return;
        }
        seenLow |= micros < LOW_MICROS;
        if (micros > HIGH_MICROS && !high) {
            highSinceNanos = nowNanos;
        }
        high = micros > HIGH_MICROS;
    }

    boolean isOn(long nowNanos) {
        if (nowNanos - heardNanos > SILENCE_NANOS) {
            reset();
        }
        return seenLow && high && heardNanos - highSinceNanos >= STEADY_NANOS;
    }

    /** The switch must be put low before it counts again. */
    void reset() {
        seenLow = false;
        high = false;
    }
}
