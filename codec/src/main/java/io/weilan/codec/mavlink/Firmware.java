package io.weilan.codec.mavlink;

/** The autopilot software, which gives mode numbers their meaning. Immutable; any thread; allocates nothing. */
public enum Firmware {
    ARDUCOPTER,
    ARDUPLANE,
    PX4,
    /** Any other, or none heard yet. Its position is read, but its modes are not understood. */
    OTHER;

    private static final int MAV_AUTOPILOT_ARDUPILOT = 3;
    private static final int MAV_AUTOPILOT_PX4 = 12;

    static Firmware of(int autopilot, int vehicleType) {
        if (autopilot == MAV_AUTOPILOT_PX4) {
            return PX4;
        }
        if (autopilot != MAV_AUTOPILOT_ARDUPILOT) {
            return OTHER;
        }
        if (VehicleTypes.hasWings(vehicleType)) {
            return ARDUPLANE;
        }
        return VehicleTypes.isRotorcraft(vehicleType) ? ARDUCOPTER : OTHER;
    }
}
