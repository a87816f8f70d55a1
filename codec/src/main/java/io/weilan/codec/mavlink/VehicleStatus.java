package io.weilan.codec.mavlink;

import io.weilan.core.Flag;
import io.weilan.core.FlightMode;

/**
 * What the autopilot says of itself in HEARTBEAT and EXTENDED_SYS_STATE, as of the last call to its
 * {@link VehicleTracker}.
 *
 * <p>It belongs to the thread of the tracker. No method allocates.
 */
public final class VehicleStatus {
    private static final int ARMED_BIT = 128;
    private static final int STATE_STANDBY = 3;
    private static final int STATE_CRITICAL = 5;
    private static final int STATE_EMERGENCY = 6;
    private static final int STATE_TERMINATION = 8;
    private static final int LANDED_UNKNOWN = 0;
    private static final int LANDED_ON_GROUND = 1;
    private static final int LANDED_TAKING_OFF = 3;
    private static final int LANDED_LANDING = 4;
    private static final int VTOL_NONE = 0;
    private static final int VTOL_HOVERING = 3;

    private final Heard heartbeat = new Heard(5000);
    private final Heard extendedState = new Heard(5000);
    private final FailsafeReturn failsafeReturn = new FailsafeReturn();
    private boolean alive;
    private long heartbeats;
    private Firmware firmware = Firmware.OTHER;
    private int vehicleType;
    private long customMode;
    private boolean armed;
    private int systemState;
    private int landedState;
    private int vtolState;

    VehicleStatus() {}

    void take(Heartbeat message, long nowNanos) {
        heartbeat.mark(nowNanos);
        alive = true;
        heartbeats++;
        vehicleType = message.vehicleType();
        firmware = Firmware.of(message.autopilot(), vehicleType);
        customMode = message.customMode();
        armed = (message.baseMode() & ARMED_BIT) != 0;
        systemState = message.systemStatus();
        failsafeReturn.heartbeat(isInFailsafe(), FlightModes.of(firmware, customMode) == FlightMode.RETURN, nowNanos);
    }

    void take(StatusText message, long nowNanos) {
        failsafeReturn.text(message, nowNanos);
    }

    void take(ExtendedSysState message, long nowNanos) {
        extendedState.mark(nowNanos);
        landedState = message.landedState();
        vtolState = message.vtolState();
    }

    void expire(long nowNanos) {
        alive = heartbeat.isFresh(nowNanos);
        if (!extendedState.isFresh(nowNanos)) {
            landedState = LANDED_UNKNOWN;
        }
    }

    /** Whether a heartbeat came in the last 5 s. */
    public boolean isAlive() {
        return alive;
    }

    /** How many heartbeats came; it tells a new word on the mode from an old one. */
    public long heartbeats() {
        return heartbeats;
    }

    public Firmware firmware() {
        return firmware;
    }

    /** The mode as the firmware numbers it. */
    public long customMode() {
        return customMode;
    }

    public boolean hasWings() {
        return VehicleTypes.hasWings(vehicleType);
    }

    /** Whether a winged aircraft can also hover. A QuadPlane calls itself a plane, but reports a VTOL state. */
    public boolean isVtol() {
        return VehicleTypes.isVtol(vehicleType) || (hasWings() && vtolState != VTOL_NONE);
    }

    /** Whether a VTOL is on its rotors. */
    public boolean isVtolHovering() {
        return hasWings() && vtolState == VTOL_HOVERING;
    }

    /** Whether the autopilot is handling a failure of its own, such as a low battery. */
    public boolean isInFailsafe() {
        return systemState == STATE_CRITICAL || isInEmergency();
    }

    /** Whether it flies home for such a failure, and not because the pilot or a program told it to. */
    public boolean isReturningForFailsafe() {
        // PX4 is critical only while a failsafe flies the aircraft.
        return firmware == Firmware.PX4 ? isInFailsafe() && mode() == FlightMode.RETURN : failsafeReturn.isUnderWay();
    }

    /** Whether it is in a landing mode, or in the last descent of a mission or a return. */
    public boolean isLanding() {
        return landedState == LANDED_LANDING || FlightModes.of(firmware, customMode) == FlightMode.LAND;
    }

    public boolean isTerminated() {
        return systemState == STATE_TERMINATION;
    }

    public Flag armed() {
        return alive ? Flag.of(armed) : Flag.UNKNOWN;
    }

    public Flag airborne() {
        if (!alive) {
            return Flag.UNKNOWN;
        }
        if (landedState != LANDED_UNKNOWN) {
            return Flag.of(landedState != LANDED_ON_GROUND);
        }
        if (!armed) {
            return Flag.NO;
        }
        // ArduPilot stands by until it leaves the ground; PX4 is active as soon as it is armed.
        boolean ardupilot = firmware == Firmware.ARDUCOPTER || firmware == Firmware.ARDUPLANE;
        return ardupilot ? Flag.of(systemState != STATE_STANDBY) : Flag.UNKNOWN;
    }

    /** The mode of MH/T 2011 table 17. */
    public FlightMode mode() {
        if (!alive) {
            return FlightMode.UNKNOWN;
        }
        if (isInEmergency()) {
            return FlightMode.MAYDAY;
        }
        if (!armed) {
            return FlightMode.READY;
        }
        if (landedState == LANDED_TAKING_OFF) {
            return FlightMode.TAKE_OFF;
        }
        return isLanding() ? FlightMode.LAND : FlightModes.of(firmware, customMode);
    }

    private boolean isInEmergency() {
        return systemState == STATE_EMERGENCY || systemState == STATE_TERMINATION;
    }
}
