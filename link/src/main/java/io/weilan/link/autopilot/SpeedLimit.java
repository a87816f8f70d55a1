package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.Firmware;
import io.weilan.codec.mavlink.VehicleStatus;
import io.weilan.core.AircraftState;
import io.weilan.core.Flag;
import io.weilan.core.FlightMode;
import io.weilan.link.autopilot.port.Sender;
import java.util.concurrent.TimeUnit;

/**
 * Makes "slow down" last until the flight ends. An autopilot forgets the speed when its mode changes, and a mission may
 * set another, so it is sent again in each automatic mode that takes one.
 */
final class SpeedLimit {
    static final double TOLERANCE_METRES_PER_SECOND = 1;

    private static final long REPEAT_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long NO_MODE = -1;

    private final Sender sender;
    private final VehicleStatus status;
    private final AircraftState state;
    private final Order order = new Order();
    private double metresPerSecond = Double.NaN;
    private long sentInMode = NO_MODE;
    private long sentNanos;

    SpeedLimit(Sender sender, VehicleStatus status, AircraftState state) {
        this.sender = sender;
        this.status = status;
        this.state = state;
    }

    /** A plane's airspeed or a copter's ground speed; NaN if it is not known. */
    double speed() {
        if (isOnWings()) {
            return state.telemetry().airspeedMetresPerSecond();
        }
        return state.hasPosition() ? state.groundSpeedMetresPerSecond() : Double.NaN;
    }

    /** In ArduCopter's hold, which rejects a speed. */
    boolean isHovering() {
        return status.firmware() == Firmware.ARDUCOPTER && status.mode() == FlightMode.HOLD;
    }

    void set(double newMetresPerSecond, long nowNanos) {
        metresPerSecond = newMetresPerSecond;
        sentInMode = status.customMode();
        sentNanos = nowNanos;
    }

    void doWork(long nowNanos) {
        if (status.armed() == Flag.NO) {
            metresPerSecond = Double.NaN;
        }
        if (Double.isNaN(metresPerSecond) || !takesASpeed()) {
            sentInMode = NO_MODE;
            return;
        }
        boolean tooFast = speed() > metresPerSecond + TOLERANCE_METRES_PER_SECOND;
        if (status.customMode() != sentInMode || (tooFast && nowNanos - sentNanos >= REPEAT_NANOS)) {
            set(metresPerSecond, nowNanos);
            order.prepare(Manoeuvre.SLOW_DOWN, status, false);
            order.speed(metresPerSecond);
            order.send(sender, 0);
        }
    }

    private boolean takesASpeed() {
        return switch (status.mode()) {
            case MISSION, OFFBOARD -> true;
            case RETURN -> status.firmware() != Firmware.ARDUPLANE;
            case HOLD -> status.firmware() == Firmware.PX4;
            default -> false;
        };
    }

    private boolean isOnWings() {
        return status.hasWings() && !status.isVtolHovering();
    }
}
