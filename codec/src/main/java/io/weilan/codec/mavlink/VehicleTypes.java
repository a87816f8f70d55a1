package io.weilan.codec.mavlink;

/** Sorts the values of MAV_TYPE. */
final class VehicleTypes {
    private static final int FIXED_WING = 1;
    private static final int MAV_AUTOPILOT_INVALID = 8;

    private VehicleTypes() {}

    static boolean isVehicle(Heartbeat heartbeat) {
        return switch (heartbeat.vehicleType()) {
            // Antenna tracker, ground station, companion computer, gimbal, transponder, camera: some name an autopilot.
            case 5, 6, 18, 26, 27, 30 -> false;
            default -> heartbeat.autopilot() != MAV_AUTOPILOT_INVALID;
        };
    }

    static boolean hasWings(int type) {
        return type == FIXED_WING || isVtol(type);
    }

    static boolean isVtol(int type) {
        return type >= 19 && type <= 25;
    }

    static boolean isRotorcraft(int type) {
        return switch (type) {
            // Four rotors, coaxial, helicopter, then 6, 8, 3, 12, 10 and any number of rotors.
            case 2, 3, 4, 13, 14, 15, 29, 35, 43 -> true;
            default -> false;
        };
    }
}
